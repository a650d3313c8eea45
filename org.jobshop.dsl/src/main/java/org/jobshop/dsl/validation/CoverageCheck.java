package org.jobshop.dsl.validation;

import java.util.BitSet;
import java.util.List;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.ShopLowering;
import org.jobshop.dsl.problems.StockProblems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.model.Words;

/** The orders that the plan leaves out, because stock never covers them. */
final class CoverageCheck {
    private CoverageCheck() {}

    /** Returns their positions. */
    static BitSet run(SpecIndex index, Findings findings) {
        Shop shop = ShopLowering.covered(index);
        BitSet leftOut = new BitSet();
        for (Unplanned order : shop.unplanned()) {
            LotIndex lot = index.lotNamed(order.lot().name());
            leftOut.set(lot.position());
            List<String> lacking = order.shortfalls().stream()
                    .map(each -> Words.exact(each.missing()) + " "
                            + Names.written(
                                    shop.materials().get(each.material()).name()))
                    .toList();
            findings.add(
                    Place.name(lot.owner()),
                    order.waitsFor()
                            .map(other -> StockProblems.followsUncovered(
                                    lot.label(), index.lotNamed(other).label()))
                            .orElseGet(() -> StockProblems.notCovered(lot.label(), lacking)));
        }
        return leftOut;
    }
}
