package org.jobshop.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on a thread of its own. */
public final class Background<T> {
    private final CompletableFuture<T> result;

    private Background(CompletableFuture<T> result) {
        this.result = result;
    }

    public static <T> Background<T> start(Supplier<T> work) {
        return new Background<>(CompletableFuture.supplyAsync(work, Background::onNewThread));
    }

    public static Background<Void> run(Runnable work) {
        return new Background<>(CompletableFuture.runAsync(work, Background::onNewThread));
    }

    /** Waits for the result, and throws what the work threw. */
    public T join() {
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    private static void onNewThread(Runnable job) {
        Thread thread = new Thread(job, "Job Shop worker");
        thread.setDaemon(true);
        thread.start();
    }
}
