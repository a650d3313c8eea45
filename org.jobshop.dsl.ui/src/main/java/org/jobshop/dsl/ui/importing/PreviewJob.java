package org.jobshop.dsl.ui.importing;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.UiThread;

/** Imports in the background once the user pauses, and shows only the answer to the latest request. */
final class PreviewJob extends PluginJob {
    private static final long PAUSE_MILLIS = 250;

    private final Consumer<Preview> show;
    private volatile Optional<Request> latest = Optional.empty();

    /** The preview is shown on the UI thread. */
    PreviewJob(Consumer<Preview> show) {
        super("Previewing an import");
        this.show = show;
        setSystem(true);
    }

    void request(Request request) {
        withdraw();
        latest = Optional.of(request);
        schedule(PAUSE_MILLIS);
    }

    void withdraw() {
        latest = Optional.empty();
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        latest.ifPresent(request -> {
            Preview preview = Preview.of(request);
            UiThread.later(() -> latest.filter(request::equals).ifPresent(current -> show.accept(preview)));
        });
        return Status.OK_STATUS;
    }
}
