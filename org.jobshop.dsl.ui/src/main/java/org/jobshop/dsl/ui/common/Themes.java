package org.jobshop.dsl.ui.common;

import org.eclipse.swt.graphics.Color;

/** Tells a dark theme by its colours, which works for any theme, and for the desktop's own. */
public final class Themes {
    private Themes() {}

    public static boolean isDark(Color background) {
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    }
}
