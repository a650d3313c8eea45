package org.jobshop.dsl.ui.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.junit.jupiter.api.function.Executable;

/** Looks at the running workbench from a test's thread. */
public final class Workbench {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    /** Each load has a query of its own. */
    private static final String LOADED_PAGE =
            "return document.readyState === 'complete' ? [location.search, document.body.innerText] : null";

    private Workbench() {}

    public static <T> T onUi(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AssertionError failure) {
                throw failure;
            }
            throw e;
        }
    }

    /** Repeats the assertions until they hold. */
    public static void eventually(Executable assertions) throws Throwable {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                assertions.execute();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - deadline > 0) {
                    throw notYet;
                }
                Thread.sleep(50);
            }
        }
    }

    /** Cancels the jobs that a user could cancel, and waits until no job is left, and no notice that would start one. */
    public static void settle() throws Throwable {
        IJobManager jobs = Job.getJobManager();
        // One job starts the next, or has the UI thread start it.
        eventually(() -> {
            jobs.wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            jobs.join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
            jobs.wakeUp(PluginJob.class);
            List<Job> left = List.of(onUi(() -> jobs.find(PluginJob.class)));
            left.stream().filter(job -> !job.isSystem()).forEach(Job::cancel);
            assertThat(left).isEmpty();
        });
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static IEditorReference[] dirtyEditors() {
        return Stream.of(page().getEditorReferences())
                .filter(IEditorReference::isDirty)
                .toArray(IEditorReference[]::new);
    }

    /** The codes of the errors that the Problems view has for the file. */
    public static List<String> errorCodes(IFile file) throws CoreException {
        return !file.exists()
                ? List.of()
                : Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
                        .map(marker -> marker.getAttribute(ProblemMarkers.CODE, ""))
                        .toList();
    }

    /**
     * The text that the report view's browser shows. It is empty until the page that was asked for last has loaded, and
     * while another is about to replace it.
     */
    public static String reportText() throws Exception {
        return onUi(() -> {
            Browser browser = reportBrowser();
            try {
                return browser.isVisible()
                                && browser.evaluate(LOADED_PAGE) instanceof Object[] page
                                && browser.getUrl().replaceFirst("#.*", "").endsWith((String) page[0])
                                && !isFirstStage()
                        ? (String) page[1]
                        : "";
            } catch (SWTException loading) {
                return "";
            }
        });
    }

    /** On a slow machine, even a small plan is written and shown twice. */
    private static boolean isFirstStage() {
        return banner().endsWith("Limits and risk follow…");
    }

    private static String banner() {
        return descendants(reportBrowser().getParent(), Label.class)
                .findFirst()
                .orElseThrow()
                .getText();
    }

    /** The line above the report. */
    public static String reportBanner() throws Exception {
        return onUi(Workbench::banner);
    }

    /** The line under that, which says what is new; empty while it is hidden, and until the report is whole. */
    public static String reportNews() throws Exception {
        return onUi(() -> descendants(reportBrowser().getParent(), Label.class)
                .skip(1)
                .findFirst()
                .filter(news -> news.isVisible() && !isFirstStage())
                .map(Label::getText)
                .orElse(""));
    }

    public static void chooseFromProjectMenu(String text) throws Exception {
        onUi(() -> {
            itemOf(menuBar(), "Project", text).notifyListeners(SWT.Selection, new Event());
            return null;
        });
    }

    /** Such as {@code "Help", "About"}. It does not wait for a dialog that the item opens. */
    public static void choose(String... path) throws Exception {
        choose(onUi(Workbench::menuBar), path);
    }

    public static void choose(Menu menu, String... path) throws Exception {
        MenuItem item = onUi(() -> itemOf(menu, path));
        item.getDisplay().asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
    }

    private static Menu menuBar() {
        return page().getWorkbenchWindow().getShell().getMenuBar();
    }

    /** Waits for the dialog whose title begins so. */
    public static Shell dialog(String title) throws Throwable {
        Callable<List<Shell>> open = () -> Stream.of(
                        PlatformUI.getWorkbench().getDisplay().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                .filter(shell -> !shell.equals(page().getWorkbenchWindow().getShell()))
                .toList();
        eventually(() -> assertThat(onUi(open)).as(title).isNotEmpty());
        return onUi(open).get(0);
    }

    /** Waits for the button to be enabled, and gives it a click. */
    public static void press(Control parent, String text) throws Throwable {
        Button button = onUi(() -> descendants(parent, Button.class)
                .filter(each ->
                        each.isVisible() && each.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no button " + text)));
        eventually(() -> assertThat(onUi(button::isEnabled)).as(text).isTrue());
        button.getDisplay().asyncExec(() -> {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
        // This runs after the click, or inside a dialog that it opens.
        onUi(() -> null);
    }

    private static MenuItem itemOf(Menu menu, String... path) {
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item = Stream.of(menu.getItems())
                .filter(each -> each.getText().replace("&", "").startsWith(path[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError(path[0] + " is not among " + List.of(menu.getItems())));
        MenuItem last = path.length == 1 ? item : itemOf(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
        menu.notifyListeners(SWT.Hide, new Event());
        return last;
    }

    public static Browser reportBrowser() {
        return descendants(page().getWorkbenchWindow().getShell(), Browser.class)
                .findFirst()
                .orElseThrow(() -> new AssertionError("The window shows no browser."));
    }

    public static <T> Stream<T> descendants(Control control, Class<T> type) {
        if (type.isInstance(control)) {
            return Stream.of(type.cast(control));
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> descendants(child, type))
                : Stream.empty();
    }
}
