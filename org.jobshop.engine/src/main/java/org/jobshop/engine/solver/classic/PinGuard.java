package org.jobshop.engine.solver.classic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** Keeps a dispatcher from giving away a machine or a unit that a pinned task will need. */
final class PinGuard {
    private final PartialSchedule board;
    private final List<Deque<Claim>> machines;
    private final List<Deque<Claim>> resources;

    private record Claim(Task task, long until) {}

    PinGuard(PartialSchedule board) {
        this.board = board;
        TaskModel model = board.model;
        machines = queues(model.machineHours.length);
        resources = queues(model.resourceHours.length);
        Arrays.stream(model.tasks)
                .filter(task -> task.pinned)
                .sorted(Comparator.comparingLong(Task::pin))
                .forEach(this::claim);
    }

    private static List<Deque<Claim>> queues(int count) {
        return Stream.<Deque<Claim>>generate(() -> new ArrayDeque<>(1))
                .limit(count)
                .toList();
    }

    private void claim(Task task) {
        Mode option = board.model.options[task.id][0];
        machines.get(option.machine()).add(new Claim(task, task.pin()));
        long changeover = board.model.shop.machines().get(option.machine()).longestChangeover();
        long setupEnd = option.setupHours().after(task.pin(), changeover + option.setup());
        for (Operation.Use use : counted(option)) {
            long until = use.setupOnly() ? setupEnd : option.workHours().after(setupEnd, option.work());
            resources.get(use.resource()).add(new Claim(task, until));
        }
    }

    private List<Operation.Use> counted(Mode option) {
        return option.station().uses().stream()
                .filter(use -> board.model.shop.skilledIn(use.resource()).isEmpty())
                .toList();
    }

    /** Whether the placement that was last probed would be in the way of a pin. */
    boolean objectsTo(Mode option) {
        Deque<Claim> onMachine = pending(machines.get(option.machine()));
        if (!onMachine.isEmpty() && onMachine.element().task().pin() < board.timer.machineFree) {
            return true;
        }
        for (Operation.Use use : board.model.pins.isEmpty() ? List.<Operation.Use>of() : counted(option)) {
            if (takesLastUnit(use.resource(), use.setupOnly() ? board.timer.setupEnd : board.timer.end)) {
                return true;
            }
        }
        return false;
    }

    private boolean takesLastUnit(int resource, long until) {
        int claims = 0;
        for (Claim claim : pending(resources.get(resource))) {
            if (claim.task().pin() >= until) {
                break;
            }
            long from = Math.max(board.timer.start, claim.task().pin());
            long to = Math.min(until, claim.until());
            if (from < to
                    && !board.isPlaced(claim.task().id)
                    && board.holds(resource).spare(from, to) <= ++claims) {
                return true;
            }
        }
        return false;
    }

    private Deque<Claim> pending(Deque<Claim> claims) {
        while (!claims.isEmpty() && board.isPlaced(claims.element().task().id)) {
            claims.remove();
        }
        return claims;
    }
}
