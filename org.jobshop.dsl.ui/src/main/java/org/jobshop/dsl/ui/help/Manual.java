package org.jobshop.dsl.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.browser.IWorkbenchBrowserSupport;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Shows the manual that the plug-in carries, in the browser that Eclipse's preferences name. For the UI thread. */
public final class Manual {
    public static final String CONTENTS = "docs/README.html";
    public static final String TUTORIAL = "docs/tutorial/first-plan.html";
    static final String EDITOR = "docs/reference/editor.html";
    static final String SEARCH = "search.html";

    private static final String FOLDER = "/manual/";
    private static final Bundle PLUGIN = FrameworkUtil.getBundle(Manual.class);

    private static boolean written;

    private Manual() {}

    public static void open(String page) {
        Path folder = Platform.getStateLocation(PLUGIN).toPath().resolve("manual");
        try {
            if (!written) {
                writeTo(folder);
                written = true;
            }
            int style = IWorkbenchBrowserSupport.AS_EDITOR | IWorkbenchBrowserSupport.NAVIGATION_BAR;
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .createBrowser(style, "org.jobshop.dsl.ui.manual", "Manual", "The Job Shop manual")
                    .openURL(URI.create(folder.resolve(page).toUri().toASCIIString())
                            .toURL());
        } catch (IOException | PartInitException failure) {
            StatusManager.getManager()
                    .handle(
                            Status.error("The manual cannot be shown from " + folder + ".", failure),
                            StatusManager.SHOW);
        }
    }

    private static void writeTo(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (URL entry : Collections.list(Objects.requireNonNull(PLUGIN.findEntries(FOLDER, "*.*", true)))) {
            try (InputStream content = entry.openStream()) {
                files.put(entry.getPath().substring(FOLDER.length()), content.readAllBytes());
            }
        }
        ManualPages pages = new ManualPages(files.keySet());
        Map<String, byte[]> site = new TreeMap<>();
        files.forEach((name, bytes) -> site.put(
                ManualPages.asPage(name),
                name.endsWith(".md")
                        ? pages.page(name, new String(bytes, StandardCharsets.UTF_8))
                                .getBytes(StandardCharsets.UTF_8)
                        : bytes));
        site.put(SEARCH, pages.search().getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, byte[]> file : site.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue());
        }
    }
}
