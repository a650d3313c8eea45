package org.jobshop.engine.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenDays;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/**
 * How the booked times of one machine's steps stand to their planned ones.
 *
 * @param bookings those that count
 * @param slips those that do not, because they are too far from the plan to be true
 * @param variation the coefficient of a lognormal fit; empty with too few bookings
 * @param pace the mean of booked ÷ planned time; empty likewise
 */
public record BookedVariation(int machine, int bookings, int slips, OptionalDouble variation, OptionalDouble pace) {
    public static final int LEAST_BOOKINGS = 10;

    /** A step that is booked at this multiple of its time, or this fraction, was not clocked as it ran. */
    public static final int SLIP = 10;

    private record Booking(int lot, int step, int machine, Span when) {}

    /** For each machine on which a step is done with times. */
    public static List<BookedVariation> of(Shop shop) {
        KnownWork known = KnownWork.of(shop);
        List<List<Booking>> byMachine = new ArrayList<>();
        shop.machines().forEach(machine -> byMachine.add(new ArrayList<>()));
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            for (int step = 0; step < shop.firstRoute(lot).operations().size(); step++) {
                if (known.state(lot, step) instanceof StepState.Done done && done.machineKnown()) {
                    byMachine.get(done.machine()).add(new Booking(lot, step, done.machine(), done.when()));
                }
            }
        }
        ShopHours hours = ShopHours.of(shop);
        return IntStream.range(0, byMachine.size())
                .filter(machine -> !byMachine.get(machine).isEmpty())
                .mapToObj(machine -> fit(machine, ratios(shop, hours, byMachine.get(machine))))
                .toList();
    }

    private static BookedVariation fit(int machine, List<Double> ratios) {
        double[] kept = ratios.stream()
                .mapToDouble(Double::doubleValue)
                .filter(ratio -> ratio < SLIP && ratio * SLIP > 1)
                .toArray();
        int slips = ratios.size() - kept.length;
        if (kept.length < LEAST_BOOKINGS) {
            return new BookedVariation(machine, kept.length, slips, OptionalDouble.empty(), OptionalDouble.empty());
        }
        double variance =
                StatUtils.variance(Arrays.stream(kept).map(FastMath::log).toArray());
        return new BookedVariation(
                machine,
                kept.length,
                slips,
                OptionalDouble.of(Math.sqrt(FastMath.expm1(variance))),
                OptionalDouble.of(StatUtils.mean(kept)));
    }

    /** Booked open time, less the changeover from the booking before, over planned setup and work. */
    private static List<Double> ratios(Shop shop, ShopHours hours, List<Booking> bookings) {
        bookings.sort(Comparator.comparingLong(booking -> booking.when.from()));
        List<Double> ratios = new ArrayList<>();
        Optional<String> family = Optional.empty();
        for (Booking booking : withoutFollowers(shop, bookings)) {
            Lot lot = shop.lots().get(booking.lot);
            Route route = shop.firstRoute(booking.lot);
            Operation operation = route.operations().get(booking.step);
            Alternative way = operation.on(booking.machine).orElseThrow();
            if (way.takesNoTime()) {
                continue;
            }
            long changeover = family.isPresent() && lot.family().isPresent()
                    ? shop.machines()
                            .get(booking.machine)
                            .changeover(family.get(), lot.family().get())
                    : 0;
            family = lot.family().isPresent() ? lot.family() : family;
            if (operation.variation().isEmpty() && (way.perLot() || !isFedInBatches(route, booking.step, lot))) {
                long open = hours.forWork(operation, booking.machine).between(booking.when.from(), booking.when.to());
                ratios.add((double) (open - changeover) / (double) openTicks(shop, hours, booking, way));
            }
        }
        return ratios;
    }

    /** An oven's load is one booking, that of its longest step. */
    private static List<Booking> withoutFollowers(Shop shop, List<Booking> bookings) {
        if (shop.machines().get(bookings.get(0).machine).traits().holds().isEmpty()) {
            return bookings;
        }
        Map<Long, Booking> byStart = new TreeMap<>();
        bookings.forEach(booking -> byStart.merge(
                booking.when.from(),
                booking,
                BinaryOperator.maxBy(Comparator.comparingLong(each -> planned(shop, each)))));
        return List.copyOf(byStart.values());
    }

    private static long planned(Shop shop, Booking booking) {
        int route = shop.routesOf(booking.lot).get(0);
        Alternative way = shop.operation(booking.lot, route, booking.step)
                .on(booking.machine)
                .orElseThrow();
        return way.setup() + shop.work(booking.lot, way, shop.pieces(booking.lot, route, booking.step));
    }

    /** Of the planned time. A supplier's days have as many as it is open in them. */
    private static long openTicks(Shop shop, ShopHours hours, Booking booking, Alternative way) {
        if (!way.inDays()) {
            return planned(shop, booking);
        }
        OpenHours open = hours.machine(booking.machine);
        long from = booking.when.from();
        return open.between(from, new OpenDays(List.of(open), shop.timeline()).after(from, planned(shop, booking)));
    }

    /** Such a step's time is partly that of waiting for pieces. */
    private static boolean isFedInBatches(Route route, int step, Lot lot) {
        return route.arcs().stream()
                .filter(arc -> arc.to() == step)
                .flatMap(arc -> route.operations().get(arc.from()).transfer().stream())
                .anyMatch(batch -> batch.compareTo(lot.quantity()) < 0);
    }
}
