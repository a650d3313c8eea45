package org.jobshop.engine.lp;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Distinct names for a model's items that LP and MPS readers accept, and the comments that map them back. */
final class FileNames {
    private static final int MAX_LENGTH = 40;
    private static final int COMMENT_WIDTH = 60;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern ILLEGAL = Pattern.compile("[^A-Za-z0-9]+");
    private static final Pattern OUTER_GAPS = Pattern.compile("^_|_$");
    private static final Pattern NUMBER_OR_KEYWORD = Pattern.compile(
            "([0-9]|e[0-9e]|inf|nan).*|e|(max|min)(imi[sz]e|imum)?|subject|such|st|to|that|bounds?|free|end"
                    + "|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos[12]?|s[12]|lazy|user"
                    + "|name|rows|columns|rhs|ranges|endata|objsense|marker",
            Pattern.CASE_INSENSITIVE);

    final String title;
    final String objective;
    final List<String> variables = new ArrayList<>();
    final List<String> rows = new ArrayList<>();

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final List<String> legend = new ArrayList<>();

    FileNames(LinearModel model) {
        title = add(model.name(), "model");
        objective = add(model.objectiveName(), "objective");
        model.variables().forEach(variable -> variables.add(add(variable.name(), "x")));
        model.rows().forEach(row -> rows.add(add(row.name(), "r")));
    }

    /** A line or more for each name, each starting with the format's comment mark. */
    String legend(char mark) {
        StringBuilder text = new StringBuilder();
        legend.forEach(line -> text.append(mark).append(' ').append(line).append('\n'));
        return text.toString();
    }

    private String add(String original, String prefix) {
        String stem = clean(original, prefix);
        String name = stem;
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name = stem + "_" + (1 + repeats.merge(stem.toLowerCase(Locale.ROOT), 1, Integer::sum));
        }
        explain(name, original);
        return name;
    }

    private static String clean(String original, String prefix) {
        String letters = ACCENTS.matcher(Normalizer.normalize(original, Normalizer.Form.NFKD))
                .replaceAll("");
        String name =
                OUTER_GAPS.matcher(ILLEGAL.matcher(letters).replaceAll("_")).replaceAll("");
        if (name.isEmpty()) {
            return prefix;
        }
        String legal = NUMBER_OR_KEYWORD.matcher(name).matches() ? prefix + "_" + name : name;
        return legal.substring(0, Math.min(legal.length(), MAX_LENGTH));
    }

    // A reader takes what overflows its line buffer for the next line, so a long name continues in further comments.
    private void explain(String name, String original) {
        String lead = name + " = ";
        StringBuilder piece = new StringBuilder();
        for (int character : original.codePoints().toArray()) {
            if (piece.length() >= COMMENT_WIDTH) {
                legend.add(lead + '"' + piece + '"');
                lead = "  + ";
                piece.setLength(0);
            }
            piece.append(escape(character));
        }
        legend.add(lead + '"' + piece + '"');
    }

    private static String escape(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> String.format(Locale.ROOT, "<U+%04X>", character);
            default -> character == '"' ? "\"\"" : Character.toString(character);
        };
    }
}
