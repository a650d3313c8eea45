package org.jobshop.dsl.planfile;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.planfile.PastMachines.Booking;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * Follows a plan up to now, and gives what it has done and started as facts. What the spec states comes first: a step
 * keeps its turn, but slips behind work that was late, a breakdown or a later release, and may then not have begun.
 */
public final class PlannedPast {
    private static final long NOT_BEGUN = OpenHours.NEVER;

    private final Shop shop;
    private final long now;
    private final KnownWork known;
    private final PastTimer timer;
    private final Map<Key, Placement> planned = new HashMap<>();
    /** When each step ended or will end, of those that have been looked at. */
    private final Map<Key, Long> ends = new HashMap<>();

    private final Map<Key, Long> starts = new HashMap<>();

    /** The rows of each step that have been followed, and how many it has. */
    private final Map<Key, List<Share>> followed = new HashMap<>();

    private final Multiset<Key> rows = HashMultiset.create();

    /** By machine: the latest step that the plan has there so far. */
    private final Map<Integer, Placement> latest = new HashMap<>();

    private final OwnSteps ownSteps = new OwnSteps();
    private final PastMachines machines;
    private final Map<Integer, List<LotArc>> arcsInto;
    private final Map<Integer, List<StepFact>> facts = new HashMap<>();
    private final IdentityHashMap<Route, Map<Integer, List<Route.Arc>>> arcsOf = new IdentityHashMap<>();
    private final int[] routes;

    /** A lot's step, by today's indices. */
    public record Key(int lot, int step) {}

    /** A row of the plan, with its times if it has begun. */
    private record Share(AppliedPlan.Step step, Optional<Span> run) {}

    private PlannedPast(Shop shop, AppliedPlan plan, Map<Integer, Boolean> oldFamilies) {
        this.shop = shop;
        now = shop.timeline().now();
        known = KnownWork.of(shop);
        timer = new PastTimer(shop, plan);
        machines = new PastMachines(shop, timer, plan.now(), oldFamilies);
        arcsInto = shop.lotArcs().stream()
                .collect(Collectors.groupingBy(arc -> arc.to().lot()));
        routes = IntStream.range(0, shop.lots().size())
                .map(lot -> shop.routesOf(lot).get(0))
                .toArray();
    }

    /**
     * The shop with the plan's facts behind each lot's own.
     *
     * @param unfinished steps of which the spec says that they have still to start
     * @param oldFamilies the machines whose family was stated before the plan was made, and whether work had overtaken it then
     */
    public static SharedShop addTo(
            SharedShop stated, AppliedPlan plan, Set<Key> unfinished, Map<Integer, Boolean> oldFamilies) {
        Shop shop = OwnSteps.withRests(stated.shop(), plan);
        PlannedPast past = new PlannedPast(shop, plan, oldFamilies);
        List<AppliedPlan.Step> steps = plan.steps().stream()
                .filter(step -> step.at().step() != AppliedPlan.GONE)
                .sorted(Comparator.comparing(AppliedPlan.Step::isTimed)
                        .thenComparingLong(step -> past.turnOf(step.at()))
                        .thenComparingLong(step -> step.at().end()))
                .toList();
        for (AppliedPlan.Step step : steps) {
            past.routes[step.at().lot()] = step.at().route();
            if (step.isTimed()) {
                past.planned.merge(keyOf(step.at()), step.at(), (one, other) -> one.end() > other.end() ? one : other);
                past.rows.add(keyOf(step.at()));
            }
        }
        unfinished.forEach(step -> past.ends.put(step, NOT_BEGUN));
        IntStream.range(0, shop.lots().size()).forEach(past::noteStated);
        for (AppliedPlan.Step step : steps) {
            if (!past.ends.containsKey(keyOf(step.at()))) {
                past.follow(step, plan.otherShares(step));
            }
            if (step.isTimed()) {
                past.latest.put(step.at().machine(), step.at());
            }
        }
        List<Lot> lots =
                IntStream.range(0, shop.lots().size()).mapToObj(past::lot).toList();
        return new SharedShop(
                past.ownSteps
                        .in(shop.withLots(lots, shop.lotArcs()))
                        .withPlant(shop.timeline(), past.machines.machines(), shop.resources()),
                Stream.concat(stated.shares().stream(), past.machines.untold().stream())
                        .toList());
    }

    /** A step that sets up ahead may start before the steps that it follows, but cannot end before them. */
    private long turnOf(Placement at) {
        return setsUpAhead(at) ? at.end() : at.start();
    }

    private boolean setsUpAhead(Placement at) {
        return at.machine() != AppliedPlan.GONE
                && shop.machines().get(at.machine()).traits().setsUpAhead();
    }

    private static Key keyOf(Placement at) {
        return new Key(at.lot(), at.step());
    }

    private Lot lot(int index) {
        Lot lot = shop.lots().get(index);
        List<StepFact> added = facts.getOrDefault(index, List.of());
        return added.isEmpty()
                ? lot
                : lot.withRoute(OptionalInt.of(routes[index]))
                        .withFacts(Stream.concat(lot.facts().stream(), added.stream())
                                .toList());
    }

    private void noteStated(int lot) {
        for (StepFact fact : shop.lots().get(lot).facts()) {
            Key key = new Key(lot, fact.step());
            Optional<Placement> was = Optional.ofNullable(planned.get(key));
            StepState state = known.state(lot, fact.step());
            if (state instanceof StepState.Done done) {
                starts.put(key, done.when().from());
                ends.put(key, done.when().to());
                if (done.machineKnown()) {
                    machines.worked(done.machine(), lot, done.when().to());
                    long free = timer.freeAfter(
                            shop.operation(lot, routes[lot], fact.step()),
                            done.machine(),
                            done.when().to());
                    machines.book(
                            done.machine(),
                            new Booking(was, done.when().from(), done.when().to(), free));
                }
            } else if (state instanceof StepState.Running running) {
                ends.put(key, Math.max(now + 1, was.map(Placement::end).orElse(0L)));
                starts.put(key, running.start());
                machines.book(running.machine(), new Booking(was, running.start(), NOT_BEGUN, NOT_BEGUN));
            } else {
                ends.put(key, state.begun() ? Schedule.LONG_AGO : NOT_BEGUN);
            }
        }
    }

    private void follow(AppliedPlan.Step step, List<Placement> otherShares) {
        Placement at = step.at();
        boolean implied = known.state(at.lot(), at.step()) instanceof StepState.Finished;
        if (!step.isTimed() || (implied && at.end() > now)) {
            finish(keyOf(at));
            return;
        }
        Optional<Span> run = implied || step.stored().state() == StoredPlan.State.DONE
                ? Optional.of(new Span(at.start(), at.end()))
                : run(step);
        Optional<Span> begun = run.filter(span ->
                        span.from() < now || (step.stored().state() != StoredPlan.State.OPEN && span.from() == now))
                .filter(span ->
                        span.to() <= now || operation(at).on(at.machine()).isPresent());
        begun.ifPresent(span -> machines.occupy(at, span));
        for (Placement other : otherShares) {
            Span held = new Span(other.start(), other.end());
            machines.occupy(other, held);
            machines.leave(other, held);
        }
        List<Share> shares = followed.computeIfAbsent(keyOf(at), key -> new ArrayList<>(1));
        shares.add(new Share(step, begun));
        if (shares.size() == rows.count(keyOf(at))) {
            settle(keyOf(at), shares);
        }
    }

    /** The share that ends last stands for the step, and takes over the pieces of those that have not begun. */
    private void settle(Key key, List<Share> shares) {
        List<Share> begun = shares.stream()
                .filter(share -> share.run().isPresent())
                .sorted(Comparator.comparingLong(
                        share -> -share.run().orElseThrow().to()))
                .toList();
        ends.put(key, NOT_BEGUN);
        if (begun.isEmpty()) {
            return;
        }
        AppliedPlan.Step step = begun.get(0).step();
        Placement at = step.at();
        Span run = begun.get(0).run().orElseThrow();
        BigDecimal waiting = shares.stream()
                .filter(share -> share.run().isEmpty())
                .flatMap(share -> share.step().at().share().stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean stopped = waiting.signum() > 0 && run.to() <= now;
        begun.stream()
                .skip(stopped ? 0 : 1)
                .forEach(share -> machines.leave(share.step().at(), share.run().orElseThrow()));
        starts.put(key, run.from());
        if (stopped) {
            ownSteps.rest(shop, at, waiting);
        } else {
            ends.put(key, run.to());
            facts.computeIfAbsent(at.lot(), lot -> new ArrayList<>()).add(timer.factOf(step, run, waiting));
            if (run.to() > now && predecessors(at).map(planned::get).noneMatch(was -> was != null && feeds(was, at))) {
                timer.lengthened(step, run).ifPresent(longer -> ownSteps.put(at, longer));
            }
        }
        // A step that the route has gained before work that has begun can no longer be done.
        predecessors(at)
                .filter(earlier ->
                        earlier.lot() == at.lot() && !ends.containsKey(earlier) && !planned.containsKey(earlier))
                .toList()
                .forEach(this::finish);
    }

    private Operation operation(Placement at) {
        return shop.operation(at.lot(), at.route(), at.step());
    }

    private void finish(Key key) {
        ends.put(key, Schedule.LONG_AGO);
        facts.computeIfAbsent(key.lot(), lot -> new ArrayList<>())
                .add(new StepFact.Done(key.step(), OptionalInt.empty(), Optional.empty()));
    }

    /** Empty if something that it waits for has not begun. */
    private Optional<Span> run(AppliedPlan.Step step) {
        Placement at = step.at();
        if (at.start() > now) {
            return Optional.empty();
        }
        boolean begun = step.stored().state() == StoredPlan.State.STARTED;
        long ready = begun ? at.start() : Math.max(at.start(), release(at));
        long least = Long.MIN_VALUE;
        for (Key earlier : predecessors(at).toList()) {
            Placement was = planned.get(earlier);
            long end = ends.getOrDefault(earlier, was != null && was.end() > now ? NOT_BEGUN : Schedule.LONG_AGO);
            if (end == NOT_BEGUN && !begun) {
                return Optional.empty();
            }
            if (was != null && feeds(was, at)) {
                least = Math.max(least, Math.max(end, at.end() + end - was.end()));
            } else if (!begun && (was == null || end > was.end() || end > now)) {
                ready = Math.max(
                        ready,
                        end
                                + shop.operation(earlier.lot(), routes[earlier.lot()], earlier.step())
                                        .waitAfter());
            }
        }
        long unblocked = begun ? ready : unblocked(at);
        return unblocked == NOT_BEGUN ? Optional.empty() : machines.run(step, Math.max(ready, unblocked), least);
    }

    /** When the lot before it on the machine had moved on, if that one blocks. */
    private long unblocked(Placement at) {
        Placement before = latest.get(at.machine());
        long free = at.start();
        if (before == null
                || at.machine() == AppliedPlan.GONE
                || before.end() > at.start()
                || !operation(before).handling().blocks()
                || !starts.containsKey(keyOf(before))
                || shop.machines().get(at.machine()).traits().supplier()) {
            return free;
        }
        for (Route.Arc arc : shop.route(before.lot(), before.route()).arcs()) {
            Key next = new Key(before.lot(), arc.to());
            if (arc.from() == before.step() && !next.equals(keyOf(at))) {
                boolean waits = ends.getOrDefault(next, 0L) == NOT_BEGUN;
                free = Math.max(
                        free,
                        starts.containsKey(next)
                                ? timer.freeAfter(before, starts.get(next))
                                : waits ? NOT_BEGUN : free);
            }
        }
        return free;
    }

    /** Whether the plan has the two overlap, as one passes batches on to the other. */
    private boolean feeds(Placement earlier, Placement later) {
        return earlier.lot() == later.lot()
                && earlier.end() > later.start()
                && shop.operation(earlier.lot(), earlier.route(), earlier.step())
                        .transfer()
                        .isPresent();
    }

    /** Only one that has been put off: a release before time 0 counts as time 0. */
    private long release(Placement at) {
        long release = Math.max(
                shop.lots().get(at.lot()).release(), operation(at).handling().release());
        return release > 0 ? release : at.start();
    }

    private Stream<Key> predecessors(Placement at) {
        Stream<Key> own = arcsOf
                .computeIfAbsent(
                        shop.partOf(at.lot()).routes().get(at.route()),
                        route -> route.arcs().stream().collect(Collectors.groupingBy(Route.Arc::to)))
                .getOrDefault(at.step(), List.of())
                .stream()
                .map(arc -> new Key(at.lot(), arc.from()));
        Stream<Key> others = arcsInto.getOrDefault(at.lot(), List.of()).stream()
                .filter(arc -> arc.to().stepOn(at.route()).orElse(at.step()) == at.step())
                .flatMap(arc -> stepsOf(arc.from()));
        return Stream.concat(own, others);
    }

    private Stream<Key> stepsOf(LotArc.End end) {
        int route = routes[end.lot()];
        OptionalInt one = end.stepOn(route);
        IntStream steps = one.isPresent()
                ? one.stream()
                : IntStream.range(
                        0,
                        shop.partOf(end.lot()).routes().get(route).operations().size());
        return steps.mapToObj(step -> new Key(end.lot(), step));
    }
}
