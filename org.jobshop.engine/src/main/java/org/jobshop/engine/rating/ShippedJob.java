package org.jobshop.engine.rating;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.model.StepState;

/**
 * A finished job, with as much as is known of it.
 *
 * @param day on which it was shipped
 * @param leadTime on the calendar, from its release
 * @param work above zero
 */
public record ShippedJob(
        LocalDate day, Optional<Duration> leadTime, Optional<Boolean> onTime, Optional<Duration> work) {
    /** The lots whose steps are all done, the last ones at a known time. */
    public static List<ShippedJob> allOf(Shop shop) {
        if (!Clock.of(shop).hasDates()) {
            throw new RefusedException("The spec has no start, so its work falls in no week. Add a line such as:"
                    + " start 2027-01-04 06:00");
        }
        KnownWork known = KnownWork.of(shop);
        return IntStream.range(0, shop.lots().size())
                .boxed()
                .flatMap(lot -> of(shop, known, lot).stream())
                .toList();
    }

    private static Optional<ShippedJob> of(Shop shop, KnownWork known, int index) {
        Lot lot = shop.lots().get(index);
        Route route = shop.firstRoute(index);
        List<List<Integer>> before = StepOrder.of(route).before();
        Set<Integer> followed = before.stream().flatMap(List::stream).collect(Collectors.toSet());
        long begin = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        long work = 0;
        boolean beginKnown = true;
        for (int step = 0; step < route.operations().size(); step++) {
            Operation operation = route.operations().get(step);
            Alternative used = operation.first();
            if (known.state(index, step) instanceof StepState.Done done) {
                begin = Math.min(begin, done.when().from());
                end = Math.max(end, done.when().to());
                used = operation.on(done.machine()).orElse(used);
            } else if (!followed.contains(step) || !(known.state(index, step) instanceof StepState.Finished)) {
                return Optional.empty();
            } else {
                beginKnown &= !before.get(step).isEmpty();
            }
            work += used.setup()
                    + shop.work(
                            index, used, shop.pieces(index, shop.routesOf(index).get(0), step));
        }
        // A lot that states no release has one of 0.
        boolean released = lot.release() != 0;
        long from = released ? Math.min(begin, lot.release()) : begin;
        long shipped = end;
        Clock clock = Clock.of(shop);
        return Optional.of(new ShippedJob(
                clock.dateOf(end - 1).orElseThrow().toLocalDate(),
                released || beginKnown ? Optional.of(Duration.ofMillis(end - from)) : Optional.empty(),
                lot.due().stream().mapToObj(due -> shipped <= due).findFirst(),
                Optional.of(Duration.ofMillis(work)).filter(time -> !time.isZero())));
    }

    /** The Monday of the week in which it was shipped. */
    public LocalDate week() {
        return day.with(DayOfWeek.MONDAY);
    }
}
