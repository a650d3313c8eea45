package org.jobshop.engine.search;

import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.schedule.Timetable;

/** A feasible schedule on the graph of all routes, in arrays that can be written again without allocation. */
final class Plan {
    /** For each lot, the first operation of the route that it takes. */
    final int[] routes;

    /** Meaningless for operations on other routes. */
    final long[] ends;

    long makespan = Long.MAX_VALUE;

    private final OperationGraph all;

    Plan(OperationGraph all) {
        this.all = all;
        routes = new int[all.lotCount()];
        ends = new long[all.operations()];
    }

    /** The plan of a full timetable, whose own graph has one route for each lot. */
    static Plan of(OperationGraph all, Timetable timetable) {
        OperationGraph taken = timetable.graph();
        Plan plan = new Plan(all);
        for (int lot = 0; lot < all.lotCount(); lot++) {
            int first = all.lotBegin(lot);
            while (all.route(first) != taken.route(taken.lotBegin(lot))) {
                first = all.routeEnd(first);
            }
            plan.routes[lot] = first;
            for (int operation = taken.lotBegin(lot); operation < taken.lotEnd(lot); operation++) {
                plan.ends[first + taken.step(operation)] = timetable.start(operation) + taken.duration(operation);
            }
        }
        plan.makespan = timetable.makespan();
        return plan;
    }

    void set(int[] otherRoutes, long[] otherEnds, long otherMakespan) {
        System.arraycopy(otherRoutes, 0, routes, 0, routes.length);
        System.arraycopy(otherEnds, 0, ends, 0, ends.length);
        makespan = otherMakespan;
    }

    void set(Plan other) {
        set(other.routes, other.ends, other.makespan);
    }

    void keepShorter(Plan other) {
        if (other.makespan < makespan) {
            set(other);
        }
    }

    long start(int operation) {
        return ends[operation] - all.duration(operation);
    }

    Schedule schedule() {
        int[] chosen = new int[routes.length];
        for (int lot = 0; lot < routes.length; lot++) {
            chosen[lot] = all.route(routes[lot]);
        }
        OperationGraph taken = all.withRoutes(chosen);
        int[] order = Timetable.orderByStart(taken, node -> start(routes[taken.lot(node)] + taken.step(node)));
        return Timetable.of(taken, order).schedule();
    }
}
