package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jobshop.engine.mix.MixProblem.Choice;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.bounds.LowerBounds;
import org.jobshop.engine.verify.Verifier;

/** Schedules a mix's lots from now on, together with the orders, which follow them in its shop. */
final class MixSchedule {
    /** To the search, a late order is this many times as bad as a lot of the mix that overruns. */
    private static final BigDecimal ORDER_WEIGHT = BigDecimal.valueOf(100_000);

    private final List<Part> parts = new ArrayList<>();
    private final List<Lot> lots = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private BigDecimal work = BigDecimal.ZERO;
    private long batches;

    private MixSchedule() {}

    static Solution of(MixLots mix, Scheduler scheduler, Run run) {
        Shop shop = shopOf(mix);
        try {
            Solution alone = Verifier.require(
                    shop.lots().isEmpty()
                            ? new Solution(new Schedule(shop, List.of()), 0)
                            : scheduler.solve(shop, run));
            return mix.problem().backlog.isEmpty()
                    ? alone
                    : verified(new Interleaving(mix)
                            .schedule(alone.schedule(), run)
                            .orElseThrow(() -> new NoMixException(
                                    "The lots that the linear model chose find no open hours beside the orders."
                                            + " Add hours, or use the method best.")));
        } catch (NoPlanException none) {
            throw new NoMixException("The lots that the linear model chose have no schedule. " + none.getMessage());
        }
    }

    static Solution verified(Schedule schedule) {
        Shop shop = schedule.shop();
        return Verifier.require(new Solution(schedule, shop.lots().isEmpty() ? 0 : LowerBounds.makespan(shop)));
    }

    /** With the orders, on the routes that these steps of theirs take. */
    static Shop withOrders(MixLots mix, List<Placement> steps) {
        Shop own = shopOf(mix);
        Shop orders = mix.problem().backlog.shop;
        Map<Integer, Integer> routes = new HashMap<>();
        steps.forEach(step -> routes.put(step.lot(), step.route()));
        List<Lot> all = new ArrayList<>(own.lots());
        for (int index = 0; index < orders.lots().size(); index++) {
            Lot lot = orders.lots().get(index);
            OptionalInt route = OptionalInt.of(
                    routes.getOrDefault(index, orders.routesOf(index).get(0)));
            all.add(lot.withRoute(route));
        }
        return own.withLots(all, arcs(own, orders)).withStock(orders.materials(), orders.unplanned());
    }

    /** With the orders, for a search in which each is due at its deadline, and the mix's lots at the horizon. */
    static Shop withDeadlines(MixLots mix) {
        Shop own = shopOf(mix);
        Backlog backlog = mix.problem().backlog;
        // The orders get parts of their own, without the routes that were added for the mix's machines.
        List<Part> both = new ArrayList<>(own.parts());
        both.addAll(backlog.shop.parts());
        List<Lot> all = new ArrayList<>();
        own.lots().forEach(lot -> all.add(lot.withDue(OptionalLong.of(backlog.horizon), BigDecimal.ONE)));
        for (int index = 0; index < backlog.shop.lots().size(); index++) {
            Lot lot = backlog.shop.lots().get(index);
            OptionalLong due = OptionalLong.of(backlog.deadline(index));
            all.add(lot.withPart(own.parts().size() + lot.part()).withDue(due, ORDER_WEIGHT));
        }
        return own.withParts(both)
                .withLots(all, arcs(own, backlog.shop))
                .withStock(backlog.shop.materials(), List.of());
    }

    private static List<LotArc> arcs(Shop own, Shop orders) {
        return orders.lotArcs().stream()
                .map(arc -> arc.renumbered(lot -> own.lots().size() + lot))
                .toList();
    }

    /** The plant with these lots alone, and the stock that the orders leave; refused if they are too many or too large to schedule. */
    static Shop shopOf(MixLots mix) {
        return new MixSchedule().shop(mix);
    }

    private Shop shop(MixLots mix) {
        Shop plant = mix.problem().shop;
        Shop orders = mix.problem().backlog.shop;
        orders.lots().forEach(order -> names.add(order.name()));
        for (int part = 0; part < plant.parts().size(); part++) {
            Part own = plant.parts().get(part);
            List<Route> routes = new ArrayList<>(own.routes());
            for (int choice : mix.problem().choicesOfPart.get(part)) {
                if (mix.quantities().get(choice).signum() > 0) {
                    add(
                            own,
                            routes,
                            mix.problem().choices.get(choice),
                            mix.quantities().get(choice));
                }
            }
            parts.add(own.withRoutes(routes));
        }
        // An order with steps of its own has a copy of its part behind the declared ones.
        parts.addAll(orders.parts().subList(parts.size(), orders.parts().size()));
        if (work.compareTo(BigDecimal.valueOf(Capacity.MAX_TICKS)) > 0) {
            throw new RefusedException("The mix holds more than " + Capacity.MAX_HOURS
                    + " hours of work, which is too much to schedule. Shorten the horizon.");
        }
        return plant.withParts(parts)
                .withLots(lots, List.of())
                .withStock(mix.problem().backlog.spare, plant.unplanned());
    }

    private void add(Part part, List<Route> routes, Choice choice, BigDecimal quantity) {
        // A part may itself be called "A/B", and a route with alternatives may have several lots.
        String name = choice.name();
        for (int repeat = 2; !names.add(name); repeat++) {
            name = choice.name() + " (" + repeat + ")";
        }
        Route steps = choice.way().steps();
        int route = choice.way().route();
        if (!steps.equals(routes.get(route))) {
            route = routes.size();
            routes.add(steps);
        }
        lots.add(Lot.of(name, choice.part(), OptionalInt.of(route), quantity).withFamily(part.family()));
        work = work.add(choice.ticks().multiply(quantity));
        for (int step = 0; step < steps.operations().size(); step++) {
            Optional<BigDecimal> batch = steps.operations().get(step).transfer();
            if (batch.isPresent()) {
                countBatches(name, steps.pieces(quantity).get(step), batch.get());
            }
        }
    }

    private void countBatches(String lot, BigDecimal quantity, BigDecimal batch) {
        BigDecimal count = quantity.divide(batch, 0, RoundingMode.CEILING);
        String advice = " that can be scheduled. Raise the transfer, limit the demand or shorten the horizon.";
        if (count.compareTo(BigDecimal.valueOf(Capacity.MAX_BATCHES)) > 0) {
            throw new RefusedException("The mix makes " + Words.exact(quantity) + " pieces of " + lot + ". With"
                    + " 'transfer " + Words.exact(batch) + "' those are " + count + " batches, more than the "
                    + Capacity.MAX_BATCHES + advice);
        }
        batches += count.longValueExact();
        if (batches > Capacity.MAX_ALL_BATCHES) {
            throw new RefusedException(
                    "The mix's lots have more transfer batches than the " + Capacity.MAX_ALL_BATCHES + advice);
        }
    }
}
