package org.jobshop.engine.solver.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.BegunLoads;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/**
 * What is given before any step is planned: the work that has begun, and the scale of time. The model counts in
 * <em>grains</em>, the most ticks that divide every time in the shop.
 */
final class Frame {
    /** The solver reports its objective as a double, which holds every whole number up to here. */
    static final double MOST_COST = 0x1p53;
    // The solver wants the ranges of all its variables to add up within a long.
    private static final double MOST_RANGES = 0x1p61;
    private static final int VARIABLES_PER_OPTION = 4;
    private static final int VARIABLES_PER_COUPLED_OPTION = 16;

    final TaskModel model;
    /** Holds the facts and nothing else. */
    final PartialSchedule facts;

    final List<Pool> pools;

    private final BegunLoads loads;
    private final boolean coupled;
    private final BitSet skills = new BitSet();

    /** By machine, the families that it may have before a step. */
    private final List<Set<Integer>> families = new ArrayList<>();

    private final long[] cleared;
    private long longestTeardown;
    private long grain;
    private double latestGiven;
    private double oneAtATime;

    /** A stint on a started step. New work has to do without that person. */
    record Duty(Placement.Stint stint, Operation.Use use) {}

    Frame(TaskModel model) {
        this.model = model;
        facts = new PartialSchedule(model);
        loads = new BegunLoads(model, facts.placed, timedFacts().toList());
        coupled = model.isCoupled() || Extent.ofLots(model.shop).uses(Feature.TEARDOWNS);
        model.shop.people().forEach(person -> person.skills().forEach(skills::set));
        pools = Pool.allOf(
                model.shop, skills.isEmpty() ? List.of() : allUses().distinct().toList());
        for (int machine = 0; machine < model.shop.machines().size(); machine++) {
            families.add(new HashSet<>(Set.of(facts.machineFamily(machine))));
        }
        cleared = IntStream.range(0, families.size())
                .mapToLong(this::clearedOfFacts)
                .toArray();
        long[] changeovers = model.shop.machines().stream()
                .mapToLong(this::longestChangeover)
                .toArray();
        long options = 1;
        for (Task task : openTasks()) {
            measure(task, changeovers);
            options += model.options[task.id].length;
        }
        timedFacts().forEach(task -> {
            instant(facts.placed.starts[task.id]);
            instant(facts.placed.setupEnds[task.id]);
            instant(facts.placed.end(task));
            instant(facts.placed.end(task) + task.wait);
            longestTeardown = Math.max(longestTeardown, length(task.operation.teardown()));
            // A limit that counts from before time 0 must lie on the scale too.
            after(task)
                    .forEach(next -> next.operation
                            .handling()
                            .within()
                            .ifPresent(within -> length(Math.max(0, facts.placed.end(task) + task.wait + within))));
        });
        startedDuties()
                .forEach(duty ->
                        LongStream.of(duty.stint().from(), duty.stint().to()).forEach(this::instant));
        model.shop.materials().forEach(material -> material.deliveries().forEach(delivery -> instant(delivery.at())));
        for (int lot = 0; lot < model.lots(); lot++) {
            instant(facts.completion(lot));
        }
        grain = Math.max(1, grain);
        if ((double) horizon()
                > Math.min(
                        MOST_COST,
                        MOST_RANGES
                                / (double)
                                        ((coupled ? VARIABLES_PER_COUPLED_OPTION : VARIABLES_PER_OPTION) * options))) {
            throw new RefusedException("The exact method cannot count this shop's span of time in steps of " + grain
                    + " ms. Round the times, or use the search.");
        }
    }

    List<Task> openTasks() {
        return Arrays.stream(model.open)
                .mapToObj(id -> model.tasks[id])
                .filter(task -> !task.isShare())
                .toList();
    }

    /** Whether starting each step as early as its turn allows may break a rule, or lose what the solver has found. */
    boolean isCoupled() {
        return coupled;
    }

    Stream<Task> timedFacts() {
        return Stream.of(model.tasks).filter(Frame::hasTimes);
    }

    /** Whether it is running, or was done at a known time. */
    static boolean hasTimes(Task task) {
        return !task.isShare() && task.state.begun() && !(task.state instanceof StepState.Finished);
    }

    static boolean splits(Task task) {
        return task.state instanceof StepState.Open
                && task.operation.handling().split() > 1
                && task.operation.alternatives().size() > 1;
    }

    Machine.Traits traits(Mode option) {
        return model.shop.machines().get(option.machine()).traits();
    }

    boolean isSkill(Operation.Use use) {
        return skills.get(use.resource());
    }

    /** Of each step that is still to run, on each of its machines. */
    Stream<Operation.Use> allUses() {
        return Stream.of(model.tasks)
                .filter(task -> !task.state.begun() || task.state instanceof StepState.Running)
                .flatMap(task -> Stream.of(model.options[task.id]))
                .flatMap(option -> option.station().uses().stream());
    }

    /** What a fact holds. A load holds everything once. */
    List<Operation.Use> heldBy(Task fact) {
        return loads.heldBy(fact);
    }

    List<Duty> startedDuties() {
        List<Duty> duties = new ArrayList<>();
        for (Placement placed :
                skills.isEmpty() ? List.<Placement>of() : facts.schedule().placements()) {
            for (Operation.Use use : heldBy(model.tasks[model.firstOf(placed.lot(), placed.route()) + placed.step()])) {
                placed.staff().stream()
                        .filter(stint -> stint.skill() == use.resource())
                        .forEach(stint -> duties.add(new Duty(stint, use)));
            }
        }
        return duties;
    }

    /** The steps directly before one on its route. */
    List<Task> before(Task task) {
        return arcs(task)
                .filter(arc -> arc.to() == task.step)
                .map(arc -> model.tasks[task.id - task.step + arc.from()])
                .toList();
    }

    List<Task> after(Task task) {
        return arcs(task)
                .filter(arc -> arc.from() == task.step)
                .map(arc -> model.tasks[task.id - task.step + arc.to()])
                .toList();
    }

    private Stream<Route.Arc> arcs(Task task) {
        return model.shop.route(task.lot, task.route).arcs().stream();
    }

    /** Those that block, of the last step or load that has begun on a machine. */
    List<Task> blockingFacts(int machine) {
        List<Task> here = timedFacts()
                .filter(task -> model.options[task.id][0].machine() == machine)
                .filter(Task::isOnKnownMachine)
                .sorted(Comparator.comparing((Task task) -> task.state instanceof StepState.Running)
                        .thenComparingLong(task -> facts.placed.starts[task.id])
                        .thenComparingLong(facts.placed::end))
                .toList();
        return here.stream()
                .filter(task -> task.operation.handling().blocks())
                .filter(task -> task.state instanceof StepState.Running
                        || loads.loadOf(task).contains(here.get(here.size() - 1)))
                .toList();
    }

    /** The first tick at which the releases, the pin and the facts let a task start on this option's machine. */
    long ready(Task task, Mode option) {
        long ready = traits(option).setsUpAhead() ? task.earliest : facts.arrival(task, option);
        return traits(option).supplier() ? ready : Math.max(ready, cleared[option.machine()]);
    }

    /** When the facts let a machine go, unless it stays blocked for a step that has not begun. */
    private long clearedOfFacts(int machine) {
        long free = facts.machineFree(machine);
        for (Task fact : coupled ? blockingFacts(machine) : List.<Task>of()) {
            for (Task next : after(fact)) {
                if (hasTimes(next)) {
                    free = Math.max(free, facts.placed.starts[next.id] + fact.operation.teardown());
                }
            }
        }
        return free;
    }

    /** In grains, the changeover after this family and the setup. */
    long preparation(int family, Task task, Mode option) {
        boolean changes = !option.instant() && !traits(option).supplier();
        return grains((changes ? model.changeover(option.machine(), family, task.family) : 0) + option.setup());
    }

    /** All that they may add up to, in rising order. */
    long[] preparations(Task task, Mode option) {
        return families.get(option.machine()).stream()
                .mapToLong(family -> preparation(family, task, option))
                .distinct()
                .sorted()
                .toArray();
    }

    long longestTeardown() {
        return longestTeardown;
    }

    long grain() {
        return grain;
    }

    long grains(long ticks) {
        return Math.floorDiv(ticks, grain);
    }

    /** In grains. No schedule in which every step starts as early as it can ends later. */
    long horizon() {
        // The margin outweighs the rounding of the sum.
        return (long) Math.ceil((latestGiven + oneAtATime) / (double) grain * (1 + 1e-9));
    }

    private long longestChangeover(Machine machine) {
        return machine.changeovers().stream()
                .mapToLong(changeover -> length(changeover.ticks()))
                .max()
                .orElse(0);
    }

    private void measure(Task task, long[] changeovers) {
        long longest = 0;
        for (Mode option : model.options[task.id]) {
            families.get(option.machine()).add(task.family);
            instant(ready(task, option));
            instant(facts.arrival(task, option));
            long own = changeovers[option.machine()]
                    + length(option.setup())
                    + length(option.work())
                    + length(task.operation.teardown());
            longest = splits(task) ? longest + own : Math.max(longest, own);
            if (splits(task)) {
                Alternative times = task.operation.on(option.machine()).orElseThrow();
                length(times.work(BigDecimal.ONE));
                length(times.work(ShareRules.rest(task)));
            }
        }
        longestTeardown = Math.max(longestTeardown, task.operation.teardown());
        task.operation.handling().within().ifPresent(this::length);
        if (task.pinned) {
            instant(task.pin());
        }
        oneAtATime += (double) (longest + length(task.wait));
    }

    /** Nothing is planned before time 0, so what lies there needs no place on the scale. */
    private void instant(long tick) {
        latestGiven = Math.max(latestGiven, (double) length(Math.max(0, tick)));
    }

    private long length(long ticks) {
        grain = ArithmeticUtils.gcd(grain, ticks);
        return ticks;
    }
}
