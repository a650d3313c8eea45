package org.jobshop.dsl.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.Memory;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Deadline;
import org.jobshop.dsl.model.Due;
import org.jobshop.dsl.model.Instant;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MixBlock;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Machines with no work, and work that cannot fit its due date or the horizon on any choice of routes and machines. */
final class LoadCheck {
    private final Work work;
    private final Findings findings;
    private final Shop shop;
    private final long horizon;
    private final long[] loads;
    private final Map<Integer, TreeMap<Long, Long>> loadsByDue = new HashMap<>();

    /** What a lot needs at the least. */
    private record Need(long completion, boolean isChainLength, List<Map<Integer, Long>> loadsByRoute) {}

    private LoadCheck(SpecIndex index, Work work, Findings findings) {
        this.work = work;
        this.findings = findings;
        shop = work.shop();
        // Without orders, it is the mix that chooses how much of each part the horizon must take.
        boolean onlyForMix = index.first(MixBlock.class).isPresent() && !index.hasOrders();
        horizon = onlyForMix ? OpenHours.NEVER : shop.timeline().horizon().orElse(OpenHours.NEVER);
        loads = new long[shop.machines().size()];
    }

    static void run(SpecIndex index, Work work, IntPredicate planned, Findings findings) {
        LoadCheck check = new LoadCheck(index, work, findings);
        List<LotIndex> lots = index.lots();
        LotAlone.remembered(work.shop(), Memory.of(index), planned.and(check::hasLimit), Need.class, check::need)
                .forEach((position, need) -> check.lot(lots.get(position), need));
        BitSet used = new BitSet();
        work.shop().parts().stream()
                .flatMap(part -> part.routes().stream())
                .flatMap(route -> route.operations().stream())
                .forEach(operation -> operation.alternatives().forEach(each -> used.set(each.machine())));
        for (int machine = 0; machine < check.loads.length; machine++) {
            Machine written = index.machines().members().get(machine);
            Place place = Place.name(written);
            Machine declared = (Machine) Units.declared(written);
            // Like machines are unused together or not at all, so one message will do.
            boolean idle = Units.of(declared).get(0).equals(written)
                    && used.get(machine, machine + Units.of(declared).size()).isEmpty();
            Optional<Problem> problem = idle
                    ? Optional.of(Problems.unusedMachine(Names.written(declared.getName())))
                    : check.overload(machine);
            problem.ifPresent(found -> findings.add(place, found));
        }
    }

    private Need need(LotAlone alone) {
        return alone.completion() >= OpenHours.NEVER
                ? new Need(alone.completion(), false, List.of())
                : new Need(
                        alone.completion(),
                        alone.completion() > horizon && isChainLength(alone),
                        shop.routesOf(alone.position()).stream()
                                .map(route -> loads(alone, route))
                                .toList());
    }

    private void lot(LotIndex lot, Need need) {
        Lot lowered = shop.lots().get(lot.position());
        long due = lowered.date().orElse(OpenHours.NEVER);
        long completion = need.completion();
        if (completion >= OpenHours.NEVER) {
            // The hours run out, so there is no plan at all, and the scheduler says why.
            return;
        }
        warn(lot, need, due);
        List<Map<Integer, Long>> loadsByRoute = need.loadsByRoute();
        loadsByRoute.get(0).keySet().forEach(machine -> {
            long unavoidable = loadsByRoute.stream()
                    .mapToLong(each -> each.getOrDefault(machine, 0L))
                    .min()
                    .orElseThrow();
            loads[machine] += unavoidable;
            // A lot that is late by itself has its own warning.
            if (completion <= due && due < OpenHours.NEVER) {
                loadsByDue.computeIfAbsent(machine, key -> new TreeMap<>()).merge(due, unavoidable, Long::sum);
            }
        });
    }

    private boolean hasLimit(int lot) {
        return (horizon < OpenHours.NEVER || shop.lots().get(lot).date().isPresent()) && !isOver(lot);
    }

    private boolean isOver(int lot) {
        int steps = work.route(lot, shop.routesOf(lot).get(0)).operations().size();
        return IntStream.range(0, steps)
                .mapToObj(step -> work.state(lot, step))
                .allMatch(state -> state.begun() && !(state instanceof StepState.Running));
    }

    private void warn(LotIndex lot, Need need, long due) {
        long completion = need.completion();
        long deadline = shop.lots().get(lot.position()).deadline().orElse(OpenHours.NEVER);
        if (completion > deadline) {
            findings.add(
                    placeOf(lot, lot.attribute(Deadline.class).orElseThrow().getAt()),
                    work.words().lotPastDeadline(lot.label(), completion, deadline));
        } else if (completion > due) {
            findings.add(
                    placeOf(lot, lot.attribute(Due.class).orElseThrow().getAt()),
                    work.words().lotPastDue(lot.label(), completion, due));
        } else if (completion > horizon) {
            findings.add(
                    Place.name(lot.owner()),
                    need.isChainLength()
                            ? work.words()
                                    .chainPastHorizon(Names.written(lot.owner().getName()), completion, horizon)
                            : work.words().lotPastHorizon(lot.label(), completion, horizon));
        }
    }

    /** The lot's name, if the date is its part's. */
    private static Place placeOf(LotIndex lot, Instant date) {
        return Members.owner(date.eContainer()).equals(Optional.of(lot.owner()))
                ? Place.whole(date)
                : Place.name(lot.owner());
    }

    /** Whether the completion is just the length of the longest chain of steps on the best route. */
    private boolean isChainLength(LotAlone alone) {
        return shop.lots().get(alone.position()).facts().isEmpty()
                && shop.routesOf(alone.position()).stream()
                        .map(alone::steps)
                        .filter(steps -> steps.stream()
                                .allMatch(task -> task.release == 0
                                        && alone.times().end(task) + task.operation.waitAfter() <= alone.completion()))
                        .limit(1)
                        .anyMatch(steps -> steps.stream()
                                .flatMap(task -> Stream.of(alone.model().options[task.id]))
                                .allMatch(mode -> mode.setupHours().equals(OpenHours.ALWAYS)));
    }

    /** The open time from now on that steps with no choice of machine take on this route. */
    private Map<Integer, Long> loads(LotAlone alone, int route) {
        Map<Integer, Long> found = new HashMap<>();
        for (Task task : alone.steps(route)) {
            Mode[] modes = alone.model().options[task.id];
            if (task.state instanceof StepState.Running running) {
                long from = Math.max(running.from(), shop.timeline().now());
                found.merge(
                        running.machine(),
                        work.hours(running.machine())
                                .between(from, alone.times().end(task)),
                        Long::sum);
            } else if (!task.state.begun() && modes.length == 1) {
                found.merge(modes[0].machine(), modes[0].ticks(), Long::sum);
            }
        }
        // These work several lots at once.
        found.keySet()
                .removeIf(machine -> shop.machines().get(machine).traits().supplier()
                        || shop.machines().get(machine).traits().holds().isPresent());
        return found;
    }

    private Optional<Problem> overload(int machine) {
        String name = work.machineName(machine);
        if (horizon < OpenHours.NEVER && loads[machine] > openUntil(machine, horizon)) {
            return Optional.of(
                    work.words().machinePastHorizon(name, loads[machine], openUntil(machine, horizon), horizon));
        }
        Optional<Problem> worst = Optional.empty();
        long shortfall = 0;
        long load = 0;
        for (Map.Entry<Long, Long> due :
                loadsByDue.getOrDefault(machine, new TreeMap<>()).entrySet()) {
            load += due.getValue();
            long open = openUntil(machine, due.getKey());
            if (load - open > shortfall) {
                shortfall = load - open;
                worst = Optional.of(work.words().machinePastDue(name, load, open, due.getKey()));
            }
        }
        return worst;
    }

    private long openUntil(int machine, long tick) {
        return work.hours(machine).between(shop.timeline().now(), tick);
    }
}
