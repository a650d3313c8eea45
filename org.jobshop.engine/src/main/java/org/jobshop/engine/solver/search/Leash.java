package org.jobshop.engine.solver.search;

/**
 * What ties a search to an earlier plan. Values are in the units of a {@link Score}.
 *
 * @param most how many steps may have moved
 * @param gain what each moved step counts for
 * @param enough a value of the objective below which no gain counts. If it is infinite, only the moves count.
 */
public record Leash(Anchors anchors, Reach reach, int most, double gain, double enough) {
    /** Which steps may move. */
    public enum Reach {
        NEW_STEPS,
        UNFROZEN,
        ALL
    }

    public double value(double ofObjective, int moved) {
        return countsOnlyMoves() ? moved : Math.max(ofObjective, enough) + gain * moved;
    }

    public boolean countsOnlyMoves() {
        return enough == Double.POSITIVE_INFINITY;
    }

    public boolean lets(int task) {
        return switch (reach) {
            case NEW_STEPS -> anchors.isNew(task);
            case UNFROZEN -> !anchors.isFrozen(task);
            case ALL -> true;
        };
    }

    /** Whether another step may be put ahead of this one. */
    public boolean letsAheadOf(int task) {
        return reach == Reach.ALL || !anchors.isFrozen(task);
    }
}
