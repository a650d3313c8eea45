package org.jobshop.engine.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jobshop.engine.schedule.OperationGraph;

/**
 * One line of search: episodes of tabu search, each from a kick to the plan at home, which moves on to any result that
 * is about as good. What it does depends only on its seed and on the plans that it is offered.
 */
final class Worker {
    private static final long WORK_BETWEEN_POLLS = 100_000;

    // Moves without a gain that end an episode. New routes are many, and show their worth early.
    private static final int PATIENCE_PER_OPERATION = 12;
    private static final int ROUTE_PATIENCE = 100;
    private static final int REROUTES_PER_SHIFT = 100;

    // Home may be longer than the best plan by this share.
    private static final double TOLERANCE = 0.005;

    private final SplittableRandom random;
    private final Sequences sequences;
    private final TabuSearch tabu;
    private final Kicks kicks;
    private final Plan best;
    private final Plan home;
    private final Plan episode;
    private long patience;
    private long fruitless;

    Worker(OperationGraph graph, Plan start, SplittableRandom random) {
        this.random = random;
        sequences = new Sequences(graph);
        tabu = new TabuSearch(sequences, random);
        kicks = new Kicks(graph, random);
        best = new Plan(graph);
        home = new Plan(graph);
        episode = new Plan(graph);
        episode.set(start);
        begin(kicks.canReroute());
    }

    Plan best() {
        return best;
    }

    /** Starts the next episode from another's plan, if it beats all of this worker's. */
    void offer(Plan plan) {
        if (plan.makespan < best.makespan) {
            best.set(plan);
            home.set(plan);
        }
    }

    /** Goes on for this much work, or until the bound is met or the run is stopped. */
    void advance(long work, long bound, BooleanSupplier stopped) {
        long limit = sequences.work + work;
        long nextPoll = sequences.work;
        while (sequences.work < limit && best.makespan > bound) {
            if (sequences.work >= nextPoll) {
                if (stopped.getAsBoolean()) {
                    break;
                }
                nextPoll = sequences.work + WORK_BETWEEN_POLLS;
            }
            if (fruitless++ >= patience || !tabu.step(episode.makespan)) {
                kick();
            } else if (sequences.makespan() < episode.makespan) {
                keep();
            }
        }
    }

    private void kick() {
        if (episode.makespan <= Math.max(home.makespan, best.makespan + (long) (TOLERANCE * (double) best.makespan))) {
            home.set(episode);
        }
        boolean reroute = kicks.canReroute() && random.nextInt(REROUTES_PER_SHIFT) > 0;
        if (reroute) {
            sequences.work += kicks.reroute(home, episode);
        } else {
            episode.set(home);
            kicks.shift(episode);
        }
        begin(reroute);
    }

    private void begin(boolean brief) {
        sequences.load(episode);
        tabu.forget();
        patience = brief ? ROUTE_PATIENCE : (long) PATIENCE_PER_OPERATION * sequences.graph.operations();
        keep();
    }

    private void keep() {
        sequences.saveTo(episode);
        best.keepShorter(episode);
        fruitless = 0;
    }
}
