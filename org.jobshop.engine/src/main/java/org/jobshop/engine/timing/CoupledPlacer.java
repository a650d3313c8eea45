package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.StepState;
import org.jspecify.annotations.Nullable;

/** Places one task of a coupled shop on a board: as a share, in a load, with its people and its materials. */
final class CoupledPlacer {
    // Two shares of one step on one machine are no split.
    private static final double SAME_MACHINE = PartialSchedule.NOWHERE;

    final MachineLines lines;
    final Ties ties;

    /** By task: its stints, or those of its load. */
    final List<List<Placement.Stint>> staff;

    private final PartialSchedule board;
    private final TaskModel model;
    private final Links links;
    private final Sequence placed;
    private final StepTimer timer;
    private final StockLevel[] levels;

    /** By task that leads: its changeover and setup. */
    private final long[] preparations;

    /** In a rerun, the times that each task turns out to take. */
    private @Nullable Function<Task, Mode> actual;

    // Of the last probe.
    private Mode mode;
    private int leader;
    private long ready;
    private boolean keepsProbe;

    CoupledPlacer(PartialSchedule board, Links links, Map<Task, List<Placement.Stint>> facts) {
        this.board = board;
        this.links = links;
        model = board.model;
        placed = board.placed;
        timer = board.timer;
        lines = new MachineLines(model);
        ties = new Ties(model, links, lines, placed);
        levels = links.stock.levels();
        preparations = new long[model.tasks.length];
        staff = new ArrayList<>(Collections.nCopies(model.tasks.length, List.of()));
        mode = Mode.NOTHING;
        facts.forEach((fact, stints) -> staff.set(fact.id, stints));
        // Only the last on a machine can block it.
        facts.keySet().stream()
                .sorted(Comparator.comparing(Task::isOnKnownMachine)
                        .thenComparing(fact -> fact.state instanceof StepState.Running)
                        .thenComparingLong(fact -> placed.starts[fact.id])
                        .thenComparingLong(placed::end)
                        .thenComparingInt(fact -> fact.id))
                .forEach(this::addFact);
        for (int lot = 0; lot < model.lots(); lot++) {
            if (model.stocks(lot) && links.openOnRoute[model.graph.lotBegin(lot)] == 0) {
                levels[links.stock.made[lot]].add(board.completion(lot), links.stock.madeAmounts[lot]);
            }
        }
    }

    private void addFact(Task fact) {
        Mode option = model.options[fact.id][0];
        int before = lines.lastOn(option.machine());
        boolean together = before != Task.NONE
                && placed.starts[before] == placed.starts[fact.id]
                && model.isOven(option.machine());
        ties.takenUp[fact.id] = placed.starts[fact.id];
        lines.add(fact.id, option, together ? lines.leaders[before] : fact.id);
    }

    /** From now on tasks take these times, and an unbroken one that then fits nowhere pauses. */
    void rerun(Function<Task, Mode> times) {
        actual = times;
    }

    /** The pieces of a share of a split step; empty for a step that is worked whole. */
    Optional<BigDecimal> shareOf(Task task) {
        if (task.isShare()) {
            return Optional.of(placed.wishes[task.id].shareOf(task.pieces));
        }
        BigDecimal others = BigDecimal.ZERO;
        for (int arc = links.shares.begin(task.id); arc < links.shares.end(task.id); arc++) {
            others = others.add(placed.wishes[links.shares.at(arc)].shareOf(task.pieces));
        }
        return others.signum() == 0 ? Optional.empty() : Optional.of(task.pieces.subtract(others));
    }

    /** Leaves a task's times in the timer. It joins a load that is to wait for it only if {@code mayDelay}. */
    void probe(Task task, int option, boolean mayDelay) {
        Wish wish = placed.wishes[task.id];
        Mode whole = model.options[task.id][option];
        if (task.isShare() && wish.pieces() == 0) {
            leader = Task.NONE;
            mode = whole.bare();
            timer.set(task, Mode.NOTHING, LONG_AGO, LONG_AGO, LONG_AGO);
            timer.machineFree = board.machineFree(whole.machine());
            return;
        }
        Optional<BigDecimal> share = shareOf(task);
        mode = actual != null ? actual.apply(task) : share.isEmpty() ? whole : model.share(task, option, share.get());
        long free = Math.max(Math.max(task.earliest, covered(task)), Math.max(wish.notBefore(), wish.delayedTo()));
        long arrived = board.arrival(task, mode);
        ready = Math.max(free, arrived);
        leader = wish.load() == Wish.Load.NEVER ? Task.NONE : lines.loadFor(task, mode);
        if (leader != Task.NONE && joins(task, mayDelay && wish.load() == Wish.Load.AWAITED)) {
            timer.set(task, mode, placed.starts[leader], placed.setupEnds[leader], placed.end(model.tasks[leader]));
            timer.machineFree = Math.max(timer.machineFree, board.machineFree(mode.machine()));
            timer.takenUp = ties.takenUp[leader];
        } else {
            leader = task.id;
            fit(
                    task,
                    Math.max(free, Math.max(board.machineFree(mode.machine()), ties.unblocked(mode.machine(), task))),
                    arrived);
        }
    }

    private long covered(Task task) {
        // The first share takes the needs of all.
        return task.isShare() && links.stock.materials[task.lead].length > 0
                ? placed.starts[task.lead]
                : links.stock.covered(task.id, levels);
    }

    /** Whether a task that is placed has taken more than there ever is. */
    boolean lacksStock(Task task) {
        return IntStream.of(links.stock.materials[task.id]).anyMatch(material -> levels[material].spares(0) >= NEVER);
    }

    private boolean joins(Task task, boolean awaited) {
        Task first = model.tasks[leader];
        if (placed.end(first) >= NEVER) {
            return false;
        }
        if (task.operation.unbroken() && !first.operation.unbroken() && actual == null) {
            ready = Math.max(ready, pastPause(first));
        }
        return ready <= placed.starts[leader] || (awaited && ready < NEVER && !first.pinned);
    }

    /** The next start to try for a load that pauses; its own if it does not. */
    private long pastPause(Task first) {
        Mode led = lines.modes[first.id];
        long start = placed.starts[first.id];
        long setupEnd = placed.setupEnds[first.id];
        long resumed = Math.max(setupEnd, ties.takenUp[first.id]);
        long open = UnbrokenRule.nextStart(led, start, setupEnd, placed.end(first));
        if (open > start || (setupEnd - start == preparations[first.id] && placed.end(first) - resumed == led.work())) {
            return open;
        }
        // It has lost its people to other work.
        return staff.get(first.id).stream().mapToLong(Placement.Stint::to).min().orElse(NEVER);
    }

    private void fit(Task task, long free, long arrived) {
        if (task.staffed) {
            timer.staff().wish = placed.wishes[task.id];
        }
        timer.wishedStart = placed.wishes[task.id].start();
        long changeover = board.changeover(task, mode);
        preparations[task.id] = changeover + mode.setup();
        timer.fitArriving(task, mode, free, arrived, changeover, placed.times);
        if (timer.end >= NEVER && actual != null) {
            timer.fitWithPauses(task, mode, free, arrived, changeover, placed.times);
        }
    }

    /** The next task to be placed is the one that was just probed, so it need not be timed again. */
    void keepProbe() {
        keepsProbe = true;
    }

    /** Places a task, and raises its objections to those before it. */
    void place(Task task, int option, boolean mayDelay, Ties.Objection objection) {
        if (!keepsProbe) {
            probe(task, option, mayDelay);
        }
        keepsProbe = false;
        int id = task.id;
        board.push(task, option, leader == id ? mode : mode.bare());
        if (leader != Task.NONE) {
            lines.add(id, mode, leader);
            ties.takenUp[id] = timer.takenUp;
            staff.set(
                    id,
                    leader != id
                            ? staff.get(leader)
                            : task.staffed ? timer.staff().lastBooked() : List.of());
        }
        changeStock(task, true);
        if (leader == Task.NONE || placed.end(task) >= NEVER) {
            return;
        }
        if (task.isShare() && sharesMachine(task)) {
            board.addFault(SAME_MACHINE);
        }
        long needed = ready;
        if (leader != id && needed > placed.starts[id]) {
            objection.to(model.tasks[leader], needed - placed.starts[id], () -> needed);
        } else {
            ties.check(task, objection);
        }
    }

    private boolean sharesMachine(Task share) {
        return IntStream.concat(IntStream.of(share.lead), IntStream.of(links.shares.of(share.lead)))
                .anyMatch(other ->
                        other != share.id && lines.has(other) && lines.modes[other].machine() == mode.machine());
    }

    /** Before the board takes the task back. */
    void remove(Task task) {
        changeStock(task, false);
        if (lines.has(task.id)) {
            lines.remove(task.id);
        }
    }

    private void changeStock(Task task, boolean adds) {
        StockNeeds stock = links.stock;
        for (int need = 0; need < stock.materials[task.id].length; need++) {
            change(stock.materials[task.id][need], placed.starts[task.id], -stock.amounts[task.id][need], adds);
        }
        if (stock.made[task.lot] != Task.NONE && board.placedOf(task.lot) == links.openOnRoute[task.id]) {
            change(stock.made[task.lot], board.completion(task.lot), stock.madeAmounts[task.lot], adds);
        }
    }

    private void change(int material, long tick, long amount, boolean adds) {
        if (adds) {
            levels[material].add(tick, amount);
        } else {
            levels[material].remove(tick, amount);
        }
    }
}
