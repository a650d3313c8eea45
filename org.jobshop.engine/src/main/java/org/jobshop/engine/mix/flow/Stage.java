package org.jobshop.engine.mix.flow;

import java.util.List;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * A step, with times that no lot falls below. Its setup and work count as one stretch, of which each piece has a like share.
 *
 * @param paces one for each way in which it may be timed
 * @param waitAfter in ticks, before the next stage or the lot's end
 * @param follows whether it starts only once the whole lot has left the stage before it
 */
public record Stage(List<Pace> paces, List<Claim> claims, long waitAfter, boolean follows) {
    /** The open ticks that a lot takes. */
    public record Pace(OpenHours hours, double once, double perPiece) {
        /** For a step of which nothing is sure but its place in the route. */
        public static final Pace INSTANT = new Pace(OpenHours.ALWAYS, 0, 0);

        double ticks(double pieces) {
            return once + perPiece * pieces;
        }
    }

    /** The ticks that a lot takes of the capacity with this index. */
    public record Claim(int owner, double once, double perPiece) {}

    /** The first instant by which a share of the step can be done. */
    long after(long from, double share, double pieces) {
        long end = OpenHours.NEVER;
        for (int index = 0; index < paces.size(); index++) {
            Pace pace = paces.get(index);
            end = Math.min(end, pace.hours.after(from, (long) (share * pace.ticks(pieces))));
        }
        return end;
    }

    /** No start after this instant lets an order's step end in time. */
    long latestStart(long end) {
        long latest = Long.MIN_VALUE;
        for (Pace pace : paces) {
            long ticks = (long) pace.once;
            long start = pace.hours.before(end, ticks);
            // Far ahead, a change of the clocks may have put that too early.
            latest = Math.max(latest, ticks > 0 && pace.hours.between(start, end) <= ticks ? start : end - ticks);
        }
        return latest;
    }

    /** The largest share of an order's step that can be done between two instants. */
    double shareWithin(long from, long to) {
        double share = 0;
        for (Pace pace : from <= to ? paces : List.<Pace>of()) {
            share = Math.max(share, pace.once == 0 ? 1 : (double) pace.hours.between(from, to) / pace.once);
        }
        return Math.min(1, share);
    }
}
