package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * An order that is left out, because there is never enough for it.
 *
 * @param waitsFor the order that it must follow, if that one is left out and so keeps it out
 */
public record Unplanned(Lot lot, List<Shortfall> shortfalls, Optional<String> waitsFor) {
    public Unplanned {
        shortfalls = List.copyOf(shortfalls);
    }

    /** So much is missing of the shop's material with this index. */
    public record Shortfall(int material, BigDecimal missing) {}
}
