package org.jobshop.engine.explain;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Unit;

/** What holds a step back though all that it needs is there: the rest of its load, a longest wait, or the buffer. */
final class Restraints {
    // A step that is held back starts on a whole minute.
    private static final long GRAIN = Unit.MINUTES.ticks();

    private final Floor floor;
    private final Arrivals arrivals;
    private final boolean buffered;
    private final long[] completions;

    Restraints(Schedule schedule, Floor floor, Arrivals arrivals, boolean buffered) {
        this.floor = floor;
        this.arrivals = arrivals;
        this.buffered = buffered;
        completions = schedule.completions();
    }

    /** From an instant until the last of the other steps in its load is ready; empty if they all are. */
    Optional<Leg> filling(Placement step, long from) {
        return floor.replay.loadOf(step).stream()
                .filter(other -> !other.equals(step))
                .map(other -> new Leg(new Cause.Load(other), from, arrivals.ready(other)))
                .max(Comparator.comparingLong(Leg::to))
                .filter(leg -> leg.to() > from);
    }

    /**
     * From an instant until its load would no longer end too long before a next step; empty if it would not.
     *
     * @param endFrom its end for a start
     */
    Optional<Leg> tooEarly(Placement step, long from, LongUnaryOperator endFrom) {
        return floor.replay.loadOf(step).stream()
                .flatMap(member -> arrivals.successorsOf(member).stream()
                        .flatMap(next -> floor.operation(next).handling().within().stream()
                                .map(within -> floor.replay.takenUp(next) - within - floor.waitAfter(member))
                                .mapToObj(end -> new Leg(
                                        new Cause.Within(next),
                                        from,
                                        firstStartToEnd(end, from, step.start(), endFrom)))))
                .max(Comparator.comparingLong(Leg::to))
                .filter(leg -> leg.to() > from);
    }

    private static long firstStartToEnd(long end, long from, long latest, LongUnaryOperator endFrom) {
        long low = from;
        for (long high = latest; low < high; ) {
            long middle = low + (high - low) / 2;
            boolean lateEnough = endFrom.applyAsLong(middle) >= end;
            low = lateEnough ? low : middle + 1;
            high = lateEnough ? middle : high;
        }
        return low > from && latest - low < GRAIN ? latest : low;
    }

    /** Whether the buffer may have put off the lot's very end. */
    boolean isPutOff(int lot) {
        return buffered && completions[lot] <= floor.shop.lots().get(lot).due().orElse(Long.MIN_VALUE);
    }

    /** For a wait that nothing else explains. The buffer also puts off the steps of a late lot that have time to spare. */
    Cause otherwise() {
        return buffered ? Cause.Plain.BUFFER : Cause.Plain.UNFORCED;
    }
}
