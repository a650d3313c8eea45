package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Replay;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * The open ticks between now and the horizon that the orders take from a mix.
 *
 * @param movable further ticks, by the machines that may share them in any way
 */
record SoldHours(List<Long> machines, List<Long> resources, Map<List<Integer>, Long> movable) {
    /** What the orders hold in a schedule whose last lots they are, changeovers and idle holds included. */
    static SoldHours in(Schedule schedule, Backlog backlog) {
        long[] machines = heldByFacts(backlog);
        long[] resources = new long[backlog.shop.resources().size()];
        int first = schedule.shop().lots().size() - backlog.shop.lots().size();
        if (!backlog.isEmpty()) {
            Replay replay = Replay.of(schedule);
            for (Placement step : schedule.placements()) {
                if (step.lot() >= first
                        && replay.leaderOf(step).equals(step)
                        && !backlog.shop.machines().get(step.machine()).traits().supplier()) {
                    TimedStep timed = replay.step(step);
                    machines[step.machine()] += timed.state().begun()
                            ? 0
                            : within(
                                    backlog,
                                    backlog.model.machineHours[step.machine()],
                                    step.start(),
                                    replay.teardownEnd(step));
                    for (Operation.Use use : backlog.shop.usesOn(replay.taskOf(step).operation, step.machine())) {
                        resources[use.resource()] += held(backlog, timed, use);
                    }
                }
            }
        }
        return new SoldHours(listed(machines), listed(resources), Map.of());
    }

    /** People count while they work, and a counted resource for as long as it is held. */
    private static long held(Backlog backlog, TimedStep timed, Operation.Use use) {
        Placement step = timed.placement();
        if (backlog.shop.skilledIn(use.resource()).isEmpty()) {
            return share(
                    within(
                            backlog,
                            backlog.model.resourceHours[use.resource()],
                            step.start(),
                            use.setupOnly() ? timed.setupEnd() : step.end()),
                    use.demand());
        }
        return share(
                step.staff().stream()
                        .filter(stint -> stint.skill() == use.resource())
                        .mapToLong(stint -> within(backlog, OpenHours.ALWAYS, stint.from(), stint.to()))
                        .sum(),
                use.percent());
    }

    private static long share(long ticks, int percent) {
        return ticks / Operation.Use.WHOLE * percent + ticks % Operation.Use.WHOLE * percent / Operation.Use.WHOLE;
    }

    /** What they take in every schedule that keeps their deadlines, whatever their routes, machines and sequence. */
    static SoldHours atLeast(Backlog backlog) {
        TaskModel model = backlog.model;
        // A key is a list of machines, or the complement of a resource's index.
        Map<List<Integer>, TreeMap<Long, Long>> byDeadline = new HashMap<>();
        Map<List<Integer>, Long> movable = new LinkedHashMap<>();
        for (int lot = 0; lot < model.lots(); lot++) {
            long deadline = backlog.deadline(lot);
            unavoidable(model, lot).forEach((key, ticks) -> {
                if (key.size() == 1) {
                    byDeadline.computeIfAbsent(key, any -> new TreeMap<>()).merge(deadline, ticks, Long::sum);
                } else if (key.size() > 1 && deadline <= backlog.horizon) {
                    movable.merge(key, ticks, Long::sum);
                }
            });
        }
        long[] machines = heldByFacts(backlog);
        long[] resources = IntStream.range(0, model.resourceHours.length)
                .mapToLong(resource -> heldByFacts(backlog, resource))
                .toArray();
        byDeadline.forEach((key, loads) -> {
            int owner = key.get(0);
            if (owner >= 0) {
                machines[owner] += beforeHorizon(backlog, loads, model.machineHours[owner], 1);
            } else {
                int count = backlog.shop.resources().get(~owner).count();
                resources[~owner] += beforeHorizon(backlog, loads, model.resourceHours[~owner], count);
            }
        });
        return new SoldHours(listed(machines), listed(resources), movable);
    }

    /** The work that finds no room between the horizon and its deadline. */
    private static long beforeHorizon(Backlog backlog, Map<Long, Long> loads, OpenHours hours, int units) {
        long due = 0;
        long most = 0;
        for (Map.Entry<Long, Long> load : loads.entrySet()) {
            due += load.getValue();
            long later = hours.between(backlog.horizon, load.getKey());
            most = later > due / units ? most : Math.max(most, due - later * units);
        }
        return most;
    }

    /** What all of a lot's routes ask of the same machines or resource, and the rest on any of its machines. */
    private static Map<List<Integer>, Long> unavoidable(TaskModel model, int lot) {
        List<Map<List<Integer>, Long>> routes = new ArrayList<>();
        for (int first = model.graph.lotBegin(lot);
                first < model.graph.lotEnd(lot);
                first = model.graph.routeEnd(first)) {
            routes.add(ofRoute(model, first));
        }
        Map<List<Integer>, Long> common = new LinkedHashMap<>(routes.get(0));
        routes.forEach(route -> common.replaceAll((key, ticks) -> Math.min(ticks, route.getOrDefault(key, 0L))));
        long rest = routes.stream().mapToLong(SoldHours::onMachines).min().orElseThrow() - onMachines(common);
        Set<Integer> machines = new TreeSet<>();
        routes.forEach(route -> route.keySet().forEach(machines::addAll));
        common.merge(machines.stream().filter(owner -> owner >= 0).toList(), rest, Long::sum);
        common.values().removeIf(ticks -> ticks == 0);
        return common;
    }

    private static long onMachines(Map<List<Integer>, Long> loads) {
        return loads.entrySet().stream()
                .filter(load -> load.getKey().get(0) >= 0)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    private static Map<List<Integer>, Long> ofRoute(TaskModel model, int first) {
        Map<List<Integer>, Long> loads = new LinkedHashMap<>();
        for (int id = model.graph.routeEnd(first) - 1; id >= first; id--) {
            Task task = model.tasks[id];
            List<Mode> options = List.of(model.options[id]);
            if (!model.needsOwnMachine(id)) {
                continue;
            }
            loads.merge(options.stream().map(Mode::machine).sorted().toList(), leastOnMachine(model, task), Long::sum);
            for (Operation.Use any : options.get(0).station().uses()) {
                int resource = any.resource();
                loads.merge(
                        List.of(~resource),
                        least(
                                model,
                                task,
                                option -> demand(option, use -> use.resource() == resource),
                                option -> demand(option, use -> use.resource() == resource && !use.setupOnly())),
                        Long::sum);
            }
        }
        return loads;
    }

    static long leastOnMachine(TaskModel model, Task task) {
        return least(model, task, option -> Operation.Use.WHOLE, option -> Operation.Use.WHOLE);
    }

    private static int demand(Mode option, Predicate<Operation.Use> counts) {
        return option.station().uses().stream()
                .filter(counts)
                .mapToInt(Operation.Use::demand)
                .sum();
    }

    /** The least that a step takes of what it holds by these percentages. In a load, it pays only for its room. */
    private static long least(TaskModel model, Task task, ToIntFunction<Mode> inSetup, ToIntFunction<Mode> inWork) {
        long whole = Long.MAX_VALUE;
        long setup = Long.MAX_VALUE;
        long work = Long.MAX_VALUE;
        for (Mode option : model.options[task.id]) {
            long ofSetup = share(option.setup(), inSetup.applyAsInt(option));
            long ofWork = share(option.work(), inWork.applyAsInt(option));
            BigDecimal fill = option.station().fill();
            if (fill != null) {
                BigDecimal holds = model.shop
                        .machines()
                        .get(option.machine())
                        .traits()
                        .holds()
                        .orElseThrow();
                ofSetup = 0;
                ofWork = fill.multiply(BigDecimal.valueOf(ofWork))
                        .divide(holds, 0, RoundingMode.FLOOR)
                        .longValueExact();
            }
            whole = Math.min(whole, ofSetup + ofWork);
            setup = Math.min(setup, ofSetup);
            work = Math.min(work, ofWork);
        }
        return task.operation.handling().split() > 1 ? setup + work : whole;
    }

    private static long[] heldByFacts(Backlog backlog) {
        return IntStream.range(0, backlog.shop.machines().size())
                .mapToLong(machine -> within(backlog, backlog.model.machineHours[machine], 0, backlog.ready(machine)))
                .toArray();
    }

    /** Facts may hold more units than there are, so only the longest holds count. They may lack people, or share a load. */
    private static long heldByFacts(Backlog backlog, int resource) {
        return Arrays.stream(backlog.model.tasks)
                .filter(task -> task.state instanceof StepState.Running
                        && backlog.shop.skilledIn(resource).isEmpty()
                        && backlog.model.options[task.id][0].station().fill() == null
                        && demand(
                                        backlog.model.options[task.id][0],
                                        use -> use.resource() == resource && !use.setupOnly())
                                >= Operation.Use.WHOLE)
                .map((Task task) -> within(
                        backlog,
                        backlog.model.resourceHours[resource],
                        backlog.facts.placed.starts[task.id],
                        backlog.facts.placed.end(task)))
                .sorted(Comparator.reverseOrder())
                .limit(backlog.shop.resources().get(resource).count())
                .reduce(0L, Long::sum);
    }

    private static long within(Backlog backlog, OpenHours hours, long from, long to) {
        return hours.between(Math.max(backlog.origin, from), Math.min(backlog.horizon, to));
    }

    private static List<Long> listed(long[] ticks) {
        return LongStream.of(ticks).boxed().toList();
    }
}
