package org.jobshop.dsl.ui.benchmark;

import java.util.Arrays;
import java.util.Locale;

/** Edits that rename a spare machine on a spec's last line. It is reported as unused only once every check has run. */
public final class TimedEdits {
    public static final String LAST_LINE = "machine Spare";

    private static final int EDITS = 40;
    private static final int PAUSE_MILLISECONDS = 250;

    /** Types one letter at the end, and waits for the diagnostic that names the machine as it then reads. */
    @FunctionalInterface
    public interface Editor {
        void typeAndAwait(String letter, String name) throws Throwable;
    }

    private TimedEdits() {}

    /** The median and the slowest, as two cells of a table. None is left out for warming up. */
    public static String measure(Editor editor) throws Throwable {
        long[] nanoseconds = new long[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            Thread.sleep(PAUSE_MILLISECONDS);
            long start = System.nanoTime();
            editor.typeAndAwait("x", "Spare" + "x".repeat(edit + 1) + ".");
            nanoseconds[edit] = System.nanoTime() - start;
        }
        Arrays.sort(nanoseconds);
        return String.format(Locale.ROOT, "%.0f | %.0f", nanoseconds[EDITS / 2] / 1e6, nanoseconds[EDITS - 1] / 1e6);
    }
}
