package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;
import org.jobshop.engine.timing.graph.Adjacency;
import org.jobshop.engine.timing.graph.NodeHeap;
import org.jobshop.engine.timing.graph.OperationGraph;
import org.jspecify.annotations.Nullable;

/** A shop as flat arrays of tasks, with every route that a lot may take. It never changes, so threads can share it. */
public final class TaskModel {
    public final Shop shop;
    public final OperationGraph graph;
    public final Task[] tasks;
    public final Mode[][] options;

    /** Among the tasks that have not begun, within and between lots. */
    public final Adjacency predecessors;

    public final Adjacency successors;

    /** For each lot, the slots of which the latest is its completion, route by route. */
    public final Adjacency exits;

    /** The task that each slot belongs to. */
    public final int[] slotOwners;

    /** The tasks that have not begun, each after its predecessors. */
    public final int[] open;

    public final OpenHours[] machineHours;
    public final OpenHours[] resourceHours;

    /** When each person is at work. */
    public final OpenHours[] presence;

    /** Null unless the shop has a {@link Feature#COUPLING} feature. */
    final @Nullable Links links;

    /** Each machine's pinned tasks, by their pins. */
    public final Adjacency pins;

    final List<String> families;
    final int[] firstFamilies;
    final Changeovers[] changeovers;

    /** The bits of the {@link TimingRules} that some task needs. */
    final int rules;

    private final boolean[] isExit;

    private TaskModel(Shop shop, OperationGraph graph, boolean coupled) {
        this.graph = graph;
        this.shop = shop;
        TimingRules.SUPPORT.require(shop);
        KnownWork known = KnownWork.of(shop);
        Map<String, Integer> numbers = new LinkedHashMap<>();
        shop.lots().forEach(lot -> lot.family().ifPresent(name -> numbers.putIfAbsent(name, numbers.size())));
        shop.machines()
                .forEach(machine ->
                        machine.traits().family().ifPresent(name -> numbers.putIfAbsent(name, numbers.size())));
        families = List.copyOf(numbers.keySet());
        int machines = shop.machines().size();
        changeovers = IntStream.range(0, machines)
                .mapToObj(machine -> new Changeovers(
                        shop.machines().get(machine), numbers, known.families().on(machine)))
                .toArray(Changeovers[]::new);
        firstFamilies = Arrays.stream(changeovers).mapToInt(Changeovers::first).toArray();
        tasks = TaskList.of(shop, graph, known, numbers);
        rules = Arrays.stream(tasks).mapToInt(task -> task.rules).reduce(0, (some, more) -> some | more);
        slotOwners = new int[tasks.length == 0 ? 0 : tasks[tasks.length - 1].lastSlot + 1];
        for (Task task : tasks) {
            Arrays.fill(slotOwners, task.endSlot, task.lastSlot + 1, task.id);
        }
        ShopHours hours = ShopHours.of(shop);
        machineHours = IntStream.range(0, machines).mapToObj(hours::machine).toArray(OpenHours[]::new);
        resourceHours = IntStream.range(0, shop.resources().size())
                .mapToObj(hours::resource)
                .toArray(OpenHours[]::new);
        presence =
                IntStream.range(0, shop.people().size()).mapToObj(hours::person).toArray(OpenHours[]::new);
        TaskArcs arcs = new TaskArcs(graph, tasks);
        links = coupled || Feature.COUPLING.stream().anyMatch(Extent.ofLots(shop)::uses)
                ? new Links(shop, tasks, arcs.inRoute)
                : null;
        exits = arcs.exits;
        options = Arrays.stream(tasks)
                .map(new TaskModes(shop, hours, tasks, arcs)::of)
                .toArray(Mode[][]::new);
        open = IntStream.range(0, graph.nodes())
                .map(graph::inOrder)
                .filter(node -> !graph.isGate(node) && !tasks[node].state.begun())
                .toArray();
        predecessors = openArcs(false);
        successors = openArcs(true);
        TaskArcs.Pairs pinned = new TaskArcs.Pairs();
        Arrays.stream(tasks)
                .filter(task -> task.pinned)
                .sorted(Comparator.comparingLong(Task::pin))
                .forEach(task -> pinned.add(options[task.id][0].machine(), task.id));
        pins = pinned.byFirst(machines);
        isExit = new boolean[tasks.length];
        IntStream.range(0, lots())
                .flatMap(lot -> IntStream.of(exits.of(lot)))
                .forEach(slot -> isExit[slotOwners[slot]] = true);
    }

    public static TaskModel of(Shop shop) {
        return new TaskModel(shop, OperationGraph.of(SplitShop.of(shop)), false);
    }

    /** With only the routes that are in a graph, whose shop splits no step. */
    public static TaskModel of(OperationGraph graph) {
        return new TaskModel(graph.shop(), graph, false);
    }

    /** With only the routes that a schedule takes. */
    public static TaskModel of(Schedule schedule) {
        int[] routes = new int[schedule.shop().lots().size()];
        Arrays.setAll(routes, lot -> schedule.shop().routesOf(lot).get(0));
        schedule.placements().forEach(placement -> routes[placement.lot()] = placement.route());
        return new TaskModel(schedule.shop(), OperationGraph.of(SplitShop.of(schedule.shop()), routes), false);
    }

    /** The same, but its boards follow wishes even if nothing couples the steps. */
    TaskModel coupled() {
        return isCoupled() ? this : new TaskModel(shop, graph, true);
    }

    public int lots() {
        return graph.lotCount();
    }

    /** When a lot is complete, given the times by slot. */
    public long completion(int lot, long[] times) {
        long completion = Schedule.LONG_AGO;
        for (int exit = exits.begin(lot); exit < exits.end(lot); exit++) {
            completion = Math.max(completion, times[exits.at(exit)]);
        }
        return completion;
    }

    /** Whether a step has yet to begin and cannot go to a supplier. Its shares count with it. */
    public boolean needsOwnMachine(int task) {
        return !tasks[task].state.begun()
                && !tasks[task].isShare()
                && Arrays.stream(options[task])
                        .noneMatch(option -> option.station().outside());
    }

    /** Whether a task's end can be its lot's completion. */
    public boolean isExit(int task) {
        return isExit[task];
    }

    boolean isOven(int machine) {
        return shop.machines().get(machine).traits().holds().isPresent();
    }

    public boolean hasChangeovers(int machine) {
        return !changeovers[machine].isEmpty();
    }

    /** The ticks that a machine needs between two families, either of which may be NONE. */
    public long changeover(int machine, int fromFamily, int toFamily) {
        return changeovers[machine].between(fromFamily, toFamily);
    }

    /** The first task of one of a lot's routes. */
    public int firstOf(int lot, int route) {
        return graph.firstOf(lot, route);
    }

    /** The index of a task's option on this machine. */
    public int optionOn(int task, int machine) {
        int option = 0;
        while (options[task][option].machine() != machine) {
            option++;
        }
        return option;
    }

    /** How often the work of a task is cut by batches, on average. */
    public double meanCuts() {
        return Arrays.stream(open)
                .mapToObj(id -> options[id][0].flow())
                .mapToInt(flow -> flow == null ? 0 : flow.cuts())
                .average()
                .orElse(0);
    }

    /** The least setup and work among a task's options. */
    public long leastTicks(int task) {
        long least = Long.MAX_VALUE;
        for (Mode option : options[task]) {
            least = Math.min(least, option.ticks());
        }
        return least;
    }

    /** The open tasks that are taken, by their keys, least first; but each comes after those of its predecessors that are taken. */
    public IntStream inOrder(IntToLongFunction keys, IntPredicate taken) {
        int[] waiting = new int[tasks.length];
        NodeHeap ready = new NodeHeap();
        for (int task : open) {
            for (int arc = predecessors.begin(task); arc < predecessors.end(task); arc++) {
                waiting[task] += taken.test(predecessors.at(arc)) ? 1 : 0;
            }
            if (waiting[task] == 0 && taken.test(task)) {
                ready.add(keys.applyAsLong(task), task);
            }
        }
        IntStream.Builder order = IntStream.builder();
        while (!ready.isEmpty()) {
            int task = ready.poll();
            order.add(task);
            for (int arc = successors.begin(task); arc < successors.end(task); arc++) {
                int next = successors.at(arc);
                if (--waiting[next] == 0 && taken.test(next)) {
                    ready.add(keys.applyAsLong(next), next);
                }
            }
        }
        return order.build();
    }

    /** Whether its steps are coupled, so that only a whole {@link PartialSchedule} can time them. */
    public boolean isCoupled() {
        return links != null;
    }

    /** Whether a task should come soon after one of its predecessors, because of {@code within}, {@code blocks} or a split. */
    public boolean isTied(int before, int after) {
        Task earlier = tasks[before];
        Task later = tasks[after];
        return links != null
                && earlier.lot == later.lot
                && (later.lead == before
                        || later.operation.handling().within().isPresent()
                        || earlier.operation.handling().blocks());
    }

    /** Whether two tasks in these options may share an oven's load, if it has room. */
    public boolean mayShareLoad(Task one, Mode itsMode, Task other, Mode othersMode) {
        Station station = itsMode.station();
        return station.fill() != null
                && othersMode.station().fill() != null
                && itsMode.machine() == othersMode.machine()
                && one.family == other.family
                && station.uses().size() == othersMode.station().uses().size()
                && station.uses().containsAll(othersMode.station().uses());
    }

    /** The further shares of a split step. */
    public int[] sharesOf(int lead) {
        return links == null ? new int[0] : links.shares.of(lead);
    }

    /** The materials that a task takes from stock. */
    public int[] materialsOf(int task) {
        return links == null ? new int[0] : links.stock.materials[task];
    }

    /** Whether a lot adds to the stock of a material. */
    public boolean stocks(int lot) {
        return links != null && links.stock.made[lot] != Task.NONE;
    }

    /** A task's option for so many of a split step's pieces. */
    public Mode share(Task task, int option, BigDecimal pieces) {
        Mode whole = options[task.lead][option];
        return whole.taking(
                whole.setup(), task.operation.on(whole.machine()).orElseThrow().work(pieces));
    }

    /** An option with the times that no split and no load can beat. */
    public Mode atLeast(Task task, Mode option) {
        if (option.station().fill() != null) {
            // The load is timed as another lot, which may divide its time otherwise between setup and work.
            return option.taking(0, option.station().ahead() ? 0 : option.ticks());
        }
        return task.state instanceof StepState.Open && task.operation.handling().split() > 1
                ? option.taking(option.setup(), option.work() / SplitShop.shares(task.operation))
                : option;
    }

    private Adjacency openArcs(boolean forward) {
        TaskArcs.Pairs pairs = new TaskArcs.Pairs();
        for (int id : open) {
            if (tasks[id].isShare()) {
                pairs.add(forward ? tasks[id].lead : id, forward ? id : tasks[id].lead);
            }
            int previous = Task.NONE;
            for (int slot : options[id][0].gates()) {
                int before = slotOwners[slot];
                if (before != previous && !tasks[before].state.begun()) {
                    pairs.add(forward ? before : id, forward ? id : before);
                }
                previous = before;
            }
        }
        return pairs.byFirst(tasks.length);
    }
}
