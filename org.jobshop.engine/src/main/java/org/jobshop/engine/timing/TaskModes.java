package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.ShopHours;

/** Makes each task's options: one for each machine that it may use. */
final class TaskModes {
    private final Shop shop;
    private final ShopHours hours;
    private final Task[] tasks;
    private final TaskArcs arcs;
    private final CallOrder called;
    private final IdentityHashMap<Operation, Map<Integer, Station>> stations = new IdentityHashMap<>();
    private long cuts;

    TaskModes(Shop shop, ShopHours hours, Task[] tasks, TaskArcs arcs) {
        this.shop = shop;
        this.hours = hours;
        this.tasks = tasks;
        this.arcs = arcs;
        called = new CallOrder(shop, tasks);
    }

    Mode[] of(Task task) {
        int fixed = fixedMachine(task.state);
        List<Mode> options = new ArrayList<>();
        for (Alternative alternative : task.operation.alternatives()) {
            if (fixed == Task.NONE || fixed == alternative.machine()) {
                options.add(option(task, alternative));
            }
        }
        if (options.isEmpty()) {
            throw new RefusedException("Step " + (task.step + 1) + " of lot "
                    + shop.lots().get(task.lot).name() + " cannot run on "
                    + shop.machines().get(fixed).name() + ". Name one of its own machines.");
        }
        return options.toArray(Mode[]::new);
    }

    private static int fixedMachine(StepState state) {
        if (state instanceof StepState.Pinned pinned) {
            return pinned.machine();
        }
        if (state instanceof StepState.Running running) {
            return running.machine();
        }
        return state instanceof StepState.Done done ? done.machine() : Task.NONE;
    }

    private Mode option(Task task, Alternative alternative) {
        BigDecimal quantity = task.pieces;
        BigDecimal done = task.state instanceof StepState.Running running ? running.piecesDone() : BigDecimal.ZERO;
        List<Task> feeders = new ArrayList<>();
        int[] before = arcs.inRoute.of(task.id);
        int[] foreign = arcs.foreignSlots.of(task.id);
        int[] gates = Arrays.copyOf(foreign, foreign.length + before.length);
        for (int index = 0; index < before.length; index++) {
            Task earlier = tasks[before[index]];
            boolean feeds = earlier.batches() > 1
                    && !alternative.perLot()
                    && task.operation.handling().split() == 1;
            gates[foreign.length + index] = feeds ? earlier.endSlot + 1 : earlier.lastSlot;
            if (feeds) {
                feeders.add(earlier);
            }
        }
        Arrays.sort(gates);
        TransferBatches flow = feeders.isEmpty() && task.batches() == 1
                ? null
                : new TransferBatches(task, alternative, quantity, done, feeders);
        cuts += flow == null ? 0 : flow.cuts();
        // A batch is a cut where it is finished and in each step that it feeds.
        if (cuts > 8L * Capacity.MAX_ALL_BATCHES) {
            throw TaskList.tooManyBatches(shop, task.lot);
        }
        long work = shop.work(task.lot, alternative, quantity)
                - (alternative.perLot() ? 0 : TransferBatches.ticksFor(alternative, done));
        return Mode.of(
                        task.operation,
                        alternative.machine(),
                        task.isShare() ? 0 : alternative.setup(),
                        task.isShare() ? 0 : work,
                        hours,
                        station(task, alternative))
                .fed(task.isShare() || alternative.takesNoTime(), gates, flow);
    }

    private Station station(Task task, Alternative alternative) {
        Station station = stations.computeIfAbsent(task.operation, step -> new HashMap<>(2))
                .computeIfAbsent(
                        alternative.machine(),
                        machine -> Station.of(task.operation, machine, task.counted, hours, called));
        return shop.fill(task.lot, alternative, task.pieces)
                .filter(fill -> !alternative.takesNoTime()
                        && shop.loads(task.lot, alternative, task.pieces).compareTo(BigDecimal.ONE) <= 0)
                .map(station::filling)
                .orElse(station);
    }
}
