package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that grows and shrinks like a stack, on top of the facts. A task goes after the last one on its machine,
 * and into the first gap that its resources leave. The caller places each task after its predecessors.
 *
 * <p>A task that is not placed ends {@code LONG_AGO}, so the routes that are not taken hold nothing up. A task that misses
 * its pin is placed late, and one that fits nowhere at {@code NEVER}: both count as {@link #faults}.
 *
 * <p>In a coupled shop it also follows the {@link Wish} of each task, and placing one may delay others.
 */
public final class PartialSchedule {
    /** The fault of a task that fits nowhere. It outweighs any lateness at a pin. */
    public static final double NOWHERE = 1e15;

    /** A search for people takes about as long. */
    public static final long WORK_PER_PLACEMENT = 6;

    private static final int ENTRY = 2;

    public final TaskModel model;
    public final Sequence placed;

    /** Holds the answer of the last {@link #probe}. */
    public final StepTimer timer;

    private long placements;

    private final long[] times;
    private final boolean[] isPlaced;
    private final int[] placedOfLot;
    private final long[] machineFree;
    private final int[] machineFamily;
    // By position: what the placement replaced.
    private final long[] freeBefore;
    // By position: the machine, and the family that it had.
    private final int[] log;
    private final double[] faults;

    // Null unless the shop is coupled.
    private final @Nullable CoupledPlacer placer;
    private final @Nullable Delays delays;

    public PartialSchedule(TaskModel model) {
        this(model, task -> model.options[task.id][0]);
    }

    /** With other times for the facts that are still running. */
    PartialSchedule(TaskModel model, Function<Task, Mode> factModes) {
        this.model = model;
        placed = new Sequence(model);
        times = placed.times;
        Arrays.fill(times, LONG_AGO);
        isPlaced = new boolean[model.tasks.length];
        placedOfLot = new int[model.lots()];
        timer = new StepTimer(model.rules, new TimingRules.Plant(model.shop.resources(), List.of(model.presence)));
        machineFree = new long[model.machineHours.length];
        machineFamily = model.firstFamilies.clone();
        freeBefore = new long[model.open.length];
        log = new int[ENTRY * model.open.length];
        faults = new double[model.open.length + 1];
        for (Task task : model.tasks) {
            task.state.waiting().ifPresent(wait -> Facts.time(task, wait, times));
        }
        Map<Task, List<Placement.Stint>> facts = placeFacts(factModes);
        Links links = model.links;
        placer = links == null ? null : new CoupledPlacer(this, links, facts);
        delays = placer == null ? null : new Delays(this, placer);
    }

    private static boolean hasTimes(StepState state) {
        return state instanceof StepState.Done || state instanceof StepState.Running;
    }

    /** Returns the stints of each. */
    private Map<Task, List<Placement.Stint>> placeFacts(Function<Task, Mode> modes) {
        Map<Task, Mode> facts = new LinkedHashMap<>();
        for (int place = 0; place < model.graph.nodes(); place++) {
            int node = model.graph.inOrder(place);
            if (!model.graph.isGate(node) && hasTimes(model.tasks[node].state)) {
                Task fact = model.tasks[node];
                Facts.time(model, fact, facts.computeIfAbsent(fact, modes), timer, times);
                note(fact);
            }
        }
        // Of those that are in an oven together, the last to end leaves its family.
        facts.entrySet().stream()
                .filter(fact -> fact.getKey().state instanceof StepState.Running
                        && fact.getKey().setsFamily(fact.getValue()))
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingLong(placed::end).thenComparingInt(fact -> fact.id)))
                .forEach(fact -> machineFamily[fact.getValue().machine()] = fact.getKey().family);
        BegunLoads loads = new BegunLoads(model, placed, List.copyOf(facts.keySet()));
        Map<Task, List<Placement.Stint>> held = new LinkedHashMap<>();
        facts.forEach((fact, option) -> held.put(fact, placeFact(fact, loads.holding(fact, option))));
        return loads.staff(held);
    }

    private List<Placement.Stint> placeFact(Task task, Mode option) {
        timer.set(task, option, placed.starts[task.id], placed.setupEnds[task.id], placed.end(task));
        if (task.staffed) {
            timer.staff().cover(option, timer, model.shop.timeline().now());
        }
        timer.record(task, option);
        machineFree[option.machine()] = Math.max(machineFree[option.machine()], timer.machineFree);

        faults[0] += timer.end >= NEVER ? NOWHERE : 0;
        return task.staffed ? timer.staff().lastBooked() : List.of();
    }

    /** When a task could start as far as its lot, its pin and its placed predecessors go. */
    public long arrival(Task task, Mode option) {
        return option.arrival(task, times);
    }

    /** What the task would need if it came next on this option's machine. */
    public long changeover(Task task, Mode option) {
        int machine = option.machine();
        return option.instant() ? 0 : model.changeovers[machine].between(machineFamily[machine], task.family);
    }

    /** When a task has arrived and its machine is free. */
    long ready(Task task, Mode option) {
        return Math.max(arrival(task, option), machineFree[option.machine()]);
    }

    /** Times a task as if it were placed next, and returns its end. */
    public long probe(Task task, Mode option) {
        if (placer != null) {
            placer.probe(task, model.optionOn(task.id, option.machine()), false);
            return timer.end;
        }
        timer.fit(task, option, ready(task, option), changeover(task, option), times);
        return timer.end;
    }

    /**
     * An instant, if an option's people may be free for a setup then. Else one before which they will not be.
     *
     * @param since when the caller began to wait
     */
    public long staffedFrom(Mode option, long at, long since) {
        return timer.staff().freeFrom(option, at, since, timer);
    }

    /** The option on which a task would end first. */
    public int quickest(Task task) {
        Mode[] options = model.options[task.id];
        int quickest = 0;
        long end = options.length == 1 ? 0 : probe(task, options[0]);
        for (int option = 1; option < options.length; option++) {
            if (probe(task, options[option]) < end) {
                end = timer.end;
                quickest = option;
            }
        }
        return quickest;
    }

    public void place(Task task, int option) {
        if (delays != null) {
            delays.place(task, option);
        } else {
            probe(task, model.options[task.id][option]);
            push(task, option, model.options[task.id][option]);
        }
    }

    /** The start of a task whose times turn out other than its option's. If it is now too long to be unbroken, it pauses. */
    long probeAs(Task task, Mode actual, long notBefore) {
        long ready = Math.max(notBefore, ready(task, actual));
        long changeover = changeover(task, actual);
        timer.fit(task, actual, ready, changeover, times);
        if (timer.end >= NEVER) {
            // Like one that only just fits, it waits for the start of a stretch.
            OpenHours hours = actual.workHours();
            long from = hours.nextOpen(ready - 1) < ready ? hours.nextClose(ready - 1) : ready;
            timer.fitWithPauses(task, actual, from, LONG_AGO, changeover, times);
        }
        return timer.start;
    }

    /** Places a task at a start that is known to be feasible. On a coupled board, nothing else can be done after this. */
    void placeAt(Task task, int option, Mode mode, long start, long changeover) {
        timer.at(
                task,
                mode,
                start,
                changeover + mode.setup(),
                mode.station().ahead() ? arrival(task, mode) : LONG_AGO,
                times);
        timer.set(task, mode, start, timer.setupEnd, timer.end);
        push(task, option, mode);
    }

    /** Takes back, or copies from a sequence that begins like this board, until this many tasks are placed. */
    public void seek(int size, Sequence source) {
        takeBackTo(size);
        if (delays != null) {
            System.arraycopy(source.wishes, 0, placed.wishes, 0, placed.wishes.length);
            while (placed.size < size) {
                int task = source.order[placed.size];
                delays.placeAsBefore(model.tasks[task], source.options[task]);
            }
        }
        while (placed.size < size) {
            Task task = model.tasks[source.order[placed.size]];
            for (int slot = task.endSlot + 1; slot < task.lastSlot; slot++) {
                times[slot] = source.times[slot];
            }
            int option = source.options[task.id];
            timer.set(
                    task,
                    model.options[task.id][option],
                    source.starts[task.id],
                    source.setupEnds[task.id],
                    source.end(task));
            push(task, option, model.options[task.id][option]);
        }
    }

    /** Takes back the tasks from a position on, and any that were delayed for their sake. Returns how many are left. */
    public int rewind(int position) {
        int cut = delays == null ? Math.min(position, placed.size) : delays.cutAt(position);
        for (int at = cut; at < placed.size && delays != null; at++) {
            placed.wishes[placed.order[at]] = placed.wishes[placed.order[at]].withDelay(LONG_AGO);
        }
        takeBackTo(cut);
        return cut;
    }

    void takeBackTo(int size) {
        while (placed.size > size) {
            takeBack();
        }
    }

    public void takeBack() {
        if (placer != null) {
            placer.remove(model.tasks[placed.order[placed.size - 1]]);
        }
        int position = --placed.size;
        int entry = ENTRY * position;
        machineFree[log[entry]] = freeBefore[position];
        machineFamily[log[entry]] = log[entry + 1];
        Task task = model.tasks[placed.order[position]];
        times[task.endSlot] = LONG_AGO;
        times[task.lastSlot] = LONG_AGO;
        placedOfLot[task.lot]--;
        isPlaced[task.id] = false;
        timer.undo(task);
    }

    /** Places a task at the timer's times. */
    void push(Task task, int option, Mode chosen) {
        placements++;
        int machine = chosen.machine();
        int position = placed.size++;
        placed.order[position] = task.id;
        placed.options[task.id] = option;
        placedOfLot[task.lot]++;
        freeBefore[position] = machineFree[machine];
        log[ENTRY * position] = machine;
        log[ENTRY * position + 1] = machineFamily[machine];
        note(task);
        timer.record(task, chosen);
        if (timer.end >= NEVER) {
            Arrays.fill(times, task.endSlot, task.lastSlot, NEVER);
            faults[position + 1] = faults[position] + NOWHERE;
            return;
        }
        faults[position + 1] = faults[position] + (double) timer.violation(task);
        machineFree[machine] = timer.machineFree;
        if (task.setsFamily(chosen)) {
            machineFamily[machine] = task.family;
        }
    }

    /** Counts against the task that was placed last. */
    void addFault(double fault) {
        faults[placed.size] += fault;
    }

    private void note(Task task) {
        isPlaced[task.id] = true;
        placed.starts[task.id] = timer.start;
        placed.setupEnds[task.id] = timer.setupEnd;
        times[task.endSlot] = timer.end;
        times[task.lastSlot] = timer.end + task.wait;
    }

    /** The first task that is pinned on a machine and has yet to be placed there, or NONE. */
    public int nextPin(int machine) {
        int low = model.pins.begin(machine);
        int high = model.pins.end(machine);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (isPlaced[model.pins.at(middle)]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < model.pins.end(machine) ? model.pins.at(low) : Task.NONE;
    }

    /** 0 when all that is placed is feasible; otherwise a measure of how far it is from that. */
    public double faults() {
        return faults[placed.size];
    }

    /** Its placements and its searches for people so far, in the units in which every search counts its work. */
    public long work() {
        return WORK_PER_PLACEMENT * (placements + timer.work);
    }

    /** Those of the tasks before a position. */
    public double faultsBefore(int position) {
        return faults[position];
    }

    /** For a coupled shop. */
    CoupledPlacer placer() {
        return Objects.requireNonNull(placer);
    }

    public boolean isPlaced(int task) {
        return isPlaced[task];
    }

    /** How many of a lot's tasks are placed, facts aside. */
    public int placedOf(int lot) {
        return placedOfLot[lot];
    }

    public long machineFree(int machine) {
        return machineFree[machine];
    }

    public int machineFamily(int machine) {
        return machineFamily[machine];
    }

    public ResourceProfile holds(int resource) {
        return timer.profile(resource);
    }

    /** For a lot whose tasks are all placed. */
    public long completion(int lot) {
        return model.completion(lot, times);
    }

    public long[] completions() {
        return IntStream.range(0, model.lots()).mapToLong(this::completion).toArray();
    }

    /** The facts and what is placed. */
    public Schedule schedule() {
        List<Placement> placements = new ArrayList<>();
        for (Task task : model.tasks) {
            if (isPlaced[task.id] && (placer == null || placer.lines.has(task.id))) {
                int machine = model.options[task.id][placed.options[task.id]].machine();
                placements.add(new Placement(
                        task.lot,
                        task.route,
                        task.step,
                        machine,
                        placed.starts[task.id],
                        placed.end(task),
                        placer == null ? Optional.empty() : placer.shareOf(task),
                        placer == null ? List.of() : placer.staff.get(task.id)));
            }
        }
        return new Schedule(model.shop, placements);
    }
}
