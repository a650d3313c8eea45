package org.jobshop.engine.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A fixed number of workers on whatever threads there are, so that the result does not depend on the threads. */
final class Crew implements AutoCloseable {
    static final int WORKERS = 2;

    // Less work is not worth waking a thread.
    private static final long THREADED_WORK = 10_000;

    private final int threads;
    private final ExecutorService pool;

    Crew(int threads) {
        this.threads = Math.min(WORKERS, threads);
        pool = Executors.newFixedThreadPool(Math.max(1, this.threads - 1));
    }

    /** Returns when every worker has done its job, which is about this much work. */
    void run(long work, IntConsumer job) {
        boolean threaded = threads > 1 && work >= THREADED_WORK;
        if (!threaded) {
            IntStream.range(0, WORKERS).forEach(job);
            return;
        }
        List<CompletableFuture<Void>> others = new ArrayList<>();
        IntStream.range(1, WORKERS)
                .forEach(worker -> others.add(CompletableFuture.runAsync(() -> job.accept(worker), pool)));
        job.accept(0);
        others.forEach(CompletableFuture::join);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
