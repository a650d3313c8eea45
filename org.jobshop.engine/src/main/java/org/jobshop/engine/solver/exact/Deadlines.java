package org.jobshop.engine.solver.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jobshop.engine.model.Schedule;

/**
 * The misses of a shop's deadlines, which outrank the objective.
 *
 * @param misses their number, and their total time
 * @param best the schedule that misses them least so far
 * @param proved whether no schedule misses them less
 */
record Deadlines(List<Lateness> misses, Schedule best, boolean proved) {
    /** Lets the solver lower each measure in turn. */
    static Deadlines keep(Frame frame, Schedule start, Budget budget) {
        List<Lateness> misses = Lateness.atDeadlines(frame);
        Schedule best = start;
        boolean proved = true;
        for (int rank = 0; rank < misses.size() && misses.get(rank).cost(best) > 0; rank++) {
            List<Lateness> ranks = misses.subList(0, rank + 1);
            Schedule from = best;
            Answer answer =
                    Solver.solve(() -> Goals.leastLate(frame, ranks, from), Tactic.DESCEND, budget, standing -> {});
            best = answer.choices()
                    .map(choices -> Choice.schedule(frame, choices))
                    .filter(plan -> ranking(misses).compare(plan, from) < 0)
                    .orElse(from);
            proved &= answer.bound() >= misses.get(rank).cost(best);
        }
        return new Deadlines(misses, best, proved);
    }

    Comparator<Schedule> ranking() {
        return ranking(misses);
    }

    private static Comparator<Schedule> ranking(List<Lateness> misses) {
        return Comparator.comparing(
                plan -> misses.stream().mapToLong(each -> each.cost(plan)).toArray(), Arrays::compare);
    }
}
