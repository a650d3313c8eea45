package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.engine.model.Placement;
import org.jspecify.annotations.Nullable;

/** A plan's placements as tasks of a model, with the wishes that bring back its shares, its loads and its people. */
public final class Transcript {
    /** By task. */
    public final Wish[] wishes;

    private final TaskModel model;
    private final @Nullable Placement[] placements;
    private final Map<Placement, Task> tasks = new HashMap<>();
    private final Map<Integer, Task> leaders = new HashMap<>();

    /** The placements need be neither whole nor feasible. Those that the model has no task for are left out. */
    public Transcript(TaskModel model, List<Placement> steps) {
        this.model = model;
        placements = new Placement[model.tasks.length];
        wishes = Wish.none(model);
        if (!model.isCoupled()) {
            steps.forEach(step ->
                    leadOf(step).filter(task -> placements[task.id] == null).ifPresent(task -> take(task, step)));
            return;
        }
        Map<Task, List<Placement>> byLead = new LinkedHashMap<>();
        steps.forEach(step -> leadOf(step)
                .ifPresent(lead ->
                        byLead.computeIfAbsent(lead, key -> new ArrayList<>()).add(step)));
        byLead.forEach(this::takeShares);
        readLoads();
    }

    private Optional<Task> leadOf(Placement step) {
        for (int first = model.graph.lotBegin(step.lot());
                first < model.graph.lotEnd(step.lot());
                first = model.graph.routeEnd(first)) {
            int id = first + step.step();
            if (model.tasks[first].route == step.route()
                    && id < model.graph.routeEnd(first)
                    && !model.tasks[id].isShare()) {
                return Optional.of(model.tasks[id]);
            }
        }
        return Optional.empty();
    }

    private void take(Task task, Placement step) {
        placements[task.id] = step;
        tasks.put(step, task);
    }

    /** The earliest share leads, and works what the others leave. */
    private void takeShares(Task lead, List<Placement> shares) {
        shares.sort(Placement.IN_TIME);
        int[] further = model.sharesOf(lead.id);
        BigDecimal left = lead.pieces;
        for (int share = 0; share < Math.min(shares.size(), further.length + 1); share++) {
            Placement step = shares.get(share);
            BigDecimal pieces = share == 0 ? BigDecimal.ZERO : piecesOf(step, left);
            if (share == 0 || (pieces.signum() > 0 && left.compareTo(pieces) > 0)) {
                Task task = share == 0 ? lead : model.tasks[further[share - 1]];
                take(task, step);
                wishes[task.id] = Wish.NOTHING.withShare(pieces).withPeople(Task.NONE, step.staff());
                left = left.subtract(pieces);
            }
        }
    }

    /** Rounded down, unless its fraction is the one that is left. */
    private static BigDecimal piecesOf(Placement share, BigDecimal left) {
        BigDecimal pieces = share.share().orElse(BigDecimal.ZERO);
        return left.subtract(pieces).stripTrailingZeros().scale() <= 0 ? pieces : pieces.setScale(0, RoundingMode.DOWN);
    }

    private void readLoads() {
        Map<List<Long>, List<Task>> loads = new HashMap<>();
        for (Task task : model.tasks) {
            if (modeOf(task).filter(mode -> mode.station().fill() != null).isPresent()) {
                Placement step = placementOf(task).orElseThrow();
                List<Long> load = List.of((long) step.machine(), step.start(), task.state.begun() ? 1L : 0L);
                loads.computeIfAbsent(load, key -> new ArrayList<>()).add(task);
            }
        }
        for (List<Task> load : loads.values()) {
            Task leader = Collections.max(
                    load, Comparator.comparing(task -> modeOf(task).orElseThrow(), Mode.LONGER));
            for (Task task : load) {
                leaders.put(task.id, leader);
                wishes[task.id] = wishes[task.id].withLoad(task.id == leader.id ? Wish.Load.NEVER : Wish.Load.AWAITED);
            }
        }
    }

    public Optional<Task> taskOf(Placement step) {
        return Optional.ofNullable(tasks.get(step));
    }

    public Optional<Placement> placementOf(Task task) {
        return Optional.ofNullable(placements[task.id]);
    }

    /** A task's own placement; for a share without pieces, its step's. */
    public Optional<Placement> turnOf(Task task) {
        return placementOf(task).or(() -> placementOf(model.tasks[task.lead]));
    }

    /** For the pieces that it works. Empty if it has no placement on a machine that it may use. */
    public Optional<Mode> modeOf(Task task) {
        Placement step = placements[task.id];
        for (int option = 0; step != null && option < model.options[task.id].length; option++) {
            if (model.options[task.id][option].machine() == step.machine()) {
                return Optional.of(
                        step.share().isPresent()
                                ? model.share(task, option, step.share().get())
                                : model.options[task.id][option]);
            }
        }
        return Optional.empty();
    }

    /** The task that times this one's load, which is itself unless it shares one. */
    public Task leaderOf(Task task) {
        return leaders.getOrDefault(task.id, task);
    }

    /** Its {@link Task#key} as planned. A load's leader comes before the load. */
    public long keyOf(Task task) {
        Placement step = turnOf(task).orElseThrow();
        boolean takesTime = step.end() != step.start();
        return task.key(step.start(), takesTime) + (takesTime && leaderOf(task).id != task.id ? 1 : 0);
    }
}
