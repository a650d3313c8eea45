package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Support;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** The feasible schedules of a shop as a CP-SAT model, without an objective. */
final class ShopModel {
    static final Support SUPPORT = new Support(
            "The exact method",
            Feature.and(
                    Feature.FIXED_TIMES,
                    Feature.CHANGEOVERS,
                    Feature.PROGRESS,
                    Feature.PINS,
                    Feature.RESOURCES,
                    Feature.TEARDOWNS,
                    Feature.MACHINE_USES,
                    Feature.MACHINE_FAMILIES,
                    Feature.SETUP_AHEAD,
                    Feature.LOADS,
                    Feature.SUPPLIERS,
                    Feature.PEOPLE,
                    Feature.CREWS,
                    Feature.STEP_RELEASES,
                    Feature.WITHIN,
                    Feature.BLOCKING,
                    Feature.SPLITS,
                    Feature.YIELDS,
                    Feature.DEADLINES,
                    Feature.MATERIALS),
            "Use the method search, which handles every shop.");

    final CpModel cp = new CpModel();
    final Frame frame;
    final Variables variables;
    final BoolVar always;

    private final TaskModel model;
    private final long horizon;
    private final Map<Integer, List<Choice>> hints = new HashMap<>();
    private final Map<Task, List<Visit>> visits = new LinkedHashMap<>();
    private final ShareRules shares;
    private final LoadRules loads;
    // By the first task of each route.
    private final Map<Integer, BoolVar> routes = new HashMap<>();
    // By task; null for one that has begun, and for the further shares of a split step.
    private final Step[] steps;

    /** For finding any plan at all. */
    ShopModel(Frame frame) {
        this(frame, Optional.empty(), frame.horizon());
    }

    /** Starts from a feasible schedule. No step starts after the horizon, which is in grains. */
    ShopModel(Frame frame, Optional<Schedule> start, long horizon) {
        this.frame = frame;
        this.horizon = horizon;
        model = frame.model;
        variables = new Variables(cp, start.isPresent());
        always = variables.certainty();
        start.ifPresent(schedule -> Choice.allOf(model, schedule)
                .forEach(each -> hints.computeIfAbsent(each.task().id, id -> new ArrayList<>())
                        .add(each)));
        IntStream.range(0, model.lots()).filter(model.graph::hasChoice).forEach(this::addRoutes);
        steps = new Step[model.tasks.length];
        shares = new ShareRules(frame, variables);
        loads = new LoadRules(frame, variables);
        FlowRules flow = new FlowRules(this);
        for (Task task : frame.openTasks()) {
            steps[task.id] = step(task);
            addVisits(steps[task.id]);
            flow.add(steps[task.id]);
        }
        addEquipment(flow);
        StockRules.add(this);
    }

    Step step(int task) {
        return steps[task];
    }

    /** None for a task that has begun. */
    List<Visit> visits(Task task) {
        return visits.getOrDefault(task, List.of());
    }

    List<Step> openSteps(IntStream tasks) {
        return tasks.mapToObj(id -> steps[id]).filter(Objects::nonNull).toList();
    }

    /** The steps, on all of a lot's routes, whose waits end last. */
    List<Step> lastSteps(int lot) {
        return openSteps(IntStream.of(model.exits.of(lot)).map(slot -> model.slotOwners[slot]));
    }

    /** The end of a step's wait. */
    LinearExpr over(Step step) {
        return LinearExpr.affine(step.end(), 1, frame.grains(step.task().wait));
    }

    /** Reads a solution from the values of its variables. */
    List<Choice> choices(ToLongFunction<LinearArgument> values) {
        List<Choice> choices = new ArrayList<>();
        ToLongFunction<LinearArgument> ticks = time -> values.applyAsLong(time) * frame.grain();
        for (Visit visit : visits.values().stream().flatMap(List::stream).toList()) {
            if (values.applyAsLong(visit.chosen()) == 1) {
                long start = ticks.applyAsLong(visit.start);
                choices.add(new Choice(
                        visit.step.task(),
                        visit.index,
                        start,
                        start + ticks.applyAsLong(visit.preparation),
                        ticks.applyAsLong(visit.workStart()),
                        ticks.applyAsLong(visit.end),
                        shares.shareOf(visit, values),
                        loads.leaderOf(visit, values).step.task()));
            }
        }
        return choices;
    }

    private void addRoutes(int lot) {
        List<Literal> ways = new ArrayList<>();
        for (int first = model.graph.lotBegin(lot); first < model.graph.lotEnd(lot); ) {
            BoolVar taken = variables.flag(hints.containsKey(first));
            routes.put(first, taken);
            ways.add(taken);
            first = model.graph.routeEnd(first);
        }
        cp.addExactlyOne(ways);
    }

    private Step step(Task task) {
        Mode[] options = model.options[task.id];
        List<Choice> hint = hints.getOrDefault(task.id, List.of());
        boolean split = Frame.splits(task);
        BoolVar taken = routes.getOrDefault(task.id - task.step, always);
        long ready = Stream.of(options)
                .mapToLong(option -> frame.grains(frame.ready(task, option)))
                .min()
                .orElseThrow();
        long least = split ? 0 : frame.grains(model.leastTicks(task.id));
        // A step of a route that is not taken needs values too, even if it could never end in time.
        long latest = Math.max(horizon, ready + least);
        long hintedStart = hint.stream()
                .mapToLong(choice -> frame.grains(choice.start()))
                .min()
                .orElse(ready);
        long hintedEnd = hint.stream()
                .mapToLong(choice -> frame.grains(choice.end()))
                .max()
                .orElse(ready + least);
        IntVar start = variables.between(ready, latest - least, hintedStart);
        IntVar end = variables.between(ready + least, latest, hintedEnd);
        cp.addLessOrEqual(LinearExpr.affine(start, 1, least), end);
        if (task.pinned) {
            cp.addEquality(start, frame.grains(task.pin()));
        }
        List<BoolVar> chosen = options.length == 1
                ? List.of(taken)
                : IntStream.range(0, options.length)
                        .mapToObj(option -> variables.flag(hint.stream().anyMatch(choice -> choice.option() == option)))
                        .toList();
        if (options.length > 1 && !split) {
            cp.addExactlyOne(
                    Stream.concat(chosen.stream(), Stream.of(taken.not())).toArray(Literal[]::new));
        }
        return new Step(task, taken, chosen, start, end, hint);
    }

    private void addVisits(Step step) {
        List<Visit> own = IntStream.range(0, step.options().size())
                .mapToObj(option -> new Visit(frame, variables, step, option))
                .toList();
        visits.put(step.task(), own);
        for (Visit visit : own) {
            long ready = frame.grains(frame.ready(step.task(), visit.option));
            if (ready > visit.start.getDomain().min()) {
                cp.addGreaterOrEqual(visit.start, ready).onlyEnforceIf(visit.chosen());
            }
        }
        if (Frame.splits(step.task())) {
            shares.add(step, own);
        }
    }

    private void addEquipment(FlowRules flow) {
        Map<Integer, List<Visit>> byMachine = visits.values().stream()
                .flatMap(List::stream)
                .filter(visit -> !frame.traits(visit.option).supplier())
                .collect(Collectors.groupingBy(visit -> visit.option.machine(), TreeMap::new, Collectors.toList()));
        ResourceRules resources = new ResourceRules(frame, cp);
        byMachine.forEach((machine, here) -> {
            Map<Visit, IntervalVar> holds = new LinkedHashMap<>();
            Map<Visit, IntVar> inLoads = new LinkedHashMap<>();
            for (Visit visit : here) {
                holds.put(
                        visit,
                        visit.fill().isPresent()
                                ? visit.until(inLoads.computeIfAbsent(visit, flow::free))
                                : flow.hold(visit));
                resources.hold(visit);
            }
            MachineRules.add(frame, variables, machine, holds);
            flow.addBlockingFacts(machine, here);
            if (!inLoads.isEmpty()) {
                loads.add(machine, inLoads);
            }
        });
    }
}
