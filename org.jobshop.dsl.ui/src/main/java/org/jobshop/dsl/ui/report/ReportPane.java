package org.jobshop.dsl.ui.report;

import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jobshop.dsl.ui.report.ReportState.Phase;
import org.jspecify.annotations.Nullable;

/** The report view's widgets: a line that says how the report stands, above the report. */
final class ReportPane {
    private static final Color WARNING_BACKGROUND = new Color(255, 221, 130);
    private static final Color WARNING_FOREGROUND = new Color(70, 40, 0);
    private static final String THEME_OFF = "org.eclipse.e4.ui.css.disabled";
    private static final int LONGEST_MESSAGE = 400;

    private final Composite root;
    private final Composite banner;
    private final Label message;
    private final Control body;
    private @Nullable ReportState shown;

    ReportPane(Composite parent, Function<Composite, Browser> browsers) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        banner = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 5).applyTo(banner);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
        message = new Label(banner, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
        body = createBody(root, browsers);
        int indent = body instanceof Label ? 8 : 0;
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 100)
                .indent(indent, indent)
                .applyTo(body);
        // The theme would otherwise paint over the warning's colours.
        banner.setData(THEME_OFF, true);
        message.setData(THEME_OFF, true);
        clear();
    }

    private static Control createBody(Composite root, Function<Composite, Browser> browsers) {
        try {
            return browsers.apply(root);
        } catch (SWTError | SWTException noBrowser) {
            return new Label(root, SWT.WRAP);
        }
    }

    void clear() {
        shown = null;
        say("Open a .shop file to see its report here.", false);
        body.setVisible(false);
    }

    // Identity, because two saves in a row give equal states and different pages.
    @SuppressWarnings("ReferenceEquality")
    void show(ReportState state) {
        if (state == shown) {
            return;
        }
        boolean loaded = shown != null && shown.hasPage() && shown.spec().equals(state.spec());
        shown = state;
        say(state.message(), state.phase() == Phase.BEHIND || state.phase() == Phase.HURRIED);
        body.setVisible(state.hasPage());
        if (state.hasPage() && (!loaded || state.phase() == Phase.CURRENT || state.phase() == Phase.HURRIED)) {
            load(ReportState.pageOf(state.spec()), loaded);
        }
    }

    private void load(Path page, boolean again) {
        if (body instanceof Label substitute) {
            substitute.setText(literal("Eclipse found no embedded browser to show the report in. Open " + page
                    + " in your own browser. On Debian or Ubuntu, \"sudo apt-get install libwebkit2gtk-4.1-0\""
                    + " and a restart bring it here."));
        } else if (body instanceof Browser browser) {
            String address = page.toUri().toASCIIString();
            // Reloading keeps the reader's place on the page.
            if (again && browser.getUrl().startsWith(address)) {
                browser.refresh();
            } else {
                browser.setUrl(address);
            }
        }
    }

    private void say(String text, boolean warning) {
        message.setText(literal(text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text));
        message.setFont(warning ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT) : null);
        message.setForeground(warning ? WARNING_FOREGROUND : root.getForeground());
        Color background = warning ? WARNING_BACKGROUND : root.getBackground();
        message.setBackground(background);
        banner.setBackground(background);
        root.layout(true, true);
    }

    /** A label takes a single ampersand for a mnemonic. */
    private static String literal(String text) {
        return text.replace("&", "&&");
    }

    void setFocus() {
        if (!body.setFocus()) {
            root.setFocus();
        }
    }

    boolean isDisposed() {
        return root.isDisposed();
    }
}
