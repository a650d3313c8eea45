package org.jobshop.engine.solver.exact;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Progress;

/**
 * One attempt by the solver to better a solution and its bound.
 *
 * @param aim the lateness's objective, or the makespan, which then only breaks ties
 */
record Round(Frame frame, Deadlines deadlines, Lateness lateness, Solution from, Objective aim) {
    Solution run(Tactic tactic, Budget budget, Progress progress) {
        Answer found = Solver.solve(
                this::model, tactic, budget, standing -> report(trusted(standing), budget.fraction(), progress));
        Answer answer = trusted(found);
        Comparator<Schedule> better =
                deadlines.ranking().thenComparingLong(lateness::cost).thenComparingLong(Schedule::makespan);
        Schedule best = answer.choices()
                .map(choices -> Choice.schedule(frame, choices))
                .filter(plan -> better.compare(plan, from.schedule()) < 0)
                .orElse(from.schedule());
        return new Solution(
                best,
                makespanBound(answer),
                boundOn(Objective.TARDINESS, best, answer),
                boundOn(Objective.LATE, best, answer));
    }

    /** Unless the misses of deadlines are proved least, a plan that ranks higher may lie outside the model. */
    private Answer trusted(Answer answer) {
        return deadlines.proved() ? answer : new Answer(answer.choices(), answer.best(), 0, answer.infeasible());
    }

    ShopModel model() {
        Schedule start = frame.isCoupled()
                ? from.schedule()
                : Choice.schedule(frame, Choice.allOf(frame.model, from.schedule()));
        List<Lateness> ranks =
                Stream.concat(deadlines.misses().stream(), Stream.of(lateness)).toList();
        return aim == Objective.MAKESPAN
                ? Goals.shortest(frame, ranks, start, from.lowerBound())
                : Goals.leastLate(frame, ranks, start);
    }

    /** What is proved among the least late schedules does not hold for all. */
    private long makespanBound(Answer answer) {
        return Math.max(
                from.lowerBound(), lateness.objective == Objective.MAKESPAN ? answer.bound() * frame.grain() : 0);
    }

    /** Each lot's lateness is rounded in the shop's unit, so a proof is about costs and not about values. */
    private BigDecimal boundOn(Objective objective, Schedule best, Answer answer) {
        BigDecimal value = objective.valueOf(best);
        BigDecimal known = objective.boundOf(from);
        if (objective != lateness.objective) {
            return known.min(value);
        }
        boolean proved = objective.isProvedBy(from) || (aim == objective && answer.bound() >= lateness.cost(best));
        if (proved) {
            return value;
        }
        return (aim == objective ? known.max(lateness.value(answer.bound())) : known).min(value);
    }

    private void report(Answer standing, double fraction, Progress progress) {
        long makespan = from.schedule().makespan();
        if (aim == Objective.MAKESPAN) {
            makespan = Math.min(frame.grains(makespan), standing.best()) * frame.grain();
        }
        if (lateness.objective != Objective.MAKESPAN) {
            BigDecimal best = lateness.objective.valueOf(from.schedule());
            BigDecimal bound = lateness.objective.boundOf(from);
            if (aim != Objective.MAKESPAN) {
                best = best.min(lateness.value(standing.best()));
                bound = bound.max(lateness.value(standing.bound()));
            }
            progress.reportLateness(best.doubleValue(), bound.doubleValue());
        }
        progress.report(fraction, makespan, makespanBound(standing));
    }
}
