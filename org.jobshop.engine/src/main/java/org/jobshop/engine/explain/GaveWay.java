package org.jobshop.engine.explain;

import org.jobshop.engine.model.Placement;

/**
 * A lot waited for the step {@code ahead}, which serves a more pressing lot that has no time to let it go first.
 *
 * @param heavier the lot of that step, or one that waits for it, such as its assembly
 * @param firm whether it is pressed by its deadline, and not by its weight and due date
 * @param ticks of the wait that go on that step
 */
public record GaveWay(Holder holder, Placement ahead, int heavier, boolean firm, long ticks) {}
