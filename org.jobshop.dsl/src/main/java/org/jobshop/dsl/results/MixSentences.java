package org.jobshop.dsl.results;

import static org.jobshop.dsl.results.Figures.time;

import java.util.Locale;
import java.util.Optional;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixGoal;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Unit;

/** A product mix in a planner's words. */
public final class MixSentences {
    private MixSentences() {}

    /** Empty unless the shop has something that its mix leaves out. */
    public static Optional<String> mixCaveat(Shop shop) {
        return shop.lotArcs().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The mix makes its parts independently: the precedence between lots does not apply to it.");
    }

    public static String methodName(MixMethod method) {
        return method == MixMethod.LP ? "plain LP" : "LP with part caps";
    }

    public static String goalWord(MixGoal goal) {
        return goal.name().toLowerCase(Locale.ROOT);
    }

    public static String mix(Mix mix) {
        Schedule schedule = mix.solution().schedule();
        Unit unit = schedule.shop().unit();
        String promise = "The " + methodName(mix.method()) + " promises a " + goalWord(mix.goal()) + " of "
                + Figures.rounded(mix.value());
        if (schedule.placements().isEmpty()) {
            return promise + ": it makes nothing. Check that the parts have a profit and fit the horizon.";
        }
        long horizon = schedule.shop().timeline().horizon().orElseThrow();
        String period = "the horizon of " + time(horizon, unit);
        String needs = time(schedule.makespan(), unit);
        if (mix.fits()) {
            return promise + ", and its work fits " + period + ": it takes " + needs + "."
                    + (mix.optimal() ? " No mix that fits does better." : "");
        }
        return mix.solution().optimal()
                ? promise + ", but its work needs " + needs + ", so it does not fit " + period + "."
                : promise + ", but the best schedule found for it takes " + needs + ", which does not fit " + period
                        + ".";
    }
}
