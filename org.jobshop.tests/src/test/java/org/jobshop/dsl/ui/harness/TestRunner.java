package org.jobshop.dsl.ui.harness;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Inside Eclipse: runs the tests beside the UI thread, writes their results and closes the workbench. */
public final class TestRunner implements IStartup, TestExecutionListener {
    private final Properties failures = new Properties();

    @Override
    public void earlyStartup() {
        Thread thread = new Thread(this::runAndClose, "Workbench tests");
        thread.setContextClassLoader(getClass().getClassLoader());
        thread.start();
    }

    private void runAndClose() {
        try {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(Stream.of(System.getProperty("jobshop.test.classes")
                                                    .split(","))
                                            .map(DiscoverySelectors::selectClass)
                                            .toList())
                                    .build(),
                            this);
            try (Writer out = Files.newBufferedWriter(Path.of(System.getProperty("jobshop.test.results")))) {
                failures.store(out, null);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                Workbench.page().closeEditors(Workbench.dirtyEditors(), false);
                PlatformUI.getWorkbench().close();
            });
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        failures.setProperty(nameOf(test), "Skipped: " + reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() || result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            StringWriter trace = new StringWriter();
            result.getThrowable().ifPresent(failure -> failure.printStackTrace(new PrintWriter(trace)));
            failures.setProperty(nameOf(test), trace.toString());
        }
    }

    private static String nameOf(TestIdentifier test) {
        return test.getSource().orElse(null) instanceof MethodSource method
                ? method.getClassName() + "." + test.getLegacyReportingName()
                : test.getUniqueId();
    }
}
