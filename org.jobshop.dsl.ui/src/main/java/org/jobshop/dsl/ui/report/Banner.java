package org.jobshop.dsl.ui.report;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jobshop.dsl.ui.common.Themes;

/** The lines above the report: how it stands, and what is new in it. */
final class Banner {
    private static final Color WARNING_BACKGROUND = new Color(255, 221, 130);
    private static final Color WARNING_FOREGROUND = new Color(70, 40, 0);
    private static final Color ON_DARK = new Color(238, 238, 238);
    private static final String THEME_OFF = "org.eclipse.e4.ui.css.disabled";
    private static final int LONGEST_MESSAGE = 600;

    private final Composite root;
    private final Label message;
    private final Label news;

    Banner(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 5).spacing(0, 2).applyTo(root);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(root);
        // The theme would otherwise paint over the warning's colours.
        root.setData(THEME_OFF, true);
        message = line(root);
        news = line(root);
    }

    private static Label line(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        label.setData(THEME_OFF, true);
        return label;
    }

    void say(String text, String newsText, boolean warning) {
        news.setText(literal(shortened(newsText)));
        include(news, !newsText.isEmpty());
        say(text, warning);
    }

    /** Leaves the news as it is. */
    void say(String text, boolean warning) {
        message.setText(literal(shortened(text)));
        message.setFont(warning ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT) : null);
        Color background = warning ? WARNING_BACKGROUND : root.getParent().getBackground();
        // The dark theme's own grey is too faint for the news.
        Color plain = Themes.isDark(background) ? ON_DARK : root.getParent().getForeground();
        for (Control control : new Control[] {root, message, news}) {
            control.setForeground(warning ? WARNING_FOREGROUND : plain);
            control.setBackground(background);
        }
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text;
    }

    /** A label takes a single ampersand for a mnemonic. */
    static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Shows a control of a grid, or hides it and gives its room to the others. */
    static void include(Control control, boolean included) {
        control.setVisible(included);
        ((GridData) control.getLayoutData()).exclude = !included;
    }
}
