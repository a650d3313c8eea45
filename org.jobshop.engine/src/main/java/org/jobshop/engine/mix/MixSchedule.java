package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jobshop.engine.mix.MixProblem.Choice;
import org.jobshop.engine.schedule.NoPlanException;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.schedule.Scheduler;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.shop.Capacity;
import org.jobshop.engine.shop.Lot;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Timeline;
import org.jobshop.engine.verify.Verifier;

/** Schedules a mix's lots on an otherwise empty shop, from time 0. */
final class MixSchedule {
    private final List<Part> parts = new ArrayList<>();
    private final List<Lot> lots = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private BigDecimal work = BigDecimal.ZERO;
    private long batches;

    private MixSchedule() {}

    static Solution of(MixLots mix, Scheduler scheduler, Run run) {
        Shop shop = shopOf(mix);
        try {
            return Verifier.require(
                    shop.lots().isEmpty()
                            ? new Solution(new Schedule(shop, List.of()), 0)
                            : scheduler.solve(shop, run));
        } catch (NoPlanException none) {
            throw new NoMixException("The lots that the linear model chose have no schedule. " + none.getMessage());
        }
    }

    /** The plant with these lots; refused if they are too many or too large to schedule. */
    static Shop shopOf(MixLots mix) {
        return new MixSchedule().shop(mix);
    }

    private Shop shop(MixLots mix) {
        Shop plant = mix.problem().shop;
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
            parts.add(new Part(own.number(), own.name(), routes, own.quantity(), own.demand(), own.family()));
        }
        if (work.compareTo(BigDecimal.valueOf(Capacity.MAX_TICKS)) > 0) {
            throw new RefusedException("The mix holds more than " + Capacity.MAX_HOURS
                    + " hours of work, which is too much to schedule. Shorten the horizon.");
        }
        Timeline fromZero = new Timeline(
                plant.unit(), plant.timeline().start(), 0, plant.timeline().horizon());
        return new Shop(plant.title(), fromZero, plant.machines(), plant.resources(), parts, lots, List.of());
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
        lots.add(new Lot(
                name,
                choice.part(),
                OptionalInt.of(route),
                quantity,
                0,
                OptionalLong.empty(),
                BigDecimal.ONE,
                part.family(),
                List.of()));
        work = work.add(choice.ticks().multiply(quantity));
        for (Operation step : steps.operations()) {
            if (step.transfer().isPresent()) {
                countBatches(name, quantity, step.transfer().get());
            }
        }
    }

    private void countBatches(String lot, BigDecimal quantity, BigDecimal batch) {
        BigDecimal count = quantity.divide(batch, 0, RoundingMode.CEILING);
        String advice = " that can be scheduled. Raise the transfer, limit the demand or shorten the horizon.";
        if (count.compareTo(BigDecimal.valueOf(Capacity.MAX_BATCHES)) > 0) {
            throw new RefusedException("The mix makes " + Decimals.text(quantity) + " pieces of " + lot + ". With"
                    + " 'transfer " + Decimals.text(batch) + "' those are " + count + " batches, more than the "
                    + Capacity.MAX_BATCHES + advice);
        }
        batches += count.longValueExact();
        if (batches > Capacity.MAX_ALL_BATCHES) {
            throw new RefusedException(
                    "The mix's lots have more transfer batches than the " + Capacity.MAX_ALL_BATCHES + advice);
        }
    }
}
