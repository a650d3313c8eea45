package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;

/**
 * What a search decides about a task of a coupled shop, beside its machine and its turn.
 *
 * @param pieces of a further share of a split step; the first share works the rest
 * @param fraction whether the last of those pieces is the fraction of one that the step has
 * @param person who is to fill a seat if free, or NONE
 * @param planned the stints that it had in a plan, which it keeps as far as it can
 * @param claims the times for which other steps count on their people
 * @param notBefore it does not start sooner, even if it could
 * @param delayedTo the same, but set by the board for the sake of a task that comes later
 */
public record Wish(
        long pieces,
        boolean fraction,
        Load load,
        int person,
        List<Placement.Stint> planned,
        Claims claims,
        long notBefore,
        long delayedTo) {
    public static final Wish NOTHING =
            new Wish(0, false, Load.IF_THERE, Task.NONE, List.of(), Claims.NONE, Schedule.LONG_AGO, Schedule.LONG_AGO);

    /** When a task joins the last load of its oven, if that has room for it. */
    public enum Load {
        /** If it is there before the load starts. */
        IF_THERE,
        /** The load waits for it. */
        AWAITED,
        NEVER
    }

    /** By task; there are none unless the shop is coupled. */
    public static Wish[] none(TaskModel model) {
        Wish[] wishes = new Wish[model.isCoupled() ? model.tasks.length : 0];
        Arrays.fill(wishes, NOTHING);
        return wishes;
    }

    public Wish withPieces(long other) {
        return new Wish(other, false, load, person, planned, claims, notBefore, delayedTo);
    }

    /** For a share as a plan has it, where any share may be the one with the fraction. */
    Wish withShare(BigDecimal share) {
        long begun = share.setScale(0, RoundingMode.CEILING).longValue();
        boolean broken = share.stripTrailingZeros().scale() > 0;
        return new Wish(begun, broken, load, person, planned, claims, notBefore, delayedTo);
    }

    /** What a further share works of its step's pieces. */
    BigDecimal shareOf(BigDecimal all) {
        return fraction
                ? BigDecimal.valueOf(pieces - 1).add(all.remainder(BigDecimal.ONE))
                : BigDecimal.valueOf(pieces);
    }

    Wish withClaims(Claims others) {
        return new Wish(pieces, fraction, load, person, planned, others, notBefore, delayedTo);
    }

    public Wish withLoad(Load other) {
        return new Wish(pieces, fraction, other, person, planned, claims, notBefore, delayedTo);
    }

    public Wish withPeople(int otherPerson, List<Placement.Stint> otherPlanned) {
        return new Wish(pieces, fraction, load, otherPerson, otherPlanned, claims, notBefore, delayedTo);
    }

    public Wish withNotBefore(long other) {
        return new Wish(pieces, fraction, load, person, planned, claims, other, delayedTo);
    }

    public Wish withDelay(long other) {
        return other == delayedTo ? this : new Wish(pieces, fraction, load, person, planned, claims, notBefore, other);
    }

    /** The start that it is held to, or else that it had in a plan; {@code LONG_AGO} if neither is known. */
    long start() {
        return notBefore > Schedule.LONG_AGO || planned.isEmpty()
                ? notBefore
                : planned.get(0).from();
    }

    /** Somebody who was planned for a skill at this instant and has no seat yet, or NONE. */
    int personAt(int skill, long tick, int[] seatOf) {
        for (int index = 0; index < planned.size(); index++) {
            Placement.Stint stint = planned.get(index);
            if (stint.skill() == skill
                    && stint.from() <= tick
                    && tick < stint.to()
                    && seatOf[stint.person()] == Task.NONE) {
                return stint.person();
            }
        }
        return Task.NONE;
    }

    /** A task that starts as planned also pauses as planned, since another had its people then: the end of such a pause. */
    long resumes(long start, long tick) {
        if (planned.isEmpty() || planned.get(0).from() != start) {
            return tick;
        }
        return planned.stream()
                .filter(stint -> stint.to() > tick)
                .mapToLong(stint -> Math.max(tick, stint.from()))
                .min()
                .orElse(tick);
    }
}
