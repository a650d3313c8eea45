package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Reads a shop's facts and pins: the state of every step, and the family that finished work left on each machine. */
public final class KnownWork {
    private final Shop shop;
    private final Map<Integer, StepState[]> states = new HashMap<>();
    private final long[] takenUntil;
    private final LastFamilies families;
    private final Map<Integer, Step> feeders = new HashMap<>();
    private final Set<Step> guessed = new HashSet<>();
    private long earliest;

    private record Step(int lot, int index) {}

    private KnownWork(Shop shop) {
        this.shop = shop;
        takenUntil = new long[shop.machines().size()];
        Arrays.fill(takenUntil, Long.MIN_VALUE);
        families = new LastFamilies(shop);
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
        lots.forEach(known::noteFamily);
        return known;
    }

    /** The state of a step on the lot's own route; every step of a lot without facts is open. */
    public StepState state(int lot, int step) {
        StepState[] steps = states.get(lot);
        return steps == null || step >= steps.length ? StepState.OPEN : steps[step];
    }

    /** What finished work left on the machines, before any step that is still running there. */
    public LastFamilies families() {
        return families;
    }

    /** The longest that a step may need which has started on a machine. */
    public long changeover(int machine, String to) {
        return families.on(machine).stream()
                .mapToLong(from -> shop.machines().get(machine).changeover(from, to))
                .max()
                .orElse(0);
    }

    /** Whether a step that counts as running, since it feeds a started one, may as well be elsewhere or over. */
    public boolean isGuess(int lot, int step) {
        return guessed.contains(new Step(lot, step));
    }

    /** The start of the earliest fact, or time 0 if that is earlier. */
    public long earliest() {
        return earliest;
    }

    private void state(int lot) {
        if (shop.routesOf(lot).size() > 1) {
            throw new RefusedException("Lot " + shop.lots().get(lot).name()
                    + " has done, started or pinned steps, but a choice of routes. Name its route.");
        }
        List<Operation> operations = shop.firstRoute(lot).operations();
        StepState[] steps = new StepState[operations.size()];
        Arrays.fill(steps, StepState.OPEN);
        for (StepFact fact : shop.lots().get(lot).facts()) {
            steps[fact.step()] = stated(lot, operations.get(fact.step()), fact);
        }
        states.put(lot, steps);
    }

    private BigDecimal pieces(int lot, int step) {
        return shop.pieces(lot, shop.routesOf(lot).get(0), step);
    }

    private StepState stated(int lot, Operation operation, StepFact fact) {
        OptionalInt known = fact.machine().isPresent() ? fact.machine() : onlyMachine(operation);
        int machine = known.orElse(operation.first().machine());
        if (fact instanceof StepFact.Pinned pinned) {
            return new StepState.Pinned(machine, pinned.start());
        }
        if (fact instanceof StepFact.Started started) {
            long start = started.start();
            earliest = Math.min(earliest, start);
            takenUntil[machine] = Long.MAX_VALUE;
            Optional<BigDecimal> done = started.piecesLeft().map(pieces(lot, fact.step())::subtract);
            long from = done.isPresent() ? Math.max(start, shop.timeline().now()) : start;
            return new StepState.Running(machine, start, from, done.orElse(BigDecimal.ZERO), done.isEmpty(), false);
        }
        Optional<Span> when = ((StepFact.Done) fact).when();
        if (when.isEmpty()) {
            return new StepState.Finished(known, StepState.Wait.after(operation, shop.timeline(), false));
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
        Route route = shop.firstRoute(lot);
        StepState[] steps = states.getOrDefault(lot, new StepState[0]);
        StepOrder order = StepOrder.of(route);
        boolean[] over = new boolean[steps.length];
        long[] feedsFrom = new long[steps.length];
        Arrays.fill(feedsFrom, Long.MAX_VALUE);
        for (int step : order.backwards()) {
            Operation operation = route.operations().get(step);
            if (over[step] || feedsFrom[step] < Long.MAX_VALUE) {
                steps[step] = followed(new Step(lot, step), steps[step], over[step], feedsFrom[step]);
            }
            for (int earlier : order.before().get(step)) {
                if (steps[step] instanceof StepState.Running running
                        && !operation.on(running.machine()).orElseThrow().perLot()) {
                    feedsFrom[earlier] = Math.min(feedsFrom[earlier], running.start());
                } else {
                    over[earlier] |= steps[step].begun();
                }
            }
        }
    }

    /** The state of a step once a successor has needed all its pieces, or has only been fed since some instant. */
    private StepState followed(Step step, StepState stated, boolean over, long feedsFrom) {
        if (stated.begun() && !(stated instanceof StepState.Finished)) {
            return stated;
        }
        Operation operation = shop.firstRoute(step.lot).operations().get(step.index);
        Optional<StepState> running = over || stated.begun() ? Optional.empty() : feeding(step, feedsFrom);
        return running.orElse(new StepState.Finished(
                stated instanceof StepState.Finished finished ? finished.machine() : onlyMachine(operation),
                over ? Optional.empty() : waitOfLaterBatches(step, operation)));
    }

    /** A successor that has started shows only that the first batch has arrived. */
    private Optional<StepState.Wait> waitOfLaterBatches(Step step, Operation operation) {
        return operation
                .transfer()
                .filter(batch -> batch.compareTo(pieces(step.lot, step.index)) < 0)
                .flatMap(batch -> StepState.Wait.after(operation, shop.timeline(), true));
    }

    private Optional<StepState> feeding(Step step, long since) {
        Operation operation = shop.firstRoute(step.lot).operations().get(step.index);
        BigDecimal quantity = pieces(step.lot, step.index);
        BigDecimal batch = operation.transfer().orElse(quantity);
        Optional<StepState> running = Optional.empty();
        for (Alternative alternative : operation.alternatives()) {
            int machine = alternative.machine();
            if (batch.compareTo(quantity) >= 0 || takenUntil[machine] > since) {
                continue;
            }
            Step rival = feeders.get(machine);
            if (rival != null) {
                // Within a lot, the later step has taken the machine over.
                if (rival.lot != step.lot) {
                    guessed.add(rival);
                }
            } else if (running.isPresent()) {
                guessed.add(step);
            } else {
                feeders.put(machine, step);
                running = Optional.of(new StepState.Running(machine, since, since, batch, false, true));
            }
        }
        return running;
    }

    private void noteFamily(int lot) {
        List<Operation> operations = shop.firstRoute(lot).operations();
        for (int step = 0; step < operations.size(); step++) {
            families.note(lot, step, operations.get(step), state(lot, step));
        }
    }
}
