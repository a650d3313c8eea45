package org.jobshop.engine.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jobshop.engine.classic.DispatchRule;
import org.jobshop.engine.classic.Dispatching;
import org.jobshop.engine.classic.RandomActive;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.schedule.Scheduler;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.shop.Shop;

/** The best of the dispatching rules and of random active schedules. */
public final class Search implements Scheduler {
    @Override
    public Solution solve(Shop shop, Run run) {
        return Stream.<Scheduler>concat(
                        Arrays.stream(DispatchRule.values()).map(Dispatching::new), Stream.of(new RandomActive(200)))
                .map(scheduler -> scheduler.solve(shop, run))
                .min(Comparator.comparingLong(solution -> solution.schedule().makespan()))
                .orElseThrow();
    }
}
