package org.jobshop.engine.explain;

import org.jobshop.engine.model.Placement;

/**
 * A lot waited for the step {@code ahead}, which serves a heavier lot that has no time to let it go first.
 *
 * @param heavier the lot of that step, or one that waits for it, such as its assembly
 * @param ticks of the wait that go on that step
 */
public record GaveWay(Holder holder, Placement ahead, int heavier, long ticks) {}
