package org.jobshop.dsl.planfile;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Words;

/**
 * A plan as its file tells it: by names, and in ticks from its own time 0.
 *
 * @param start empty for a plan without dates
 * @param objective empty for a table, which tells neither its aim nor its due dates
 * @param orders empty where the lots are only known from their steps
 * @param draftOf for a draft, the {@link #digestOf digest} of the published plan that it would replace
 * @param snapshots what its spec said of machines' families and steps' rests, and whether other work had overtaken that
 */
public record StoredPlan(
        Optional<ZonedDateTime> start,
        long now,
        Optional<Objective> objective,
        List<Order> orders,
        List<Step> steps,
        Optional<String> draftOf,
        Map<String, Boolean> snapshots,
        List<Share> shares) {
    /** The completion is empty for a lot that was done at an unknown time. */
    public record Order(
            String lot, BigDecimal quantity, BigDecimal weight, OptionalLong due, OptionalLong completion) {}

    /**
     * One step, or one share of it. A name that it lacks is empty text.
     *
     * @param position in its route, from 0
     * @param left the pieces that a started step was to work from the plan's now
     * @param rest the pieces with which an interrupted step was to go on
     * @param quantity the pieces that it works, if the file tells
     */
    public record Step(
            String lot,
            String route,
            int position,
            String name,
            String machine,
            long start,
            long end,
            State state,
            long changeover,
            Optional<BigDecimal> left,
            Optional<BigDecimal> rest,
            Optional<BigDecimal> quantity,
            List<Stint> staff) {
        /** What no two rows of a plan have in common. The shares of a step differ in their machines. */
        public List<Object> key() {
            return List.of(lot, position, quantity.isPresent() ? machine : "");
        }
    }

    /** A share that had begun, on another machine than its step's row names. */
    public record Share(String lot, int position, String machine, long start, long end) {}

    /** Somebody's time on a step. */
    public record Stint(String person, String skill, long from, long to) {}

    public enum State {
        OPEN,
        STARTED,
        DONE,
        /** Done at a time that nobody gave, so that its machine and times mean nothing. */
        FINISHED
    }

    /** The same for two files that differ only in their line ends or layout. */
    public static String digestOf(Optional<StoredPlan> published) {
        return published.map(StoredPlan::digest).orElse("none");
    }

    private String digest() {
        Hasher hasher = Hashing.sha256().newHasher();
        start.ifPresent(zero -> hasher.putLong(zero.toInstant().toEpochMilli()));
        hasher.putLong(now);
        for (Step step : steps) {
            hasher.putUnencodedChars(step.lot()).putInt(step.position()).putUnencodedChars(step.machine());
            hasher.putLong(step.start()).putLong(step.end());
            step.quantity().ifPresent(pieces -> hasher.putUnencodedChars(Words.exact(pieces)));
            step.staff()
                    .forEach(stint -> hasher.putUnencodedChars(stint.person())
                            .putLong(stint.from())
                            .putLong(stint.to()));
        }
        return hasher.hash().toString();
    }

    /**
     * Turns its ticks into those of another clock. In another zone it keeps to the times of day, since the shifts do.
     */
    LongUnaryOperator ticksOn(Clock clock) {
        if (start.isEmpty() || !clock.hasDates()) {
            return tick -> tick;
        }
        ZonedDateTime zero = start.get();
        if (zero.getZone().getRules().equals(clock.zone().getRules())) {
            long shift = clock.tickOf(zero);
            return tick -> tick + shift;
        }
        return tick -> clock.tickOf(zero.plus(tick, ChronoUnit.MILLIS).toLocalDateTime());
    }
}
