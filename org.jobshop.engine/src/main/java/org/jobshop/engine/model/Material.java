package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;

/**
 * What steps take from stock: something bought, or a part.
 *
 * @param part the number of the part whose lots add to it; empty if it is only bought
 * @param stock on hand at now
 */
public record Material(String name, OptionalInt part, BigDecimal stock, List<Delivery> deliveries) {
    public Material {
        deliveries = List.copyOf(deliveries);
    }

    /** One that is dated before now has not come yet, and counts as arriving at now. */
    public record Delivery(long at, BigDecimal quantity) {}
}
