package org.jobshop.dsl.ui.report;

import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens pages in the browser that Eclipse's preferences name, by default the system's. For the UI thread only. */
final class SystemBrowser {
    private static final Set<Path> OPENED = new HashSet<>();

    private SystemBrowser() {}

    /** Each call of a browser makes a new tab, so a page that was opened in this run of Eclipse is left to reload. */
    static boolean openOnce(Path page) {
        return OPENED.contains(page) || open(page);
    }

    /** False if no browser could be started. */
    static boolean open(Path page) {
        try {
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .getExternalBrowser()
                    .openURL(URI.create(page.toUri().toASCIIString()).toURL());
            OPENED.add(page);
            return true;
        } catch (PartInitException | MalformedURLException noBrowser) {
            return false;
        }
    }

    static String failure(Path page) {
        return "No browser could be started. Open " + page
                + " yourself, or name a browser under Preferences > General > Web Browser.";
    }
}
