package org.jobshop.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.TimedStep;

/** What each step had from the steps and lots that precede it and from stock, and when. Ties are kept. */
final class Arrivals {
    private record StepOf(int lot, int step) {}

    private static final int WHOLE_LOT = -1;

    private final Floor floor;
    private final StockHistory stock;
    private final Map<StepOf, List<Placement>> placed = new HashMap<>();
    private final IdentityHashMap<Route, StepOrder> orders = new IdentityHashMap<>();
    private final List<List<Handover>> completions = new ArrayList<>();
    private final Map<StepOf, List<Handover>> fromOtherLots = new HashMap<>();

    Arrivals(Schedule schedule, Floor floor) {
        this.floor = floor;
        stock = new StockHistory(schedule);
        Shop shop = schedule.shop();
        int[] routes = new int[shop.lots().size()];
        for (int lot = 0; lot < routes.length; lot++) {
            routes[lot] = shop.routesOf(lot).get(0);
            completions.add(new ArrayList<>());
        }
        IdentityHashMap<Route, boolean[]> lastSteps = new IdentityHashMap<>();
        for (Placement step : schedule.placements()) {
            placed.computeIfAbsent(new StepOf(step.lot(), step.step()), key -> new ArrayList<>(1))
                    .add(step);
            routes[step.lot()] = step.route();
            boolean last = lastSteps.computeIfAbsent(routeOf(step), Route::lastSteps)[step.step()];
            Handover.keepLatest(
                    completions.get(step.lot()), last ? whole(step) : new Handover(step, step.end(), step.end()));
        }
        for (LotArc arc : shop.lotArcs()) {
            int lot = arc.to().lot();
            List<Handover> latest = fromOtherLots.computeIfAbsent(
                    new StepOf(lot, arc.to().stepOn(routes[lot]).orElse(WHOLE_LOT)), key -> new ArrayList<>());
            leaving(arc.from(), routes[arc.from().lot()]).forEach(each -> Handover.keepLatest(latest, each));
        }
    }

    private List<Handover> leaving(LotArc.End end, int route) {
        OptionalInt step = end.stepOn(route);
        if (step.isEmpty()) {
            return completing(end.lot());
        }
        return placed(end.lot(), step.getAsInt()).stream().map(this::whole).toList();
    }

    /** The steps that complete a lot; none if it has no placement. */
    List<Handover> completing(int lot) {
        return completions.get(lot);
    }

    /** Of all that a step needs before it starts, what arrives last. Its own lot comes first. */
    List<Handover> latestFor(Placement step) {
        List<Handover> latest = new ArrayList<>();
        for (Placement before : predecessorsOf(step)) {
            Handover.keepLatest(latest, feedsBatches(before, step) ? firstBatch(before) : whole(before));
        }
        for (int target : new int[] {step.step(), WHOLE_LOT}) {
            List<Handover> others = fromOtherLots.getOrDefault(new StepOf(step.lot(), target), List.of());
            if (!others.isEmpty()
                    && (latest.isEmpty()
                            || others.get(0).arrived() >= latest.get(0).arrived())) {
                others.forEach(each -> Handover.keepLatest(latest, each));
            }
        }
        stock.awaited(step).stream()
                .flatMap(awaited -> awaited.addition().maker().stream().boxed())
                .flatMap(maker -> completing(maker).stream())
                .forEach(each -> Handover.keepLatest(latest, each));
        return latest;
    }

    /** The wait from an instant until a step's dates have all come: its lot's release, its own, and a delivery. */
    List<Leg> dates(Placement step, long from) {
        List<Leg> legs = new ArrayList<>();
        Leg.add(legs, Cause.Plain.RELEASE, from, floor.released(step.lot()));
        Leg.add(
                legs,
                new Cause.StepRelease(step),
                Leg.endOf(legs, from),
                floor.operation(step).handling().release());
        stock.awaited(step)
                .filter(awaited -> awaited.addition().maker().isEmpty())
                .ifPresent(awaited -> Leg.add(
                        legs,
                        new Cause.Delivery(awaited.addition().material(), awaited.contested()),
                        Leg.endOf(legs, from),
                        awaited.addition().tick()));
        return legs;
    }

    /** What a step waited for last, unless a fact, a pin or one of its dates decides. */
    Optional<Handover> deciding(Placement step) {
        if (!(floor.replay.step(step).state() instanceof StepState.Open)) {
            return Optional.empty();
        }
        return latestFor(step).stream().findFirst().filter(in -> in.arrived() > dated(step));
    }

    private long dated(Placement step) {
        return Leg.endOf(dates(step, floor.beginning()), floor.beginning());
    }

    /** When a step had all but its machine, its resources and its people. One that is not open had it at its start. */
    long ready(Placement step) {
        return floor.replay.step(step).state() instanceof StepState.Open
                ? deciding(step).map(Handover::arrived).orElseGet(() -> dated(step))
                : step.start();
    }

    /** The last batch after the plan's beginning that a step stood still for, up to this instant. */
    Optional<Handover> lastAwaited(Placement step, long upTo) {
        return floor.replay
                .lastAwaited(step, upTo)
                .filter(batch -> batch.arrived() > floor.beginning())
                .map(batch -> new Handover(
                        batch.feeder(), batch.arrived() - floor.waitAfter(batch.feeder()), batch.arrived()));
    }

    private boolean feedsBatches(Placement before, Placement step) {
        return floor.replay.taskOf(before).batches() > 1
                && floor.operation(step).handling().split() == 1
                && !floor.operation(step).on(step.machine()).orElseThrow().perLot();
    }

    private Handover whole(Placement step) {
        return new Handover(step, step.end(), step.end() + floor.waitAfter(step));
    }

    private Handover firstBatch(Placement step) {
        TimedStep timed = floor.replay.step(step);
        boolean arrived = (timed.state() instanceof StepState.Running running && running.implied())
                || timed.state()
                        .waiting()
                        .filter(StepState.Wait::firstBatchArrived)
                        .isPresent();
        return new Handover(step, timed.firstBatchEnd(), timed.firstBatchEnd() + (arrived ? 0 : floor.waitAfter(step)));
    }

    private List<Placement> predecessorsOf(Placement step) {
        List<Placement> found = new ArrayList<>();
        for (int before :
                orders.computeIfAbsent(routeOf(step), StepOrder::of).before().get(step.step())) {
            found.addAll(placed(step.lot(), before));
        }
        return found;
    }

    /** The steps directly after one on its route, unless they have begun. */
    List<Placement> successorsOf(Placement step) {
        return routeOf(step).arcs().stream()
                .filter(arc -> arc.from() == step.step())
                .flatMap(arc -> placed(step.lot(), arc.to()).stream())
                .filter(next -> !floor.replay.step(next).state().begun())
                .toList();
    }

    /** One for each share. */
    private List<Placement> placed(int lot, int step) {
        return placed.getOrDefault(new StepOf(lot, step), List.of());
    }

    private Route routeOf(Placement step) {
        return floor.shop.route(step.lot(), step.route());
    }
}
