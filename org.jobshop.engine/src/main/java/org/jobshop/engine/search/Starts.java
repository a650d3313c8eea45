package org.jobshop.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jobshop.engine.classic.DispatchRule;
import org.jobshop.engine.classic.Dispatching;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.RouteChoice;
import org.jobshop.engine.schedule.Timetable;

/** The plan that the search starts from: the best of several dispatched ones. */
final class Starts {
    private static final int BALANCING_PASSES = 4;

    private Starts() {}

    /** Makes at least one plan, and more until one meets the bound or the run is stopped. */
    static Plan best(OperationGraph all, long bound, BooleanSupplier stopped) {
        List<Function<OperationGraph, Timetable>> methods = new ArrayList<>();
        methods.add(NonDelay::dispatch);
        for (DispatchRule rule : DispatchRule.values()) {
            if (!rule.usesDueDates()) {
                methods.add(new Dispatching(rule)::dispatch);
            }
        }
        List<Function<OperationGraph, int[]>> routings =
                all.hasChoice() ? List.of(Starts::balanced, RouteChoice::leastWork) : List.of(RouteChoice::leastWork);
        Plan best = new Plan(all);
        for (Function<OperationGraph, int[]> routing : routings) {
            OperationGraph taken = all.withRoutes(routing.apply(all));
            for (Function<OperationGraph, Timetable> method : methods) {
                best.keepShorter(Plan.of(all, method.apply(taken)));
                if (best.makespan <= bound || stopped.getAsBoolean()) {
                    return best;
                }
            }
        }
        return best;
    }

    /** Lot by lot, takes the route that adds least to the sum of a high power of the machines' loads. */
    private static int[] balanced(OperationGraph all) {
        long[] loads = new long[all.machineCount()];
        int[] firsts = new int[all.lotCount()];
        for (int lot = 0; lot < firsts.length; lot++) {
            firsts[lot] = all.lotBegin(lot);
            addLoad(all, firsts[lot], loads, 1);
        }
        for (int pass = 0; pass < BALANCING_PASSES; pass++) {
            for (int lot = 0; lot < firsts.length; lot++) {
                addLoad(all, firsts[lot], loads, -1);
                firsts[lot] = RouteChoice.cheapest(all, lot, operation -> {
                    long load = loads[all.machine(operation)];
                    return strain(load + all.duration(operation)) - strain(load);
                });
                addLoad(all, firsts[lot], loads, 1);
            }
        }
        return Arrays.stream(firsts).map(all::route).toArray();
    }

    private static double strain(long load) {
        double square = (double) load * (double) load;
        return square * square;
    }

    private static void addLoad(OperationGraph all, int first, long[] loads, int sign) {
        for (int operation = all.routeEnd(first) - 1; operation >= first; operation--) {
            loads[all.machine(operation)] += sign * all.duration(operation);
        }
    }
}
