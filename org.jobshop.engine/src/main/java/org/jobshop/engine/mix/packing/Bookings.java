package org.jobshop.engine.mix.packing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Replay;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.Transcript;

/** Enters the orders' own plan into an empty timetable. Steps that are tied to others keep their times, and in a shop with named people all do. */
final class Bookings {
    private final Yard yard;
    private final TaskModel model;
    private final PartialSchedule facts;
    private final Timetable table;
    private final Replay replay;
    private final Transcript tasks;
    private final long[] completions;
    /** The steps that share an oven's load. */
    private final Set<Placement> loaded = new HashSet<>();

    Bookings(Yard yard, PartialSchedule facts, Timetable table) {
        this.yard = yard;
        this.facts = facts;
        this.table = table;
        model = yard.model();
        Schedule plan = new Schedule(model.shop, yard.orders());
        replay = Replay.of(plan);
        tasks = new Transcript(model, yard.orders());
        completions = plan.completions();
        yard.orders().stream()
                .filter(step -> !replay.leaderOf(step).equals(step))
                .forEach(step -> loaded.addAll(List.of(step, replay.leaderOf(step))));
    }

    /** Returns the steps that have not begun, with their placements. */
    Map<Slot, Placement> enter() {
        Map<Slot, Placement> open = new LinkedHashMap<>();
        Map<Integer, Slot> byTask = new HashMap<>();
        for (Placement step : yard.orders().stream().sorted(Placement.IN_TIME).toList()) {
            Slot slot = slotOf(step);
            table.hold(slot.at, 1);
            if (!slot.task.state.begun()) {
                table.laneOf(slot).add(table.laneOf(slot).size(), slot);
                open.put(slot, step);
                byTask.put(slot.task.id, slot);
            }
        }
        for (Slot slot : open.keySet()) {
            IntStream.of(model.predecessors.of(slot.task.id))
                    .filter(before -> byTask.containsKey(before) && before != slot.task.lead)
                    .forEach(before -> slot.follow(Objects.requireNonNull(byTask.get(before))));
        }
        return open;
    }

    private Slot slotOf(Placement step) {
        Task task = tasks.taskOf(step).orElseThrow();
        Mode[] modes = model.options[task.id];
        Option[] options = new Option[modes.length];
        Arrays.setAll(options, option -> yard.supplies().option(option, modes[option]));
        Slot slot = new Slot(task, options, null);
        TimedStep timed = replay.step(step);
        Option taken = options[model.optionOn(task.id, step.machine())];
        // A load holds its resources once.
        Option held =
                replay.leaderOf(step).equals(step) ? taken : new Option(taken.index(), taken.mode(), List.of(), 0, 0);
        slot.at = new Spot(
                held, step.start(), timed.setupEnd(), step.end(), replay.teardownEnd(step), timed.changeover());
        // A timetable knows how many people are free but not who, so it could not promise an order its own.
        slot.fixed = task.pinned
                || !model.shop.people().isEmpty()
                || step.share().isPresent()
                || loaded.contains(step)
                || replay.takenUp(step) > timed.setupEnd()
                || isTied(task)
                || Stream.of(modes).anyMatch(mode -> mode.flow() != null);
        // The mix gets the stock that the plan leaves, so no order takes any sooner or adds any later.
        slot.release = model.materialsOf(task.id).length > 0 ? step.start() : facts.arrival(task, taken.mode());
        long complete = model.stocks(task.lot)
                ? completions[task.lot]
                : yard.deadlines().applyAsLong(task.lot);
        slot.latestEnd = complete - (model.isExit(task.id) ? task.wait : 0);
        return slot;
    }

    private boolean isTied(Task task) {
        Route route = model.shop.route(task.lot, task.route);
        return route.arcs().stream()
                .filter(arc -> arc.from() == task.step || arc.to() == task.step)
                .anyMatch(arc -> Yard.ties(route, arc));
    }
}
