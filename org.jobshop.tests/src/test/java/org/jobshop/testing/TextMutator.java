package org.jobshop.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a table, a benchmark file, JSON or XML at random, mostly by putting one value in place of another. */
public final class TextMutator {
    private static final Pattern VALUE = Pattern.compile("[\\p{L}\\p{N}.:@/-]+");
    private static final Pattern NUMBER = Pattern.compile("[0-9][-0-9.:]*");
    private static final List<String> NUMBERS =
            List.of(("0|0|1|2|-1|7|00|60|0.5|1,5|1.250|1 000|1e9|1e99|1e-99|1e999999999|0.0000001"
                            + "|46391|2958465.9999999|20271301|1000001|2147483648|9999999999|9223372036854775807|1:30|24:00|9999999999:59:59.999"
                            + "|999999999999999999999999999999|0.000000000000000000000000000001|90 min|5h|1h61|3/4/27|13/1/2027 6:00|0001-01-01"
                            + "|0000-01-01|9999-12-31 24:00|9999-12-31|2027-02-30|Mon 2027-01-05|NaN|٣")
                    .split("\\|", -1));
    private static final List<String> ODD = List.of(
            "", "", "\"", "\"\"", ",", ";", "\t", "|", "\n", "\r", "\0", "\u001b", "\u0085", "\u00a0", "\u2028",
            "\u202e", "\u0301", "\uFEFF", "\uFFFF", "😀", "ß", "İ", "“", "#", "# x", "//", "/*", "{", "}", "[", "<",
            ">", "&", "&#0;", "_xD800_", "%s%n", "$1", "\\", "=A1", "'", "Total", "on", "any", "(min)", "(x)", "-",
            "+++", "null");

    private final Random random;

    public TextMutator(long seed) {
        // Neighbouring seeds would start with nearly the same number.
        random = new Random(new Random(seed).nextLong());
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public String mutate(String original) {
        String text = original;
        for (int left = oneOf(List.of(1, 1, 1, 2, 4)); left > 0 && !text.isEmpty(); left--) {
            text = change(text);
        }
        return text;
    }

    /** Now and then damages the bytes too. */
    public byte[] maybeCorrupt(byte[] bytes) {
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    private String change(String text) {
        int at = random.nextInt(text.length());
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + oneOf(ODD) + text.substring(at);
            case 2, 3 -> replace(text, VALUE, oneOf(ODD));
            case 4, 5 ->
                replace(text, VALUE, pick(text, VALUE).map(MatchResult::group).orElse(""));
            case 6, 7 -> changeLines(text);
            default -> replace(text, NUMBER, oneOf(NUMBERS));
        };
    }

    private String changeLines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("(?<=\n|</row>|</c>)", -1)));
        int line = random.nextInt(lines.size());
        switch (random.nextInt(3)) {
            case 0 -> lines.add(line, oneOf(lines));
            case 1 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            default -> lines.remove(line);
        }
        return String.join("", lines);
    }

    private String replace(String text, Pattern what, String by) {
        return pick(text, what)
                .map(found -> text.substring(0, found.start()) + by + text.substring(found.end()))
                .orElse(text);
    }

    private Optional<MatchResult> pick(String text, Pattern what) {
        return Optional.of(what.matcher(text).results().toList())
                .filter(all -> !all.isEmpty())
                .map(this::oneOf);
    }
}
