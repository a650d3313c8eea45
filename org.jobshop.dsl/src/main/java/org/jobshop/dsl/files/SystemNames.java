package org.jobshop.dsl.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** On Unix, Java spells file names in the locale's character set, which under {@code LANG=C} has no accents. */
public final class SystemNames {
    public static final String ADVICE = "In this locale, Java cannot open a path that has accents or other scripts."
            + " Set a UTF-8 locale, such as LC_ALL=C.UTF-8.";

    private SystemNames() {}

    public static boolean isBeyondLocale(String path) {
        String name = System.getProperty("sun.jnu.encoding", "UTF-8");
        return Charset.isSupported(name)
                && Charset.forName(name).equals(StandardCharsets.US_ASCII)
                && !StandardCharsets.US_ASCII.newEncoder().canEncode(path);
    }
}
