package org.jobshop.dsl.problems;

import java.util.Locale;
import java.util.Optional;

/** Tells apart two names that look the same, because one has a sign that came with pasted text. */
final class LookAlikes {
    private LookAlikes() {}

    /** A sentence on the first difference; empty if anyone can see it. */
    static Optional<String> explain(String typed, String declared) {
        if (typed.equals(declared) || !plain(typed).equals(plain(declared))) {
            return Optional.empty();
        }
        int place = 0;
        while (place < Math.min(typed.length(), declared.length()) && typed.charAt(place) == declared.charAt(place)) {
            place++;
        }
        return Optional.of(
                "This name has " + signAt(typed, place) + " where that one has " + signAt(declared, place) + ".");
    }

    private static String plain(String name) {
        return name.replaceAll("\\p{Cf}", "")
                .replaceAll("\\h", " ")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("[‘’]", "'")
                .replaceAll("[“”]", "\"");
    }

    private static String signAt(String name, int place) {
        if (place == name.length()) {
            return "nothing";
        }
        int sign = name.codePointAt(place);
        return String.format(
                Locale.ROOT, "U+%04X (%s)", sign, Character.getName(sign).toLowerCase(Locale.ROOT));
    }
}
