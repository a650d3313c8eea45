package org.jobshop.engine.solver.whatif;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.solver.search.Anchors;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * Makes room for a rush lot as a planner would: a few lots give up their places, and go where they delay nobody. In a full
 * plan, the rush lot would otherwise push everything behind it a little, and no move of single steps undoes that.
 */
final class Deferral {
    private static final int MOST_DEFERRED = 32;

    private final Anchors anchors;
    private final TaskModel model;
    private final Goal goal;
    private final int rushed;

    /** @param goal under which a lot is late just if it slips */
    Deferral(Anchors anchors, Goal goal, int rushed) {
        this.anchors = anchors;
        this.goal = goal;
        this.rushed = rushed;
        model = anchors.model;
    }

    /** For a plan without the rush lot. Empty if a few lots do not make enough room. */
    Optional<PartialSchedule> in(Sequence plan) {
        List<Integer> rivals = rivals(plan);
        for (int count = 1; count < 2 * rivals.size(); count *= 2) {
            List<Integer> deferred = rivals.subList(0, Math.min(count, rivals.size()));
            Optional<PartialSchedule> rush = inPlaceOf(deferred, plan);
            if (rush.isPresent()) {
                return withFewest(deferred, rush.get(), plan);
            }
        }
        return Optional.empty();
    }

    /** Spares each lot whose place is not needed, and puts the others back. */
    private Optional<PartialSchedule> withFewest(List<Integer> enough, PartialSchedule rush, Sequence plan) {
        List<Integer> deferred = enough;
        Optional<PartialSchedule> made = Optional.of(rush);
        for (int at = enough.size() - 1; at >= 0; at--) {
            List<Integer> fewer = new ArrayList<>(deferred);
            fewer.remove(at);
            Optional<PartialSchedule> spared = inPlaceOf(fewer, plan);
            if (spared.isPresent()) {
                deferred = fewer;
                made = spared;
            }
        }
        for (int lot : deferred) {
            made = made.flatMap(others -> inserted(lot, others));
        }
        return made;
    }

    /** Empty unless the rush lot then keeps its date. */
    private Optional<PartialSchedule> inPlaceOf(List<Integer> lots, Sequence plan) {
        Priorities others = Priorities.of(model, plan);
        lots.forEach(lot -> Arrays.fill(others.options, model.graph.lotBegin(lot), model.graph.lotEnd(lot), Task.NONE));
        PartialSchedule board = new PartialSchedule(model);
        others.lay(board);
        return inserted(rushed, board).filter(rush -> rush.completion(rushed) <= goal.dues[rushed]);
    }

    /** The lots that free most of the time that the rush lot needs, for their weight. */
    private List<Integer> rivals(Sequence plan) {
        double[] freed = new double[model.lots()];
        for (int wanted = model.graph.lotBegin(rushed); wanted < model.graph.lotEnd(rushed); wanted++) {
            long[] ticks = new long[freed.length];
            for (int position = 0; position < plan.size; position++) {
                Task task = model.tasks[plan.order[position]];
                Mode mode = model.options[task.id][plan.options[task.id]];
                if (plan.starts[task.id] < goal.dues[rushed]
                        && Stream.of(model.options[wanted]).anyMatch(way -> way.machine() == mode.machine())) {
                    ticks[task.lot] += mode.ticks();
                }
            }
            for (int lot = 0; lot < freed.length; lot++) {
                freed[lot] += (double) Math.min(ticks[lot], model.leastTicks(wanted));
            }
        }
        return IntStream.range(0, freed.length)
                .filter(lot -> freed[lot] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer lot) -> goal.weights[lot] / freed[lot])
                        .thenComparingDouble(lot -> -freed[lot]))
                .filter(this::isFree)
                .limit(MOST_DEFERRED)
                .toList();
    }

    private boolean isFree(int lot) {
        return goal.deadlines[lot] == NEVER
                && model.shop.lotArcs().stream()
                        .noneMatch(arc -> arc.from().lot() == lot || arc.to().lot() == lot)
                && IntStream.range(model.graph.lotBegin(lot), model.graph.lotEnd(lot))
                        .noneMatch(task -> model.tasks[task].pinned || anchors.isFrozen(task));
    }

    /** Where it makes no other lot slip, or slip further. */
    private Optional<PartialSchedule> inserted(int lot, PartialSchedule plan) {
        long[] limits = IntStream.range(0, model.lots())
                .mapToLong(other -> Math.max(goal.dues[other], plan.completion(other)))
                .toArray();
        return new Insertion(anchors, lot, limits).into(plan.placed);
    }
}
