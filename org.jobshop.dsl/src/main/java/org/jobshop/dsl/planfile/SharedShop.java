package org.jobshop.dsl.planfile;

import java.util.List;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;

/** A shop, and the begun shares of its split steps that no fact tells of. Their machines are closed for them. */
public record SharedShop(Shop shop, List<Placement> shares) {
    /** As a plan remembers them. */
    public List<StoredPlan.Share> storedShares() {
        return shares.stream()
                .filter(at -> at.machine() != AppliedPlan.GONE)
                .sorted(Placement.IN_TIME)
                .map(at -> new StoredPlan.Share(
                        shop.lots().get(at.lot()).name(),
                        at.step(),
                        shop.machines().get(at.machine()).name(),
                        at.start(),
                        at.end()))
                .toList();
    }
}
