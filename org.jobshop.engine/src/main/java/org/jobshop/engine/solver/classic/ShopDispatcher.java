package org.jobshop.engine.solver.classic;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.graph.NodeHeap;
import org.jobshop.engine.timing.graph.RouteChoice;

/**
 * Dispatches any shop in time order. Whenever a machine is free, the best-ranked task that can start on it then is placed,
 * on whichever of its machines ends it first. Pinned tasks and those before them go ahead of the rule.
 */
public final class ShopDispatcher {
    private static final long ASLEEP = Long.MAX_VALUE;
    // When so many of the best tasks cannot start, the machine waits for one of them.
    private static final int MOST_TRIED = 24;

    // Puts the tasks that lead to a pin before all others, in the order of their deadlines.
    private static final double PIN_RANK = 1e30;
    private static final double PIN_SCALE = 1e9;

    private final PartialSchedule board;
    private final TaskModel model;
    private final IntPredicate wanted;
    private final PinGuard guard;
    private final MachineQueue[] queues;
    private final long[] wakes;
    private final boolean[] heldForPin;
    private final NodeHeap alarms = new NodeHeap();
    private final NodeHeap contest = new NodeHeap();
    private final int[] proposals;
    private final Priority rule;
    private final Outlook outlook;
    private final int[] waiting;
    private long placedAt;
    private int left;
    private long clock;
    private boolean guarded = true;
    private boolean loading;

    private ShopDispatcher(PartialSchedule board, Outlook outlook, Priority rule, IntPredicate wanted) {
        this.board = board;
        this.wanted = wanted;
        this.rule = rule;
        this.outlook = outlook;
        model = board.model;
        guard = new PinGuard(board);
        Priority priority = (on, task, option, now) ->
                task.pinned || outlook.pinDeadline[task.id] - (double) now < rule.pinAllowance()
                        ? (task.pinned ? -2 * PIN_RANK : -PIN_RANK) + outlook.pinDeadline[task.id] * PIN_SCALE
                        : rule.rank(on, task, option, now);
        queues = new MachineQueue[model.machineHours.length];
        Arrays.setAll(queues, machine -> new MachineQueue(board, machine, priority));
        wakes = new long[queues.length];
        Arrays.fill(wakes, ASLEEP);
        heldForPin = new boolean[queues.length];
        proposals = new int[queues.length];
        waiting = new int[model.tasks.length];
    }

    /** Places every task of these routes that the board lacks. It may miss pins. */
    public static void fill(PartialSchedule board, int[] routes, Outlook outlook, Priority rule) {
        new ShopDispatcher(board, outlook, rule, on(board.model, routes)).run();
    }

    /** Takes back all but the first tasks, and fills the board again with all that leads to a pin placed first. */
    public static void refillForPins(PartialSchedule board, int kept, int[] routes, Outlook outlook, Priority rule) {
        board.seek(kept, board.placed);
        new ShopDispatcher(board, outlook, rule, on(board.model, routes).and(outlook::leadsToPin)).run();
        fill(board, routes, outlook, rule);
    }

    private static IntPredicate on(TaskModel model, int[] routes) {
        return id -> model.tasks[id].route == routes[model.tasks[id].lot];
    }

    /** Each lot's route with the least total time, among those that the shop's hours allow. */
    public static int[] quickestRoutes(TaskModel model) {
        long[] starts =
                model.graph.hasChoice() ? new Relaxation(new PartialSchedule(model)).compute(0).starts : new long[0];
        return IntStream.range(0, model.lots())
                .map(lot -> RouteChoice.cheapest(
                        model.graph, lot, id -> (double) (starts[id] < NEVER ? model.leastTicks(id) : NEVER)))
                .map(model.graph::route)
                .toArray();
    }

    private void run() {
        for (int id : model.open) {
            if (isToPlace(id)) {
                left++;
                for (int arc = model.predecessors.begin(id); arc < model.predecessors.end(id); arc++) {
                    waiting[id] += isToPlace(model.predecessors.at(arc)) ? 1 : 0;
                }
                if (waiting[id] == 0) {
                    enqueue(model.tasks[id]);
                }
            }
        }
        while (left > 0) {
            if (alarms.isEmpty()) {
                // What a pin waits for is itself held back for a pin.
                guarded = false;
                wakeHeld();
            }
            clock = alarms.peekKey();
            while (!alarms.isEmpty() && alarms.peekKey() == clock) {
                int machine = alarms.poll();
                if (wakes[machine] == clock) {
                    wakes[machine] = ASLEEP;
                    propose(machine);
                }
            }
            settle();
        }
    }

    private boolean isToPlace(int id) {
        return wanted.test(id) && !board.isPlaced(id);
    }

    private void enqueue(Task task) {
        for (Mode option : model.options[task.id]) {
            long heldUntil = outlook.leadsToPin(task.id) ? 0 : rule.heldUntil(board, task, option);
            long arrival = Math.min(NEVER, Math.max(heldUntil, board.arrival(task, option)));
            queues[option.machine()].add(task, arrival);
            wake(option.machine(), arrival);
        }
    }

    private void wake(int machine, long time) {
        long free = time == ASLEEP ? ASLEEP : Math.max(time, board.machineFree(machine));
        if (free < wakes[machine]) {
            wakes[machine] = free;
            alarms.add(free, machine);
        }
    }

    private void wakeHeld() {
        for (int machine = 0; machine < queues.length; machine++) {
            if (heldForPin[machine]) {
                heldForPin[machine] = false;
                wake(machine, Math.min(clock, NEVER));
            }
        }
    }

    /** Machines that are free together may want the same resource or task, so the best proposal goes first. */
    private void settle() {
        while (!contest.isEmpty()) {
            int machine = contest.poll();
            Task task = model.tasks[proposals[machine]];
            if (!board.isPlaced(task.id) && canStart(task, allows(task, queues[machine].optionOf(task.id)))) {
                place(task);
            }
            wake(machine, clock);
        }
    }

    private boolean canStart(Task task, boolean allowed) {
        return task.pinned || (allowed && board.timer.start <= clock);
    }

    private void propose(int machine) {
        if (board.machineFree(machine) > clock) {
            wake(machine, clock);
            return;
        }
        MachineQueue queue = queues[machine];
        int present = queue.rankAt(clock);
        long next = queue.nextArrival();
        for (int tried = Math.min(present, MOST_TRIED); tried > 0; tried--) {
            Task task = queue.next();
            Mode option = queue.optionOf(task.id);
            // A whole probe of each task that waits for people would take most of the time.
            long staffed = task.staffed && !task.pinned ? board.staffedFrom(option, clock, placedAt) : clock;
            if (staffed > clock && staffed < NEVER) {
                next = Math.min(next, staffed);
                continue;
            }
            boolean allowed = allows(task, option);

            if (canStart(task, allowed)) {
                proposals[machine] = task.id;
                contest.add(queue.lastRank(), machine);
                return;
            }
            heldForPin[machine] |= !allowed;
            next = allowed ? Math.min(next, board.timer.start) : next;
        }
        wake(machine, next);
    }

    private boolean allows(Task task, Mode option) {
        board.probe(task, option);
        return !guarded || board.timer.end >= NEVER || !guard.objectsTo(option);
    }

    private void place(Task task) {
        Mode[] options = model.options[task.id];
        int best = 0;
        long end = Long.MAX_VALUE;
        for (int option = 0; options.length > 1 && option < options.length; option++) {
            if (allows(task, options[option]) && board.timer.end < end) {
                end = board.timer.end;
                best = option;
            }
        }
        board.place(task, best);
        placedAt = clock;
        guarded = true;
        left--;
        for (int arc = model.successors.begin(task.id); arc < model.successors.end(task.id); arc++) {
            int next = model.successors.at(arc);
            if (isToPlace(next) && --waiting[next] == 0) {
                enqueue(model.tasks[next]);
            }
        }
        if (model.isCoupled()) {
            follow(task, options[best]);
        }
        if (task.pinned) {
            wakeHeld();
        }
    }

    /** Fills the load that a task has begun, keeps its lot going where that must not wait, and looks for takers of what it has made. */
    private void follow(Task task, Mode option) {
        if (option.station().fill() != null && !loading) {
            fillLoad(task, queues[option.machine()]);
        }
        for (int next : model.successors.of(task.id)) {
            if (model.isTied(task.id, next)
                    && isToPlace(next)
                    && waiting[next] == 0
                    && !loading
                    && hasStock(model.tasks[next])) {
                place(model.tasks[next]);
            }
        }
        for (int machine = 0; model.stocks(task.lot) && machine < queues.length; machine++) {
            wake(machine, clock);
        }
    }

    private boolean hasStock(Task task) {
        return model.materialsOf(task.id).length == 0
                || board.probe(task, model.options[task.id][board.quickest(task)]) < NEVER;
    }

    private void fillLoad(Task leader, MachineQueue queue) {
        List<Task> present =
                Stream.generate(queue::next).limit(queue.rankAt(clock)).toList();
        List<Task> joined = new ArrayList<>();
        loading = true;
        for (Task task : present) {
            Mode option = queue.optionOf(task.id);
            if (option.station().fill() != null
                    && board.probe(task, option) < NEVER
                    && board.timer.start == board.placed.starts[leader.id]) {
                place(task);
                joined.add(task);
            }
        }
        loading = false;
        joined.forEach(task -> follow(task, Mode.NOTHING));
    }
}
