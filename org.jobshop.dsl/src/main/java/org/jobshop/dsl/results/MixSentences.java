package org.jobshop.dsl.results;

import static org.jobshop.dsl.results.Figures.time;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixGoal;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.shop.Clock;
import org.jobshop.engine.shop.Lot;
import org.jobshop.engine.shop.Shop;

/** A product mix in a planner's words. */
public final class MixSentences {
    private MixSentences() {}

    /** Empty unless the shop has something that its mix leaves out. */
    public static Optional<String> mixCaveat(Shop shop) {
        boolean hasOrders = shop.timeline().now() > 0
                || IntStream.range(0, shop.lots().size()).anyMatch(lot -> isOrder(shop, lot));
        if (hasOrders) {
            return Optional.of("The mix starts from an empty shop at time 0: orders, their dates, their progress and"
                    + " the precedence between them do not apply to it.");
        }
        return shop.lotArcs().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The mix makes its parts independently: the precedence between lots does not apply to it.");
    }

    private static boolean isOrder(Shop shop, int index) {
        Lot lot = shop.lots().get(index);
        return !lot.name().equals(shop.partOf(index).name())
                || lot.release() > 0
                || lot.due().isPresent()
                || !lot.facts().isEmpty();
    }

    public static String methodName(MixMethod method) {
        return method == MixMethod.LP ? "plain LP" : "LP with part caps";
    }

    public static String goalWord(MixGoal goal) {
        return goal.name().toLowerCase(Locale.ROOT);
    }

    public static String mix(Mix mix) {
        Schedule schedule = mix.solution().schedule();
        Clock clock = Clock.of(schedule.shop());
        String promise = "The " + methodName(mix.method()) + " promises a " + goalWord(mix.goal()) + " of "
                + Figures.rounded(mix.value());
        if (schedule.placements().isEmpty()) {
            return promise + ": it makes nothing. Check that the parts have a profit and fit the horizon.";
        }
        long horizon = schedule.shop().timeline().horizon().orElseThrow();
        String period = "the horizon of " + length(horizon, clock);
        String needs = length(schedule.makespan(), clock);
        if (mix.fits()) {
            return promise + ", and its work fits " + period + ": it takes " + needs + "."
                    + (mix.optimal()
                            ? " No mix that fits does better."
                            : " No mix that fits does better than " + Figures.rounded(mix.bound()) + ", so the gap is "
                                    + Figures.rounded(mix.gap().orElseThrow()) + ".");
        }
        return mix.solution().optimal()
                ? promise + ", but its work needs " + needs + ", so it does not fit " + period + "."
                : promise + ", but the best schedule found for it takes " + needs + ", which does not fit " + period
                        + ". No schedule of it can take less than "
                        + length(mix.solution().lowerBound(), clock) + ".";
    }

    private static String length(long ticks, Clock clock) {
        return clock.hasDates()
                ? clock.duration(ticks)
                : time(ticks, clock.timeline().unit());
    }
}
