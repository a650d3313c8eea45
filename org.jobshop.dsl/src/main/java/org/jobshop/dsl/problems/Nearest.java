package org.jobshop.dsl.problems;

import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped word was meant to be. */
public final class Nearest {
    // Both keep a spec that is full of unknown names quick to check.
    private static final int MOST_CANDIDATES = 2_000;
    private static final int MOST_LETTERS = 40;

    private Nearest() {}

    /** The first of the candidates that are fewest edits away, whatever their letter case. */
    public static Optional<String> of(String typed, Collection<String> candidates) {
        String nearest = null;
        String sought = folded(typed);
        int fewest = MOST_LETTERS * 2 + 1;
        Iterator<String> remaining = candidates.iterator();
        for (int tried = 0; tried < MOST_CANDIDATES && fewest > 0 && remaining.hasNext(); tried++) {
            String candidate = remaining.next();
            // With a threshold, the comparison gives up as soon as the candidate cannot be nearer.
            int edits = new LevenshteinDistance(fewest - 1).apply(sought, folded(candidate));
            if (edits >= 0) {
                fewest = edits;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The nearest candidate, if a slip of the fingers explains the difference. */
    public static Optional<String> slipOf(String typed, Collection<String> candidates) {
        return of(typed, candidates).filter(found -> edits(typed, found) <= Math.min(2, found.length() / 2));
    }

    private static int edits(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(folded(one), folded(other));
    }

    private static String folded(String word) {
        return word.substring(0, Math.min(word.length(), MOST_LETTERS)).toLowerCase(Locale.ROOT);
    }
}
