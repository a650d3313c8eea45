package org.jobshop.engine.model;

import static org.jobshop.engine.model.Schedule.LONG_AGO;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Placements for a shop's lots, ordered by lot and step. A step that was done at an unknown time has none, and a split
 * one has one for each share. Only the verifier says whether they are feasible.
 */
public record Schedule(Shop shop, List<Placement> placements) {
    /** The completion of a lot that has no placement and no wait left. It lies before every due date. */
    public static final long LONG_AGO = Long.MIN_VALUE / 4;

    public Schedule {
        placements = placements.stream()
                .sorted(Comparator.comparingInt(Placement::lot).thenComparingInt(Placement::step))
                .toList();
    }

    /** The latest completion, or time 0 if that is later. Takes a pass over the placements. */
    public long makespan() {
        return Math.max(0, Arrays.stream(completions()).max().orElse(0));
    }

    /** The tick at which each lot is complete: its steps have ended, and the waits of its last steps are over. */
    public long[] completions() {
        long[] ends = new long[shop.lots().size()];
        Arrays.setAll(ends, this::endOfUntimedWaits);

        IdentityHashMap<Route, boolean[]> lastSteps = new IdentityHashMap<>();
        for (Placement placement : placements) {
            Route route = shop.route(placement.lot(), placement.route());
            long wait = route.operations().get(placement.step()).waitAfter();
            boolean counts = wait > 0 && lastSteps.computeIfAbsent(route, Route::lastSteps)[placement.step()];
            ends[placement.lot()] = Math.max(ends[placement.lot()], placement.end() + (counts ? wait : 0));
        }
        return ends;
    }

    /** A last step that was done at an unknown time has no placement, and its wait may still run. */
    private long endOfUntimedWaits(int lot) {
        long end = LONG_AGO;
        for (StepFact fact : shop.lots().get(lot).facts()) {
            if (fact instanceof StepFact.Done done && done.when().isEmpty()) {
                Route route = shop.firstRoute(lot);
                Optional<StepState.Wait> wait =
                        StepState.Wait.after(route.operations().get(done.step()), shop.timeline(), false);
                if (wait.isPresent() && route.lastSteps()[done.step()]) {
                    end = Math.max(end, wait.get().until());
                }
            }
        }
        return end;
    }
}
