package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jobshop.engine.mix.Mix.Limit.Kind;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Pool;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Support;

/** A mix's choices and limits in exact numbers, from which its linear model is made and against which it is checked. */
final class MixProblem {
    private static final Support SUPPORT = new Support(
            "The product mix",
            Feature.and(
                    HorizonCapacity.FIXED_TIMES,
                    Feature.CALENDARS,
                    Feature.DOWNTIME,
                    Feature.UNBROKEN,
                    Feature.CHANGEOVERS,
                    Feature.RESOURCES,
                    Feature.TRANSFERS,
                    Feature.TEARDOWNS,
                    Feature.MACHINE_USES,
                    Feature.MACHINE_FAMILIES,
                    Feature.SETUP_AHEAD,
                    Feature.LOADS,
                    Feature.SUPPLIERS,
                    Feature.PEOPLE,
                    Feature.CREWS,
                    Feature.WITHIN,
                    Feature.BLOCKING,
                    Feature.SPLITS,
                    Feature.YIELDS,
                    Feature.MATERIALS),
            "Choose the mix in a copy of the spec without that.");

    final Shop shop;
    final MixRequest request;
    final long horizon;
    /** Whether every choice is a lot that will be made, so that setups count in full. */
    final boolean lotsAreSettled;

    final List<Choice> choices = new ArrayList<>();
    final List<TimeLimit> limits = new ArrayList<>();
    final List<Spread> spreads = new ArrayList<>();
    /** For each part, the indices of the choices that are its routes. */
    final List<List<Integer>> choicesOfPart = new ArrayList<>();

    /** The same for all parts in one list. */
    final List<Integer> routes = new ArrayList<>();

    final Bill bill;
    final HorizonCapacity capacity;
    final Backlog backlog;

    /** The share of its hours that each part's cap allows; empty without caps. */
    private final Optional<BigDecimal> capShare;

    private final List<TimeLimit> caps = new ArrayList<>();

    /** With a choice for every route, and no caps. */
    MixProblem(Backlog backlog, MixRequest request) {
        this(
                backlog.plantFor(request.goal()),
                request,
                Optional.empty(),
                new HorizonCapacity(backlog, SoldHours.in(backlog.plan, backlog)));
    }

    private MixProblem(Shop shop, MixRequest request, Optional<BigDecimal> capShare, HorizonCapacity capacity) {
        this(shop, request, capShare, capacity, new Bill(shop, capacity.backlog), false);
        SUPPORT.require(Extent.ofParts(backlog.shop));
        if (shop.parts().isEmpty()) {
            throw new RefusedException("A mix needs parts to choose from, and the shop has none. Add a part.");
        }
        for (int part = 0; part < shop.parts().size(); part++) {
            List<Route> own = shop.parts().get(part).routes();
            for (int route = 0; route < own.size(); route++) {
                add(new Way(part, route, own.get(route)));
            }
        }
    }

    private MixProblem(
            Shop shop,
            MixRequest request,
            Optional<BigDecimal> capShare,
            HorizonCapacity capacity,
            Bill bill,
            boolean lotsAreSettled) {
        this.bill = bill;
        this.shop = shop;
        this.request = request;
        this.capShare = capShare;
        this.capacity = capacity;
        this.lotsAreSettled = lotsAreSettled;
        horizon = capacity.horizon;
        backlog = capacity.backlog;
        int machines = shop.machines().size();
        for (int index = 0; index < machines; index++) {
            BigDecimal ticks = BigDecimal.valueOf(capacity.openOn(index))
                    .multiply(request.share(index, machines))
                    .subtract(BigDecimal.valueOf(capacity.sold.machines().get(index)))
                    .max(BigDecimal.ZERO);
            limits.add(new TimeLimit(
                    Kind.MACHINE, index, shop.machines().get(index).name(), ticks));
        }
        for (Pool pool : capacity.pools) {
            String name = pool.resources().stream()
                    .map(resource -> shop.resources().get(resource).name())
                    .collect(Collectors.joining(" or "));
            limits.add(new TimeLimit(Kind.RESOURCE, limits.size() - machines, name, capacity.ofPool(pool)));
        }
        for (Part part : shop.parts()) {
            caps.add(new TimeLimit(
                    Kind.PART_CAP,
                    caps.size(),
                    part.name(),
                    capShare.map(share -> share.multiply(BigDecimal.valueOf(capacity.ofPart(part))))
                            .orElse(BigDecimal.ZERO)));
            choicesOfPart.add(new ArrayList<>());
        }
        if (capShare.isPresent()) {
            limits.addAll(caps);
        }
    }

    /** With part caps, lowered by θ percent. */
    MixProblem withCaps(double theta) {
        return new MixProblem(
                shop,
                request,
                Optional.of(BigDecimal.ONE.subtract(BigDecimal.valueOf(theta).movePointLeft(2))),
                capacity);
    }

    MixProblem inFractions() {
        return new MixProblem(shop, new MixRequest(request.goal(), false, request.loading()), capShare, capacity);
    }

    /** Without loading, and with only the hours sold that the orders cannot do without, so that it gives a bound. */
    MixProblem relaxed() {
        SoldHours least = SoldHours.atLeast(backlog);
        return request.loading().isEmpty() && least.equals(capacity.sold)
                ? this
                : new MixProblem(
                        shop,
                        new MixRequest(request.goal(), request.whole(), List.of()),
                        capShare,
                        new HorizonCapacity(backlog, least));
    }

    /** With the hours sold that the orders hold in this schedule. */
    MixProblem beside(Schedule schedule) {
        return new MixProblem(shop, request, capShare, new HorizonCapacity(backlog, SoldHours.in(schedule, backlog)));
    }

    /** The factor that turns a profit or a cost into a gain, of which more is better. */
    int sign() {
        return request.goal() == MixGoal.PROFIT ? 1 : -1;
    }

    /** Whether a step's time depends on its lot alone. */
    boolean hasFixedTimes() {
        return capacity.hasFixedTimes;
    }

    /** The problem of sizing these lots, which have one machine for each step. */
    MixProblem settled(List<Way> lots) {
        MixProblem problem = new MixProblem(shop, request, capShare, capacity, bill, true);
        lots.forEach(problem::add);
        return problem;
    }

    private void add(Way way) {
        Part part = shop.parts().get(way.part());
        Route route = way.steps();
        String name = part.routes().size() == 1 ? part.name() : part.name() + "/" + route.name();
        BigDecimal cost = route.cost();
        BigDecimal ticks = BigDecimal.ZERO;
        for (int step = 0; step < route.operations().size(); step++) {
            List<Alternative> machines = route.operations().get(step).alternatives();
            int index = step;
            cost = machines.size() == 1 ? cost.add(costOf(way, step, machines.get(0))) : cost;
            ticks = ticks.add(machines.stream()
                    .map(on -> StepTime.of(shop, way, index, on).perPiece())
                    .min(Comparator.naturalOrder())
                    .orElseThrow());
        }
        int choice = choices.size();
        choicesOfPart.get(way.part()).add(choice);
        routes.add(choice);
        boolean profit = request.goal() == MixGoal.PROFIT;
        choices.add(new Choice(way, name, profit ? route.profit() : cost, ticks, capacity.mostOn(way)));
        double largest = Math.min(capacity.largestLot(way), mostOrInfinite(way.part()));
        for (int step = 0; step < route.operations().size(); step++) {
            Operation operation = route.operations().get(step);
            if (operation.alternatives().size() == 1) {
                load(choice, step, operation.first(), largest);
            } else {
                spread(choice, step, largest);
            }
        }
    }

    /** Scrap costs as much to work as a good piece. */
    private static BigDecimal costOf(Way way, int step, Alternative on) {
        return on.cost().multiply(StepTime.worked(way.steps(), step));
    }

    private void spread(int choice, int step, double largestLot) {
        Way way = choices.get(choice).way();
        Operation operation = way.steps().operations().get(step);
        String name = choices.get(choice).name() + " " + operation.name().orElse("step " + (step + 1));
        List<Integer> shares = new ArrayList<>();
        for (Alternative alternative : operation.alternatives()) {
            double largest = Math.min(largestLot, capacity.largestLot(way, step, alternative));
            shares.add(choices.size());
            choices.add(new Choice(
                    way,
                    name + " on " + shop.machines().get(alternative.machine()).name(),
                    request.goal() == MixGoal.COST ? costOf(way, step, alternative) : BigDecimal.ZERO,
                    StepTime.of(shop, way, step, alternative).perPiece(),
                    capacity.holds(way, step, alternative) > 0 ? Double.POSITIVE_INFINITY : 0));
            load(choices.size() - 1, step, alternative, largest);
        }
        spreads.add(new Spread(name, choice, step, shares));
    }

    /** Until the lots are settled, each piece bears the share of a setup that it would in the largest lot. */
    private void load(int choice, int step, Alternative alternative, double largestLot) {
        Way way = choices.get(choice).way();
        // What is required may not fit. Its setups must not count more than once in the shortfall.
        double pieces =
                lotsAreSettled ? 0 : Math.max(largestLot, least(way.part()).doubleValue());
        StepTime time = StepTime.of(shop, way, step, alternative);
        TimeLimit.Load whole = new TimeLimit.Load(time.perPiece(), time.once(), pieces);
        limits.get(alternative.machine()).add(choice, whole);
        caps.get(way.part()).add(choice, whole);
        for (Operation.Use use : shop.usesOn(way.steps().operations().get(step), alternative.machine())) {
            TimeLimit.Load held = use.setupOnly() ? new TimeLimit.Load(BigDecimal.ZERO, time.setup(), pieces) : whole;
            for (int pool = 0; pool < capacity.pools.size(); pool++) {
                if (capacity.pools.get(pool).resources().contains(use.resource())) {
                    limits.get(shop.machines().size() + pool).add(choice, held.times(use.demand()));
                }
            }
        }
    }

    boolean keepsTimeBack(TimeLimit limit) {
        return limit.kind() == Kind.MACHINE
                && limit.ticks().compareTo(BigDecimal.valueOf(capacity.ofMachine(limit.index()))) < 0;
    }

    /** The fewest pieces of a part that the mix may have, beside those that are built in. */
    BigDecimal least(int index) {
        Part part = shop.parts().get(index);
        BigDecimal least = request.goal() == MixGoal.COST
                ? part.quantity()
                : part.demand().least().max(BigDecimal.ZERO);
        return request.whole() ? least.setScale(0, RoundingMode.CEILING) : least;
    }

    Optional<BigDecimal> most(int index) {
        Part part = shop.parts().get(index);
        Optional<BigDecimal> most = request.goal() == MixGoal.COST
                ? Optional.of(part.quantity())
                : part.demand().most();
        return request.whole() ? most.map(pieces -> pieces.setScale(0, RoundingMode.FLOOR)) : most;
    }

    /** With those that are built in. */
    double mostOrInfinite(int part) {
        return most(part)
                .filter(sold -> !bill.isComponent(part))
                .map(BigDecimal::doubleValue)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A part's pieces over all its routes, given a quantity for each choice. */
    BigDecimal made(int part, List<BigDecimal> quantities) {
        return choicesOfPart.get(part).stream().map(quantities::get).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Those of them that are not built in. */
    BigDecimal forSale(int part, List<BigDecimal> quantities) {
        return made(part, quantities).subtract(bill.builtIn(this, part, quantities));
    }

    /** Ticks in the shop's unit. */
    double inUnit(BigDecimal ticks) {
        return ticks.divide(BigDecimal.valueOf(shop.unit().ticks()), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** A route of a part, as it stands or with some of its alternatives left out. */
    record Way(int part, int route, Route steps) {}

    /**
     * A quantity that the mix chooses: the pieces on a route, or those on one machine of one of its steps.
     *
     * @param worth profit or cost per piece
     * @param ticks of work per piece, at least
     * @param most pieces, whatever else is made; may be infinite
     */
    record Choice(Way way, String name, BigDecimal worth, BigDecimal ticks, double most) {
        int part() {
            return way.part();
        }
    }

    /** The choices, one for each of a step's alternatives, that add up to the choice of its route. */
    record Spread(String name, int choice, int step, List<Integer> shares) {}
}
