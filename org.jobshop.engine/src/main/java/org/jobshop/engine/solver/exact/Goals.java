package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.Task;

/** Models that start from a feasible schedule, and admit none that is worse by any of some measures of lateness. */
final class Goals {
    private final Frame frame;
    private final Schedule start;
    private final ShopModel shop;
    private final List<LinearExpr> costs = new ArrayList<>();

    private Goals(Frame frame, List<Lateness> ranks, Schedule start, long horizon) {
        this.frame = frame;
        this.start = start;
        shop = new ShopModel(frame, Optional.of(start), horizon);
        for (Lateness lateness : ranks) {
            LinearExpr cost = cost(lateness);
            shop.cp.addLessOrEqual(cost, lateness.cost(start));
            costs.add(cost);
        }
    }

    /** Minimises the last of the costs. */
    static ShopModel leastLate(Frame frame, List<Lateness> ranks, Schedule start) {
        Goals goals = new Goals(frame, ranks, start, frame.horizon());
        goals.shop.cp.minimize(goals.costs.get(ranks.size() - 1));
        return goals.shop;
    }

    /** Takes out the idle time that the solver leaves wherever it does no harm. No step changes machines or ends later. */
    static ShopModel earliest(Frame frame, Schedule start) {
        ShopModel shop = new ShopModel(frame, Optional.of(start), frame.grains(start.makespan()));
        LinearExprBuilder times = LinearExpr.newBuilder();
        for (Task task : frame.openTasks()) {
            for (Visit visit : shop.visits(task)) {
                shop.cp.addEquality(visit.chosen(), visit.hint().isPresent() ? 1 : 0);
                visit.hint().ifPresent(was -> {
                    shop.cp.addLessOrEqual(visit.end, frame.grains(was.end()));
                    times.addTerm(visit.end, 2);
                    // A setup ahead of its lot ends just in time, where it can.
                    times.addTerm(visit.start, visit.isAhead() ? -1 : 0);
                });
            }
        }
        shop.cp.minimize(times);
        return shop;
    }

    /** Minimises the makespan in grains, at no more lateness. The bound is in ticks. */
    static ShopModel shortest(Frame frame, List<Lateness> ranks, Schedule start, long bound) {
        long known = frame.grains(start.makespan());
        ShopModel shop = new Goals(frame, ranks, start, known).shop;
        long least = frame.grains(bound + frame.grain() - 1);
        for (int lot = 0; lot < frame.model.lots(); lot++) {
            least = Math.max(least, frame.grains(frame.facts.completion(lot)));
        }
        IntVar makespan = shop.variables.between(least, known, known);
        for (int lot = 0; lot < frame.model.lots(); lot++) {
            for (Step last : shop.lastSteps(lot)) {
                shop.cp.addLessOrEqual(shop.over(last), makespan).onlyEnforceIf(last.taken());
            }
        }
        shop.cp.minimize(makespan);
        return shop;
    }

    private LinearExpr cost(Lateness lateness) {
        long known = lateness.cost(start);
        long[] completions = start.completions();
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int lot = 0; lot < completions.length; lot++) {
            if (lateness.weights[lot] > 0) {
                long hint = lateness.of(lot, completions[lot]);
                long least = lateness.of(lot, frame.facts.completion(lot));
                sum.addTerm(
                        lateness.objective == Objective.LATE
                                ? isLate(lateness, lot, least, hint)
                                : tardiness(
                                        lateness,
                                        lot,
                                        shop.variables.between(least, known / lateness.weights[lot], hint)),
                        lateness.weights[lot]);
            }
        }
        return sum.build();
    }

    private IntVar isLate(Lateness lateness, int lot, long least, long hint) {
        BoolVar late = shop.variables.flag(hint > 0);
        shop.cp.addGreaterOrEqual(late, least);
        for (Step last : shop.lastSteps(lot)) {
            shop.cp
                    .addLessOrEqual(shop.over(last), frame.grains(lateness.due(lot)))
                    .onlyEnforceIf(new Literal[] {last.taken(), late.not()});
        }
        return late;
    }

    private IntVar tardiness(Lateness lateness, int lot, IntVar late) {
        for (Step last : shop.lastSteps(lot)) {
            shop.cp
                    .addLessOrEqual(
                            LinearExpr.term(shop.over(last), frame.grain() / lateness.step),
                            LinearExpr.affine(late, 1, lateness.due(lot) / lateness.step))
                    .onlyEnforceIf(last.taken());
        }
        return late;
    }
}
