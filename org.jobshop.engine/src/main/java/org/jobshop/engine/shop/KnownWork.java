package org.jobshop.engine.shop;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a shop's facts and pins: the state of every step, and the family that finished work left on each machine. */
public final class KnownWork {
    private final Shop shop;
    private final Map<Integer, StepState[]> states = new HashMap<>();
    private final long[] takenUntil;
    private final List<Optional<String>> families;
    private long earliest;

    private KnownWork(Shop shop) {
        this.shop = shop;
        takenUntil = new long[shop.machines().size()];
        Arrays.fill(takenUntil, Long.MIN_VALUE);
        families = new ArrayList<>(Collections.nCopies(takenUntil.length, Optional.empty()));
    }

    public static KnownWork of(Shop shop) {
        KnownWork known = new KnownWork(shop);
        List<Integer> lots = new ArrayList<>();
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            if (!shop.lots().get(lot).facts().isEmpty()) {
                lots.add(lot);
            }
        }
        lots.forEach(known::state);
        lots.forEach(known::imply);
        known.setFamilies(lots);
        return known;
    }

    /** The state of a step on the lot's own route; every step of a lot without facts is open. */
    public StepState state(int lot, int step) {
        StepState[] steps = states.get(lot);
        return steps == null || step >= steps.length ? StepState.OPEN : steps[step];
    }

    /** The family that finished work left on a machine, before any step that is still running there. */
    public Optional<String> familyOn(int machine) {
        return families.get(machine);
    }

    /** The start of the earliest fact, or time 0 if that is earlier. */
    public long earliest() {
        return earliest;
    }

    private Route routeOf(int lot) {
        return shop.partOf(lot).routes().get(shop.routesOf(lot).get(0));
    }

    private void state(int lot) {
        if (shop.routesOf(lot).size() > 1) {
            throw new RefusedException("Lot " + shop.lots().get(lot).name()
                    + " has done, started or pinned steps, but a choice of routes. Name its route.");
        }
        List<Operation> operations = routeOf(lot).operations();
        StepState[] steps = new StepState[operations.size()];
        Arrays.fill(steps, StepState.OPEN);
        for (StepFact fact : shop.lots().get(lot).facts()) {
            steps[fact.step()] = stated(shop.lots().get(lot), operations.get(fact.step()), fact);
        }
        states.put(lot, steps);
    }

    private StepState stated(Lot lot, Operation operation, StepFact fact) {
        OptionalInt known = fact.machine().isPresent() ? fact.machine() : onlyMachine(operation);
        int machine = known.orElse(operation.first().machine());
        if (fact instanceof StepFact.Pinned pinned) {
            return new StepState.Pinned(machine, pinned.start());
        }
        if (fact instanceof StepFact.Started started) {
            long start = started.start();
            earliest = Math.min(earliest, start);
            takenUntil[machine] = Long.MAX_VALUE;
            Optional<BigDecimal> done = started.piecesLeft().map(lot.quantity()::subtract);
            long from = done.isPresent() ? Math.max(start, shop.timeline().now()) : start;
            return new StepState.Running(machine, start, from, done.orElse(BigDecimal.ZERO), done.isEmpty(), false);
        }
        Optional<Span> when = ((StepFact.Done) fact).when();
        if (when.isEmpty()) {
            return new StepState.Finished(known);
        }
        earliest = Math.min(earliest, when.get().from());
        if (known.isPresent()) {
            takenUntil[machine] = Math.max(takenUntil[machine], when.get().to());
        }
        return new StepState.Done(machine, when.get(), known.isPresent());
    }

    private static OptionalInt onlyMachine(Operation operation) {
        return operation.alternatives().size() == 1
                ? OptionalInt.of(operation.first().machine())
                : OptionalInt.empty();
    }

    /** Walks the route backwards, so that each step is settled after all its successors. */
    private void imply(int lot) {
        Route route = routeOf(lot);
        StepState[] steps = states.getOrDefault(lot, new StepState[0]);
        Map<Integer, List<Integer>> before = new HashMap<>();
        int[] unsettled = new int[steps.length];
        for (Route.Arc arc : route.arcs()) {
            before.computeIfAbsent(arc.to(), step -> new ArrayList<>()).add(arc.from());
            unsettled[arc.from()]++;
        }
        boolean[] over = new boolean[steps.length];
        long[] feedsFrom = new long[steps.length];
        Arrays.fill(feedsFrom, Long.MAX_VALUE);
        Deque<Integer> ready = new ArrayDeque<>();
        for (int step = 0; step < steps.length; step++) {
            if (unsettled[step] == 0) {
                ready.add(step);
            }
        }
        while (!ready.isEmpty()) {
            int step = ready.remove();
            Operation operation = route.operations().get(step);
            if (!steps[step].begun() && (over[step] || feedsFrom[step] < Long.MAX_VALUE)) {
                Optional<StepState> running = over[step] ? Optional.empty() : feeding(lot, operation, feedsFrom[step]);
                steps[step] = running.orElse(new StepState.Finished(onlyMachine(operation)));
            }
            for (int earlier : before.getOrDefault(step, List.of())) {
                if (steps[step] instanceof StepState.Running running
                        && !operation.on(running.machine()).orElseThrow().perLot()) {
                    feedsFrom[earlier] = Math.min(feedsFrom[earlier], running.start());
                } else {
                    over[earlier] |= steps[step].begun();
                }
                if (--unsettled[earlier] == 0) {
                    ready.add(earlier);
                }
            }
        }
    }

    private Optional<StepState> feeding(int lot, Operation operation, long since) {
        BigDecimal quantity = shop.lots().get(lot).quantity();
        BigDecimal batch = operation.transfer().orElse(quantity);
        for (Alternative alternative : operation.alternatives()) {
            if (batch.compareTo(quantity) < 0 && takenUntil[alternative.machine()] <= since) {
                takenUntil[alternative.machine()] = Long.MAX_VALUE;
                return Optional.of(new StepState.Running(alternative.machine(), since, since, batch, false, true));
            }
        }
        return Optional.empty();
    }

    private void setFamilies(List<Integer> lots) {
        long[] latest = new long[takenUntil.length];
        Arrays.fill(latest, Long.MIN_VALUE);
        for (int lot : lots) {
            List<Operation> operations = routeOf(lot).operations();
            for (int step = 0; step < operations.size(); step++) {
                int machine = -1;
                long end = Long.MIN_VALUE;
                if (state(lot, step) instanceof StepState.Done done && done.machineKnown()) {
                    machine = done.machine();
                    end = done.when().to();
                } else if (state(lot, step) instanceof StepState.Finished finished) {
                    machine = finished.machine().orElse(-1);
                }
                if (machine >= 0
                        && end >= latest[machine]
                        && !operations.get(step).on(machine).orElseThrow().takesNoTime()) {
                    latest[machine] = end;
                    families.set(machine, shop.lots().get(lot).family());
                }
            }
        }
    }
}
