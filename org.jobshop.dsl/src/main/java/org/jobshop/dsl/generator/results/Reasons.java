package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.explain.Cause;
import org.jobshop.engine.explain.Chain;
import org.jobshop.engine.explain.ChainStep;
import org.jobshop.engine.explain.Explanation;
import org.jobshop.engine.explain.GaveWay;
import org.jobshop.engine.explain.Leg;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;

/** Says in a planner's words why a lot, or the whole plan, ends when it does.  */
public final class Reasons {
    private static final int GIVING_WAY_PARTS = 20;
    private static final int MOST_COSTS = 3;

    /**
     * Plain text.
     *
     * @param summary what cost most, first
     * @param steps the chain in time order
     */
    public record Reason(String summary, List<String> steps) {
        public Reason {
            steps = List.copyOf(steps);
        }
    }

    private final Shop shop;
    private final Explanation explanation;
    private final CauseWords words;
    private final boolean weightsCount;
    private final List<Placement> critical;
    private final Map<Integer, Optional<Reason>> byLot = new HashMap<>();

    private Reasons(Schedule schedule, Objective objective, boolean buffered) {
        weightsCount = objective != Objective.MAKESPAN;
        shop = schedule.shop();
        explanation = Explanation.of(schedule, buffered);
        words = new CauseWords(shop);
        critical = explanation.criticalChain();
    }

    /** The schedule must be feasible. */
    public static Reasons of(Schedule schedule) {
        return of(schedule, Objective.MAKESPAN, false);
    }

    /** The same for a schedule that was made for this goal, and that a buffer may have put off. */
    public static Reasons of(Schedule schedule, Objective objective, boolean buffered) {
        return new Reasons(schedule, objective, buffered);
    }

    /** For any lot, late or not; empty if all its steps were done at times that nobody gave. */
    public synchronized Optional<Reason> forLot(int lot) {
        return byLot.computeIfAbsent(
                lot,
                key -> explanation
                        .chainOf(lot)
                        .map(chain -> new Reason(summary(chain), new ChainLines(words, chain).lines())));
    }

    /** Empty if nothing ends after time 0. */
    public synchronized Optional<Reason> forMakespan() {
        if (critical.isEmpty()) {
            return Optional.empty();
        }
        return explanation.chainOf(critical.get(critical.size() - 1).lot()).map(chain -> {
            List<String> lines = new ArrayList<>(new ChainLines(words, chain).lines());
            RunLine.of(words, critical).ifPresent(lines::add);
            String last = words.lot(chain.lot()) + " ends last, at " + words.end(chain.completion()) + ".";
            return new Reason(isPast(chain) ? last + " That is a recorded fact." : last + " " + costs(chain), lines);
        });
    }

    /** The placements on the makespan's chain, first to last. */
    public Set<Placement> critical() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(critical));
    }

    private static boolean isPast(Chain chain) {
        return legsOf(chain).allMatch(leg -> leg.cause() == Cause.Plain.RECORDED);
    }

    private String summary(Chain chain) {
        Lot lot = shop.lots().get(chain.lot());
        boolean missed = chain.completion() > lot.deadline().orElse(Long.MAX_VALUE);
        long due = (missed ? lot.deadline() : lot.due()).orElse(Long.MAX_VALUE);
        boolean late = chain.completion() > due;
        if (isPast(chain)) {
            return "It was already finished" + (late ? " late" : "") + ", at " + words.end(chain.completion()) + ".";
        }
        String costs = (late ? gaveWay(chain, chain.completion() - due) : "") + costs(chain);
        if (!late || explanation.earliestCompletion(chain.lot()) <= due) {
            return costs;
        }
        return costs
                + (due < chain.stages().get(0).from()
                        ? " It was already overdue at "
                                + words.instant(chain.stages().get(0).from()) + ", where the plan begins."
                        : " Even with top priority it would be at least "
                                + words.duration(explanation.earliestCompletion(chain.lot()) - due)
                                + (missed ? " past its deadline." : " late."));
    }

    private String gaveWay(Chain chain, long lateness) {
        // A few minutes do not explain a late day.
        long least = Math.min(Unit.HOURS.ticks(), lateness / GIVING_WAY_PARTS);
        return explanation
                .gaveWay(chain)
                .filter(way -> (way.firm() || weightsCount) && way.ticks() >= least)
                .map(way -> "It gave way to " + rank(way, chain.lot()) + ", "
                        + (way.ahead().lot() == way.heavier()
                                ? "which"
                                : "for which " + words.lot(way.ahead().lot()))
                        + " had " + way.holder().nameIn(shop) + " first. ")
                .orElse("");
    }

    private String rank(GaveWay way, int lot) {
        Lot other = shop.lots().get(way.heavier());
        return way.firm()
                ? other.name() + " (deadline " + words.end(other.deadline().orElseThrow()) + ")"
                : "the heavier " + other.name() + " (weight " + Words.exact(other.weight()) + " against "
                        + Words.exact(shop.lots().get(lot).weight()) + ")";
    }

    private String costs(Chain chain) {
        // An order that is released in three weeks has not lost them, so its release is a date and not a cost.
        Tally tally = Tally.of(
                legsOf(chain).filter(leg -> leg.cause() != Cause.Plain.RELEASE).toList());
        List<Tally.Cost> costs = tally.largest(MOST_COSTS);
        Set<Integer> lots =
                chain.stages().stream().map(stage -> stage.step().lot()).collect(Collectors.toSet());
        String waited = costs.isEmpty()
                ? "never waited"
                : "waited "
                        + CauseWords.listed(costs.stream()
                                .map(words.about(chain.lot(), lots)::brief)
                                .toList());
        String worked = "the work took " + words.duration(tally.working());
        String body;
        if (tally.working() == 0) {
            body = "it " + waited;
        } else if (costs.isEmpty() || tally.working() > costs.get(0).ticks()) {
            body = worked + "; it " + waited;
        } else {
            body = "it " + waited + "; " + worked;
        }
        String sentence = setting(chain) + body + ".";
        return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }

    /** The release with which the chain begins, and the other lots that it runs through. */
    private String setting(Chain chain) {
        ChainStep first = chain.stages().get(0);
        Optional<String> release = first.before().stream()
                .filter(leg -> leg.cause() == Cause.Plain.RELEASE)
                .findFirst()
                .map(leg -> words.instant(leg.to()));
        List<String> earlier = chain.stages().stream()
                .map(stage -> stage.step().lot())
                .filter(lot -> lot != chain.lot())
                .distinct()
                .map(lot -> component(chain, lot)
                        + words.lot(lot)
                        + release.filter(any -> lot == first.step().lot())
                                .map(at -> " (released at " + at + ")")
                                .orElse(""))
                .toList();
        return release.filter(any -> first.step().lot() == chain.lot())
                        .map(at -> "after its release at " + at + ", ")
                        .orElse("")
                + (earlier.isEmpty()
                        ? ""
                        : "together with " + CauseWords.some(earlier, earlier.size(), "lot")
                                + ", which must come first, ");
    }

    /** What stands before the name of a lot that makes something which a later step of the chain needs. */
    private String component(Chain chain, int lot) {
        return chain.stages().stream()
                .flatMap(stage -> words.component(lot, stage.step()).stream())
                .findFirst()
                .map(part -> "the " + part + " from ")
                .orElse("");
    }

    private static Stream<Leg> legsOf(Chain chain) {
        return chain.stages().stream().flatMap(stage -> stage.legs().stream());
    }
}
