package org.jobshop.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.Run;

/**
 * Runs a fixed number of workers in rounds of fixed work, and lets them share plans only between rounds. The stop rule
 * hears of a round's work only once it is over, so the threads cannot change where a rule on work stops the run.
 */
final class Rounds {
    private static final int WORKERS = 2;

    // Each worker's work at effort 1. Shops with fewer operations get less, in proportion.
    private static final long DEFAULT_WORK = 250_000_000;
    private static final int FULL_SIZE = 100;

    // Past this size the arrays outgrow the processor's cache, and the same work would take several times as long.
    private static final int LARGE_SIZE = 20_000;
    private static final long LARGE_WORK = DEFAULT_WORK / 4;

    // Rounds begin short, since most small shops are proved at once. Short ones are not worth a thread.
    private static final long FIRST_ROUND = 10_000;
    private static final long THREADED_ROUND = 300_000;
    private static final int ROUNDS_PER_EFFORT = 64;

    // A proof is tried anew each time the work has grown this many times, with that share of the work.
    private static final int PROOF_GROWTH = 3;

    private final OperationGraph graph;
    private final Run run;
    private final Plan best;
    private final long unit;
    private final List<Worker> workers = new ArrayList<>();
    private long bound;
    private long done;

    /** The rounds improve {@code best} in place. */
    Rounds(OperationGraph graph, Run run, Plan best, long bound) {
        this.graph = graph;
        this.run = run;
        this.best = best;
        this.bound = bound;
        unit = graph.operations() > LARGE_SIZE
                ? LARGE_WORK
                : DEFAULT_WORK / FULL_SIZE * Math.min(FULL_SIZE, graph.operations());
    }

    /** Searches until the run is stopped or the plan is proved, and returns the lower bound. */
    long search() {
        SplittableRandom seeds = new SplittableRandom(run.seed());
        while (workers.size() < WORKERS && goesOn()) {
            workers.add(new Worker(graph, best, seeds.split()));
        }
        if (workers.size() < WORKERS) {
            return bound;
        }
        long nextProof = Prover.suits(graph) ? 0 : Long.MAX_VALUE;
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(WORKERS, run.threads()) - 1));
        try {
            while (goesOn()) {
                run.progress().report(Math.min(1, used()), best.makespan, bound);
                long work = Math.min(Math.max(FIRST_ROUND, done), unit / ROUNDS_PER_EFFORT);
                round(work, pool);
                done += work;
                if (done >= nextProof && best.makespan > bound) {
                    nextProof = done * PROOF_GROWTH;
                    tryProof();
                }
            }
        } finally {
            pool.shutdown();
        }
        return bound;
    }

    private void round(long work, ExecutorService pool) {
        boolean threaded = run.threads() > 1 && work >= THREADED_ROUND;
        List<CompletableFuture<Void>> others = new ArrayList<>();
        workers.forEach(worker -> worker.offer(best));
        for (Worker worker : workers.subList(1, WORKERS)) {
            others.add(CompletableFuture.runAsync(
                    () -> worker.advance(work, bound, this::stopped), threaded ? pool : Runnable::run));
        }
        workers.get(0).advance(work, bound, this::stopped);
        others.forEach(CompletableFuture::join);
        workers.forEach(worker -> best.keepShorter(worker.best()));
    }

    private void tryProof() {
        if (Prover.prove(graph, best, new Budget(done / PROOF_GROWTH, this::stopped))) {
            bound = best.makespan;
        }
    }

    private boolean goesOn() {
        return best.makespan > bound && !stopped();
    }

    private boolean stopped() {
        return used() >= 1;
    }

    private double used() {
        return run.stop().used((double) done / (double) unit);
    }
}
