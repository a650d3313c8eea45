package org.jobshop.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;
import org.jobshop.testing.Specs;

/** Damages a spec at random. Many changes keep to the grammar, so that they reach the checks and the schedulers. */
final class SpecMutator {
    private static final List<String> NUMBERS = List.of(("0 0 1 2 7 00 24 31 59 60 100 9999 0.5 0.001 0.0000001 -1"
                    + " 99.9999999999999999999 86400 1000000 999999999 2147483648 3000000000 9999999999"
                    + " 9223372036854775807 0.000000000000000000000000000001 999999999999999999999999999999")
            .split(" ", -1));
    private static final List<String> ODD = List.of(
            "\"",
            "/*",
            "*/",
            "//",
            "\r",
            "\0",
            "\u00a0",
            "\u202e",
            "\ud800",
            "😀",
            "“",
            "é",
            "{",
            "}",
            ".",
            "-",
            "\"\"",
            "\"</script>\"",
            "\"%s%n\"",
            "include \"test.shop\"",
            "limits { model \"\" }");
    private static final List<String> PHRASES = List.of(
            "unbroken",
            "wait 5",
            "transfer 1",
            "transfer 0.5",
            "setup 0",
            "per lot",
            "due 0 h",
            "due 9999-12-31",
            "release 9 h",
            "weight 0",
            "quantity 0.001",
            "whole",
            "method exact",
            "minimize late",
            "minimize cost",
            "demand .. 0",
            "now 5 h",
            "mix { }",
            "mix { minimize cost }",
            "unit seconds",
            "start 9999-12-31 23:59",
            "start 0000-01-01",
            "profit -3");

    private static final int TRIES = 12;

    private final Random random;
    private final List<String> donors;

    SpecMutator(long seed, List<String> donors) {
        // Neighbouring seeds would start with nearly the same number.
        this.random = new Random(new Random(seed).nextLong());
        this.donors = donors;
    }

    String next() {
        String text = oneOf(donors);
        boolean sound = random.nextInt(3) == 0;
        for (int changes = 1 + random.nextInt(sound ? 6 : 3);
                changes > 0 && !Tokens.of(text).isEmpty();
                changes--) {
            String changed = change(text);
            // Or else few mutants with several changes would be planned.
            for (int tries = sound ? TRIES : 0; tries > 0 && Specs.read(changed).hasErrors(); tries--) {
                changed = change(text);
            }
            text = changed;
        }
        return text;
    }

    String change(String text) {
        return switch (random.nextInt(16)) {
            case 0 -> replace(text, token -> true, old -> "");
            case 1 ->
                replace(
                        text,
                        token -> true,
                        old -> oneOf(Tokens.of(oneOf(donors))).text());
            case 2 ->
                random.nextBoolean()
                        ? text.substring(0, random.nextInt(text.length()))
                        : new StringBuilder(text)
                                .insert(random.nextInt(text.length()), oneOf(ODD))
                                .toString();
            case 3 ->
                replace(
                        text,
                        SpecMutator::isName,
                        old -> pick(text, SpecMutator::isName).text());
            case 4 -> rename(text);
            case 5, 6, 7 -> changeLines(text);
            case 8, 9 -> insertPhrase(text);
            default -> replace(text, token -> token.is(Token.DIGITS), old -> oneOf(NUMBERS));
        };
    }

    private String rename(String text) {
        String name = pick(text, token -> token.is(Token.WORD)).text();
        return text.replaceAll("\\b\\Q" + name + "\\E\\b", '"' + oneOf(ODD).replace("\"", "") + '"');
    }

    private String insertPhrase(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        lines.add(random.nextInt(lines.size() + 1), oneOf(PHRASES));
        return String.join("\n", lines);
    }

    private String changeLines(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(5)) {
            case 0 -> lines.add(line, lines.get(line));
            case 1 -> lines.add(line, oneOf(oneOf(donors).lines().toList()));
            case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            default -> lines.remove(line);
        }
        return String.join("\n", lines).replace("// mix", "mix");
    }

    private String replace(String text, Predicate<Token> which, UnaryOperator<String> by) {
        Token token = pick(text, which);
        return text.substring(0, token.offset()) + by.apply(token.text()) + text.substring(token.end());
    }

    /** Any token, if none is of the wanted sort. */
    private Token pick(String text, Predicate<Token> which) {
        List<Token> all = Tokens.of(text);
        List<Token> wanted = all.stream().filter(which).toList();
        return oneOf(wanted.isEmpty() ? all : wanted);
    }

    private static boolean isName(Token token) {
        return token.is(Token.WORD) || token.is(Token.TEXT);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
