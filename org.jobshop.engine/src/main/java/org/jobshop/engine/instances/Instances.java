package org.jobshop.engine.instances;

import java.util.Locale;
import org.jobshop.engine.shop.Shop;

/** Reads a benchmark file in the layout that its name or its first line shows. */
public final class Instances {
    private Instances() {}

    /**
     * A shop in hours, with parts J1, J2, ... and machines M1, M2, ...
     *
     * @throws InstanceException at the first fault
     */
    public static Shop read(String text, String fileName, String title) {
        boolean flexible = fileName.toLowerCase(Locale.ROOT).endsWith(".fjs") || beginsWithThreeNumbers(text);
        return flexible ? new FlexibleReader(text).read(title) : OrLibrary.read(text, title);
    }

    private static boolean beginsWithThreeNumbers(String text) {
        Words words = new Words(text);
        boolean counts = words.nextLine() && words.takeWhole() && words.hasWord() && words.takeWhole();
        return counts && words.hasWord() && words.takeDecimal() && !words.hasWord();
    }
}
