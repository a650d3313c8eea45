package org.jobshop.dsl.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;

/** Converts between a name and the way a spec writes it. */
public final class Names {
    /** The only words that need quotes to be names. This set never grows. */
    public static final Set<String> RESERVED =
            Set.of("machine", "part", "route", "op", "order", "precedence", "on", "takes", "or", "any");

    private Names() {}

    /** The name that a word or a quoted text stands for. */
    public static String read(String written) {
        return Normalizer.normalize(unquoted(written), Normalizer.Form.NFC);
    }

    public static String unquoted(String written) {
        boolean quoted = written.length() > 1 && written.startsWith("\"") && written.endsWith("\"");
        return quoted ? written.substring(1, written.length() - 1).replace("\"\"", "\"") : written;
    }

    /** The name as a spec must write it, in quotes only if it needs them. */
    public static String written(String name) {
        List<Token> tokens = Tokens.of(name);
        boolean word = tokens.size() == 1
                && tokens.get(0).text().equals(name)
                && tokens.get(0).isWord()
                && name.codePoints().allMatch(Names::belongsInWord)
                && !RESERVED.contains(name);
        return word ? name : quoted(name);
    }

    /** As {@link #written}, but a step's name may also be a bare integer. */
    public static String writtenStep(String name) {
        return name.matches("[0-9]+") ? name : written(name);
    }

    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    static boolean belongsInWord(int codePoint) {
        // The joiners shape Persian and Indic words.
        return codePoint == 0x200C
                || codePoint == 0x200D
                || (Character.isUnicodeIdentifierPart(codePoint) && !Character.isIdentifierIgnorable(codePoint));
    }
}
