package org.jobshop.engine.mix;

import java.util.List;

/**
 * What becomes of the capped LP as its caps are lowered by θ percent.
 *
 * @param points by rising θ, from 0 to the last at which the demands can be met
 * @param chosen the first point whose estimate is within the horizon; failing that, the one with the least
 * @param byModel whether a shop's own limit model gives the estimates, and not Lindsey's equation
 */
public record CapPath(List<Point> points, Point chosen, boolean byModel) {
    public CapPath {
        points = List.copyOf(points);
    }

    /**
     * One solution of the LP.
     *
     * @param value its profit or cost
     * @param estimate of its makespan, in ticks
     * @param breakpoint whether another limit starts or ceases to bind here
     */
    public record Point(double theta, double value, long estimate, boolean breakpoint) {}
}
