package org.jobshop.engine.mix.packing;

import java.math.BigDecimal;
import java.util.List;
import org.jobshop.engine.model.Placement;

/** What a packing has made, with the lots numbered as in its shop. Steps may have more time than they need. */
public record Packed(List<Lot> lots, List<Placement> orders) {
    /** With its steps in their listed order. */
    public record Lot(Product product, BigDecimal pieces, List<Placement> steps) {}
}
