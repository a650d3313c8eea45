package org.jobshop.engine.classic;

import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.schedule.Scheduler;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.schedule.Timetable;
import org.jobshop.engine.shop.Shop;

/** Heller's sampler as Lindsey (1964) modified it, for any precedence graph. */
public final class HellerSampler implements Scheduler {
    private final Sampling sampling;

    public HellerSampler(int samples) {
        sampling = new Sampling(samples);
    }

    @Override
    public Solution solve(Shop shop, Run run) {
        return sample(shop, run).solution();
    }

    public Sampled sample(Shop shop, Run run) {
        return sample(shop, run, Choices.seeded(run.seed()));
    }

    /** Samples with these choices in place of the run's seed. */
    public Sampled sample(Shop shop, Run run, Choices choices) {
        Problem problem = Problem.of(shop, "Heller's sampler");
        Timetable timetable = new Timetable(problem.graph());
        return sampling.run(timetable, problem.lowerBound(), run, new HellerDraw(timetable, choices)::draw);
    }
}
