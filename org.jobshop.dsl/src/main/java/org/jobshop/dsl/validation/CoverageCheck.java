package org.jobshop.dsl.validation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.ShopLowering;
import org.jobshop.dsl.problems.StockProblems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.model.Words;

/** The orders that the plan leaves out, because stock never covers them. */
public final class CoverageCheck {
    private CoverageCheck() {}

    /** Returns their positions. */
    static BitSet run(SpecIndex index, Findings findings) {
        Shop shop = ShopLowering.covered(index);
        BitSet leftOut = new BitSet();
        for (Unplanned order : shop.unplanned()) {
            LotIndex lot = index.lotNamed(order.lot().name());
            leftOut.set(lot.position());
            Optional<Lot> maker = maker(shop, order);
            findings.add(
                    Place.name(lot.owner()),
                    order.waitsFor()
                            .map(other -> StockProblems.followsUncovered(
                                    lot.label(), index.lotNamed(other).label()))
                            .orElseGet(() -> StockProblems.notCovered(
                                    lot.label(),
                                    lacking(shop, order),
                                    maker.map(Lot::name).map(Names::written),
                                    maker.flatMap(Lot::customer).isPresent())));
        }
        return leftOut;
    }

    /** Such as {@code 4 Bar and 2 Gear}. */
    public static String lacking(Shop shop, Unplanned order) {
        return Words.listed(
                order.shortfalls().stream()
                        .map(each -> Words.exact(each.missing()) + " "
                                + Names.written(
                                        shop.materials().get(each.material()).name()))
                        .toList(),
                "and");
    }

    /** An order that makes what this one lacks, but not for stock. */
    private static Optional<Lot> maker(Shop shop, Unplanned order) {
        List<OptionalInt> parts = order.shortfalls().stream()
                .map(each -> shop.materials().get(each.material()).part())
                .filter(OptionalInt::isPresent)
                .toList();
        return IntStream.range(0, parts.isEmpty() ? 0 : shop.lots().size())
                .filter(lot -> parts.contains(OptionalInt.of(shop.partOf(lot).number())))
                .mapToObj(shop.lots()::get)
                .filter(lot -> lot.customer().isPresent()
                        || lot.parent()
                                .filter(parent -> !parent.equals(order.lot().name()))
                                .isPresent())
                .findFirst();
    }
}
