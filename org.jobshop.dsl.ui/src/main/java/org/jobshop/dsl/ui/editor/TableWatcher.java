package org.jobshop.dsl.ui.editor;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jobshop.dsl.files.FileWatch;

/**
 * Hears of the tables and plan files that other programs write, wherever they lie and whether or not Eclipse refreshes them. It is no
 * job, since whoever waits for the plug-in's jobs would wait for ever.
 */
final class TableWatcher {
    private final FileWatch watch = new FileWatch();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new ThreadFactoryBuilder()
                    .setDaemon(true)
                    .setNameFormat("Watching tables")
                    .build());
    private volatile Set<Path> tables = Set.of();

    /** The first listener hears of files that have paused, and the second of those that have settled. */
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is stopped.
    TableWatcher(Consumer<Set<Path>> paused, Consumer<Set<Path>> settled) {
        long pause = FileWatch.PAUSE.toMillis();
        thread.scheduleWithFixedDelay(
                () -> {
                    tell(watch::changed, settled);
                    tell(watch::paused, paused);
                },
                pause,
                pause,
                TimeUnit.MILLISECONDS);
    }

    /** These tables and no others, by their identities. */
    synchronized void follow(Set<Path> identities) {
        tables = Set.copyOf(identities);
        watch.watch(tables);
    }

    Set<Path> tables() {
        return tables;
    }

    private void tell(Supplier<Set<Path>> look, Consumer<Set<Path>> listener) {
        Set<Path> found;
        synchronized (this) {
            found = look.get();
        }
        if (!found.isEmpty()) {
            listener.accept(found);
        }
    }

    void stop() {
        thread.shutdownNow();
    }
}
