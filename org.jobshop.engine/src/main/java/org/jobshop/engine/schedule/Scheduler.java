package org.jobshop.engine.schedule;

import org.jobshop.engine.shop.Shop;

/** A way to schedule a shop. However early its run is stopped, it returns a whole schedule. */
@FunctionalInterface
public interface Scheduler {
    Solution solve(Shop shop, Run run);
}
