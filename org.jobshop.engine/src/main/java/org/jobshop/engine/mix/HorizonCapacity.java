package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Pool;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/** The open ticks that the orders leave between now and the horizon, and the lots that fit into them. */
final class HorizonCapacity {
    /** Only the orders have facts, pins and dates, and those change no time of the mix's lots. */
    static final Set<Feature> FIXED_TIMES =
            Feature.and(Feature.FIXED_TIMES, Feature.PROGRESS, Feature.PINS, Feature.DEADLINES, Feature.STEP_RELEASES);

    private static final double MOST_SLOWNESS = 1e6;

    final long horizon;
    final boolean hasFixedTimes;
    final Backlog backlog;
    final SoldHours sold;
    final List<Pool> pools;
    private final Shop shop;
    final ShopHours hours;
    private final long[] open;

    HorizonCapacity(Backlog backlog, SoldHours sold) {
        this.backlog = backlog;
        this.sold = sold;
        shop = backlog.shop;
        horizon = backlog.horizon;
        hours = ShopHours.of(shop.withLots(List.of(), List.of()));
        hasFixedTimes = Extent.ofParts(shop).usesOnly(FIXED_TIMES);
        pools = Pool.of(shop);
        open = IntStream.range(0, shop.machines().size())
                .mapToLong(machine -> hours.machine(machine).between(backlog.origin, horizon))
                .toArray();
    }

    /** Sold or not. */
    long openOn(int machine) {
        return open[machine];
    }

    long ofMachine(int machine) {
        return Math.max(0, openOn(machine) - sold.machines().get(machine));
    }

    BigDecimal ofPool(Pool pool) {
        return openOf(pool, backlog.origin, horizon)
                .subtract(BigDecimal.valueOf(soldOf(pool)))
                .max(BigDecimal.ZERO);
    }

    /** The ticks of all its units or people, sold or not. */
    BigDecimal openOf(Pool pool, long from, long to) {
        int first = pool.resources().get(0);
        return pool.people().isEmpty()
                ? BigDecimal.valueOf(hours.resource(first).between(from, to))
                        .multiply(BigDecimal.valueOf(shop.resources().get(first).count()))
                : pool.people().stream()
                        .map(person -> BigDecimal.valueOf(hours.person(person).between(from, to)))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    long soldOf(Pool pool) {
        return pool.resources().stream().mapToLong(sold.resources()::get).sum();
    }

    /** When a machine has worked this long beside its sold hours. */
    long after(int machine, long ticks) {
        long all = Math.min(Capacity.MAX_TICKS, ticks) + sold.machines().get(machine);
        return Math.min(Capacity.MAX_TICKS, hours.machine(machine).after(backlog.origin, all));
    }

    /** The time up to the horizon over the part of it in which a step can be worked. */
    double slowness(Operation operation, Alternative alternative) {
        long span = horizon - backlog.origin;
        long worked = hasFixedTimes || alternative.inDays()
                ? span
                : hours.forWork(operation, alternative.machine()).between(backlog.origin, horizon);
        return worked == span ? 1 : Math.min(MOST_SLOWNESS, (double) span / (double) Math.max(1, worked));
    }

    /** As {@link #largestLot}, but its steps must also follow each other. */
    double largestToFinish(Way way) {
        return new LoneLot(backlog, hours, way).largest(largestLot(way));
    }

    /** That of the part's machine with the most. */
    long ofPart(Part part) {
        return part.routes().stream()
                .flatMap(route -> route.operations().stream())
                .flatMap(operation -> operation.alternatives().stream())
                .mapToLong(alternative -> ofMachine(alternative.machine()))
                .max()
                .orElseThrow();
    }

    /** No lot on this route that ends within the horizon has more pieces. */
    double largestLot(Way way) {
        return least(way, step -> shares(way, step) * best(way, step, on -> largestLot(way, step, on)));
    }

    double largestLot(Way way, int step, Alternative on) {
        return Math.min(holds(way, step, on), piecesIn(ofMachine(on.machine()), StepTime.of(shop, way, step, on)));
    }

    /** What {@link #holds} allows on a route. One with alternatives may have several lots, so only 0 limits it. */
    double mostOn(Way way) {
        double most = least(way, step -> best(way, step, on -> holds(way, step, on)));
        return Ways.count(way.steps()) == 1 || most == 0 ? most : Double.POSITIVE_INFINITY;
    }

    /** The most machines that may share a step. */
    static int shares(Way way, int step) {
        Operation operation = way.steps().operations().get(step);
        return Math.min(operation.handling().split(), operation.alternatives().size());
    }

    private static double least(Way way, IntToDoubleFunction ofStep) {
        return IntStream.range(0, way.steps().operations().size())
                .mapToDouble(ofStep)
                .min()
                .orElseThrow();
    }

    private static double best(Way way, int step, ToDoubleFunction<Alternative> on) {
        return way.steps().operations().get(step).alternatives().stream()
                .mapToDouble(on)
                .max()
                .orElseThrow();
    }

    /** The limit on a lot that no row can state: its setup must fit the hours, and an unbroken step one stretch. */
    double holds(Way way, int step, Alternative on) {
        Operation operation = way.steps().operations().get(step);
        StepTime time = StepTime.of(shop, way, step, on);
        if (time.once() > ofMachine(on.machine())) {
            return 0;
        }
        long stretch = operation.unbroken()
                ? hours.forWork(operation, on.machine()).longestStretch(backlog.origin)
                : OpenHours.NEVER;
        return stretch < OpenHours.NEVER ? piecesIn(stretch, time) : Double.POSITIVE_INFINITY;
    }

    private static double piecesIn(long ticks, StepTime time) {
        long left = ticks - time.once();
        if (left < 0) {
            return 0;
        }
        return time.perPiece().signum() == 0
                ? Double.POSITIVE_INFINITY
                : BigDecimal.valueOf(left)
                        .divide(time.perPiece(), MathContext.DECIMAL64)
                        .doubleValue();
    }
}
