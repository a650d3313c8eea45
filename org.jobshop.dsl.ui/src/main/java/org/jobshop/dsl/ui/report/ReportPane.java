package org.jobshop.dsl.ui.report;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.ProgressListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jobshop.dsl.ui.common.Themes;
import org.jobshop.dsl.ui.report.ReportState.Phase;
import org.jspecify.annotations.Nullable;

/** The report view's widgets: the report, under lines that say how it stands. */
final class ReportPane {
    private final Composite root;
    private final Banner banner;
    private final SearchBar search;
    private final Control body;
    private final OnePage history = new OnePage();
    private @Nullable ReportState shown;

    ReportPane(Composite parent, Function<Composite, Browser> browsers) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        banner = new Banner(root);
        search = new SearchBar(root);
        body = createBody(root, browsers);
        if (body instanceof Browser browser) {
            browser.addLocationListener(history);
            browser.addProgressListener(ProgressListener.completedAdapter(event -> loaded()));
        }
        int indent = body instanceof Label ? 8 : 0;
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 100)
                .indent(indent, indent)
                .applyTo(body);
        clear();
    }

    private void loaded() {
        Optional.ofNullable(shown)
                .filter(state -> state.phase() == Phase.COMPLETING)
                .flatMap(state -> ReportJobs.INSTANCE.jobOf(state.spec()))
                .ifPresent(job -> job.loaded().complete(true));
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
        banner.say("Open a .shop file to see its report here.", "", false);
        search.follow(Optional.empty());
        body.setVisible(false);
        root.layout(true, true);
    }

    // Identity, because two saves in a row give equal states and different pages.
    @SuppressWarnings("ReferenceEquality")
    void show(ReportState state) {
        if (state == shown) {
            return;
        }
        Optional<ReportState> loaded = Optional.ofNullable(shown)
                .filter(before -> before.hasPage() && before.page().equals(state.page()));
        shown = state;
        // The old news stays while its page does, or the page would jump up and down at each save.
        if (state.phase() == Phase.WORKING && loaded.isPresent()) {
            banner.say(state.message(), false);
        } else {
            banner.say(state.message(), state.news(), state.isWarning());
        }
        search.follow(
                state.phase() == Phase.SEARCHING_LONGER ? ReportJobs.INSTANCE.jobOf(state.spec()) : Optional.empty());
        body.setVisible(state.hasPage());
        if (state.hasPage() && (loaded.isEmpty() || state.isFresh())) {
            if (body instanceof Browser browser) {
                load(browser, state);
            } else if (body instanceof Label substitute) {
                substitute.setText(Banner.literal(openOutside(state)));
            }
        }
        root.layout(true, true);
    }

    /** The page itself keeps the reader's place, for each report. An early one hands a pin's news on to the next. */
    private void load(Browser browser, ReportState state) {
        String address = history.next(state.page().toUri().toASCIIString()
                + "?editor=" + (Themes.isDark(root.getBackground()) ? "dark" : "light")
                + (state.phase() == Phase.COMPLETING ? "&early" : ""));
        // Never a refresh: while a page is on its way, that would bring back the one before it.
        browser.setUrl(address);
    }

    /** Waits for the report that is being made, since the other browser will not load it by itself. */
    private static String openOutside(ReportState state) {
        String where;
        if (!state.isFresh()) {
            where = "Project > Open Report in Browser shows " + state.page() + ".";
        } else if (SystemBrowser.openOnce(state.page())) {
            where = state.page() + " was opened in your own browser; reload it there after a save. Project > Open"
                    + " Report in Browser opens it again.";
        } else {
            where = SystemBrowser.failure(state.page());
        }
        return "Eclipse found no embedded browser to show the report in. " + where + "\n\nOn Debian or Ubuntu,"
                + " \"sudo apt-get install libwebkit2gtk-4.1-0\" and a restart bring the report here.";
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
