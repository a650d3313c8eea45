package org.jobshop.engine.solver.bounds;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * The work that each lot must have from a machine, a set of alternative machines or a resource, and the open hours that
 * they have for it. Each is named by a key: a list of machines, or the complement of a resource's index.
 */
final class UnavoidableWork {
    private static final long CLOCK_CHANGE = 2 * Unit.HOURS.ticks();

    final TaskModel model;
    final long[] heads;
    final long[] tails;

    private final PartialSchedule board;

    /** Work, the earliest instant at which some of it starts, the least time that follows any of it, and the longest teardown in it. */
    record Load(long ticks, long head, long tail, long teardown) {
        Load plus(Load other) {
            return new Load(
                    ticks + other.ticks,
                    Math.min(head, other.head),
                    Math.min(tail, other.tail),
                    Math.max(teardown, other.teardown));
        }

        Load orElse(Load other) {
            return new Load(
                    Math.min(ticks, other.ticks),
                    Math.min(head, other.head),
                    Math.min(tail, other.tail),
                    Math.max(teardown, other.teardown));
        }
    }

    UnavoidableWork(PartialSchedule board, Relaxation relaxed) {
        this.board = board;
        model = board.model;
        // Such a step may take its machine sooner than it would with the shop to itself.
        heads = Stream.of(model.tasks)
                .mapToLong(task -> Stream.of(model.options[task.id])
                                .anyMatch(option -> option.station().ahead())
                        ? task.earliest
                        : relaxed.starts[task.id])
                .toArray();
        tails = tails(model);
    }

    /** The elapsed ticks that must follow each task's end, within its own lot. */
    private static long[] tails(TaskModel model) {
        long[] tails = new long[model.tasks.length];
        for (int rank = model.open.length - 1; rank >= 0; rank--) {
            Task task = model.tasks[model.open[rank]];
            long after = 0;
            for (int next : model.successors.of(task.id)) {
                if (model.tasks[next].lot == task.lot && !model.tasks[next].isShare()) {
                    after = Math.max(after, tails[next] + (task.batches() > 1 ? 0 : leastAfterArrival(model, next)));
                }
            }
            tails[task.id] = task.wait + after;
        }
        return tails;
    }

    private static long leastAfterArrival(TaskModel model, int task) {
        return Stream.of(model.options[task])
                .map(option -> model.atLeast(model.tasks[task], option))
                // Days are shorter when the clocks go forward.
                .mapToLong(mode -> mode.station().days() != null
                        ? Math.max(0, mode.work() - CLOCK_CHANGE)
                        : mode.station().ahead() ? mode.work() : mode.ticks())
                .min()
                .orElse(0);
    }

    /** Whether a task has a machine to itself for all its time. */
    boolean isPlain(int task) {
        return model.tasks[task].operation.handling().split() == 1
                && Stream.of(model.options[task])
                        .allMatch(option ->
                                !option.station().outside() && option.station().fill() == null);
    }

    Map<List<Integer>, Load> of(int lot) {
        int first = model.graph.lotBegin(lot);
        Map<List<Integer>, Load> loads = ofRoute(first);
        for (first = model.graph.routeEnd(first);
                first < model.graph.lotEnd(lot);
                first = model.graph.routeEnd(first)) {
            Map<List<Integer>, Load> other = ofRoute(first);
            loads.keySet().retainAll(other.keySet());
            loads.replaceAll((key, load) -> load.orElse(other.getOrDefault(key, load)));
        }
        return loads;
    }

    private Map<List<Integer>, Load> ofRoute(int first) {
        Map<List<Integer>, Load> loads = new LinkedHashMap<>();
        for (int id = model.graph.routeEnd(first) - 1; id >= first; id--) {
            Task task = model.tasks[id];
            List<Mode> options = List.of(model.options[id]);
            if (!model.needsOwnMachine(id)) {
                continue;
            }
            long teardown = options.stream().allMatch(option -> option.station().fill() == null)
                    ? task.operation.teardown()
                    : 0;
            loads.merge(
                    options.stream().map(Mode::machine).sorted().toList(),
                    new Load(least(options, Mode::ticks) + teardown, heads[id], tails[id], teardown),
                    Load::plus);
            for (Operation.Use use : options.get(0).station().uses()) {
                long held = least(options, option -> held(option, use.resource()));
                loads.merge(List.of(~use.resource()), new Load(held, heads[id], tails[id], 0), Load::plus);
            }
        }
        return loads;
    }

    /** A lot in an oven answers for its share of the load. */
    private long least(List<Mode> options, ToLongFunction<Mode> ticks) {
        long least = Long.MAX_VALUE;
        for (Mode option : options) {
            BigDecimal fill = option.station().fill();
            BigDecimal whole = BigDecimal.valueOf(ticks.applyAsLong(option));
            BigDecimal holds =
                    model.shop.machines().get(option.machine()).traits().holds().orElse(BigDecimal.ONE);
            least = Math.min(
                    least,
                    (fill == null ? whole : whole.multiply(fill).divide(holds, 0, RoundingMode.FLOOR)).longValue());
        }
        return least;
    }

    /** In ticks of one whole unit. A load may be timed as another lot, which needs no setup. */
    private static long held(Mode option, int resource) {
        for (Operation.Use use : option.station().uses()) {
            if (use.resource() == resource) {
                long ticks =
                        !use.setupOnly() ? option.ticks() : option.station().fill() == null ? option.setup() : 0;
                return use.demand() == Operation.Use.WHOLE
                        ? ticks
                        : Math.min(NEVER / use.demand(), ticks / Operation.Use.WHOLE) * use.demand();
            }
        }
        return 0;
    }

    /** The open ticks of all of a key's machines or units from one instant to another; NEVER at most. */
    long open(List<Integer> key, long from, long to) {
        List<Integer> people = key.get(0) < 0 ? model.shop.skilledIn(~key.get(0)) : List.of();
        if (!people.isEmpty()) {
            return people.stream()
                    .mapToLong(person -> model.presence[person].between(from, to))
                    .reduce(0, (sum, more) -> Math.min(NEVER, sum + more));
        }
        if (key.get(0) < 0) {
            int count = model.shop.resources().get(~key.get(0)).count();
            return count * Math.min(NEVER / count, model.resourceHours[~key.get(0)].between(from, to));
        }
        long open = 0;
        for (int machine : key) {
            open = Math.min(
                    NEVER, open + model.machineHours[machine].between(Math.max(from, board.machineFree(machine)), to));
        }
        return open;
    }

    /** What of a load must be done before its last step can end. Nothing waits for the last teardown of each machine. */
    static long needed(List<Integer> key, long ticks, long teardown) {
        return ticks - (long) Math.min((double) ticks, (double) key.size() * (double) teardown);
    }

    /** The first instant at which that many ticks have been open since {@code from}. It is known to be {@code least} or later. */
    long doneAt(List<Integer> key, long from, long ticks, long least) {
        long low = least;
        long high = least;
        for (long stride = Math.max(1, ticks / key.size());
                high < NEVER && open(key, from, high) < ticks;
                stride *= 2) {
            low = high + 1;
            high = Math.min(NEVER, high + stride);
        }
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (open(key, from, middle) >= ticks) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }
}
