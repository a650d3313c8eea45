package org.jobshop.dsl.ui.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.browser.LocationAdapter;
import org.eclipse.swt.browser.LocationEvent;

/** Keeps Back and Forward within the page that was loaded last. Before it lie other specs' reports, and older ones. */
final class OnePage extends LocationAdapter {
    private static final Pattern LOAD = Pattern.compile("\\?[^#]*&load=([0-9]+)");

    private int loads;

    /** The address, which has a query, marked as the one to stay on. */
    String next(String address) {
        return address + "&load=" + ++loads;
    }

    @Override
    public void changing(LocationEvent event) {
        Matcher load = LOAD.matcher(event.location);
        if (load.find() && !load.group(1).equals(String.valueOf(loads))) {
            event.doit = false;
        }
    }
}
