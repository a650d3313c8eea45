package org.jobshop.dsl.generator.results;

import static org.jobshop.dsl.generator.results.Figures.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jobshop.engine.mix.CapPath;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixGoal;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** A product mix in a planner's words. */
public final class MixSentences {
    private static final int MOST_PRICES = 5;
    static final double NO_SLACK = 1e-5;

    private MixSentences() {}

    /** What the spec's own lots take from a mix, and what of them does not apply to it. */
    public static List<String> otherWork(Mix mix, Shop spec) {
        List<String> sentences = new ArrayList<>();
        if (mix.sharesShop()) {
            sentences.add(
                    (spec.hasOrders() ? "Open orders come first: " : "Lots that have begun or are pinned come first: ")
                            + Figures.rounded(mix.sold()) + " " + spec.unit().symbol()
                            + " of machine time within the horizon are sold already. The mix's lots run unsplit in the time that"
                            + " is left. They make no other lot late, and no late one later.");
        }
        if (spec.hasOrders()) {
            return sentences;
        }
        if (spec.lots().stream().anyMatch(lot -> lot.release() > 0 || lot.due().isPresent())) {
            sentences.add("The parts' release and due dates do not apply to the mix's lots.");
        }
        if (!spec.lotArcs().isEmpty()) {
            sentences.add("The mix makes its parts independently: the precedence between lots does not apply to it.");
        }
        return sentences;
    }

    public static String methodName(MixMethod method) {
        return switch (method) {
            case LP -> "plain LP";
            case CAPPED -> "LP with part caps";
            case DERATED -> "derated LP";
            case DERATED_CAPPED -> "derated LP with caps";
            case PARAMETRIC -> "parametric LP";
            case BEST -> "best mix";
        };
    }

    public static String failure(MixResults.Failure failure) {
        return failure.method() == MixMethod.BEST
                ? failure.message()
                : "The " + methodName(failure.method()) + " gives no mix. " + failure.message();
    }

    /** What more time would be worth on each limit that has a price, and which have time to spare. */
    public static List<String> prices(Mix mix) {
        Shop shop = mix.shop();
        String one = shop.unit().word().substring(0, shop.unit().word().length() - 1);
        List<String> sentences = mix.limits().stream()
                .filter(limit -> limit.shadowPrice().orElse(0) > 0)
                .sorted(Comparator.comparingDouble(limit -> -limit.shadowPrice().orElseThrow()))
                .limit(MOST_PRICES)
                .map(limit -> "One more " + one
                        + (limit.kind() == Mix.Limit.Kind.PART_CAP ? " under the cap of " : " on ")
                        + limit.name() + (mix.goal() == MixGoal.PROFIT ? " is worth " : " saves ")
                        + Figures.rounded(limit.shadowPrice().orElseThrow()) + ".")
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> idle = mix.limits().stream()
                .filter(limit -> limit.kind() != Mix.Limit.Kind.PART_CAP
                        && limit.shadowPrice().orElse(1) == 0)
                .filter(limit -> limit.slack() > NO_SLACK * limit.available())
                .sorted(Comparator.comparingDouble(limit -> -limit.slack()))
                .limit(MOST_PRICES)
                .map(limit -> limit.name() + " has " + Figures.rounded(limit.slack()) + " "
                        + shop.unit().symbol())
                .toList();
        if (!idle.isEmpty()) {
            sentences.add(Words.listed(idle) + " to spare, so more time there is worth nothing.");
        }
        return sentences;
    }

    /** How far the parametric LP lowered the caps, and by what it judged. */
    public static String caps(Mix mix, CapPath path) {
        Clock clock = Clock.of(mix.shop());
        String judge = path.byModel() ? "the shop’s limit model" : "Lindsey’s equation";
        String estimate =
                Figures.estimate(path.chosen().estimate(), clock.timeline().unit());
        String lowered =
                "the part caps lowered by θ = " + Figures.rounded(path.chosen().theta()) + " %";
        return path.chosen().estimate() > clock.timeline().horizon().orElseThrow()
                ? "The demands keep the estimate of " + judge + " above the horizon. It is least, " + estimate
                        + ", with " + lowered + "."
                : "With " + lowered + ", " + judge + " estimates " + estimate + ".";
    }

    public static String goalWord(MixGoal goal) {
        return Words.of(goal);
    }

    public static String mix(Mix mix) {
        Schedule schedule = mix.solution().schedule();
        Clock clock = Clock.of(schedule.shop());
        String promise =
                "The " + methodName(mix.method()) + (mix.method() == MixMethod.BEST ? " has a " : " promises a ")
                        + goalWord(mix.goal()) + " of " + Figures.rounded(mix.value());
        if (mix.lots().isEmpty()) {
            return promise + ": it makes nothing. Check that the parts have a profit and fit "
                    + (mix.sharesShop() ? "the hours that are not sold." : "the horizon.");
        }
        long horizon = schedule.shop().timeline().horizon().orElseThrow();
        String period = "the horizon of " + length(horizon, clock);
        String needs = length(mix.end(), clock);
        String ends = "it ends at " + (clock.hasDates() ? clock.instant(mix.end()) : needs);
        if (mix.fits()) {
            return promise + ", and its work fits " + period + (mix.sharesShop() ? ": " + ends : ": it takes " + needs)
                    + "."
                    + (mix.optimal()
                            ? " No mix that fits does better."
                            : " No mix that fits does better than " + Figures.rounded(mix.bound()) + ", so the gap is "
                                    + Figures.rounded(mix.gap().orElseThrow()) + ".");
        }
        if (mix.sharesShop()) {
            return promise + ", but in the best schedule found " + ends + ", which does not fit " + period + ".";
        }
        return mix.solution().optimal()
                ? promise + ", but its work needs " + needs + ", so it does not fit " + period + "."
                : promise + ", but the best schedule found for it takes " + needs + ", which does not fit " + period
                        + ". No schedule of it can take less than "
                        + length(mix.solution().lowerBound(), clock) + ".";
    }

    static String length(long ticks, Clock clock) {
        return clock.hasDates()
                ? clock.duration(ticks)
                : time(ticks, clock.timeline().unit());
    }
}
