package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.problems.FactProblems;
import org.jobshop.engine.model.Shop;

/** The pieces that a step has left, against those that it works, which include its scrap and that of later steps. */
final class PiecesCheck {
    private PiecesCheck() {}

    static void run(SpecIndex index, Shop shop, Findings findings) {
        for (LotIndex lot : index.lots()) {
            for (Rest rest : lot.rests()) {
                pieces(shop, lot, rest.getStep())
                        .filter(pieces -> rest.getPieces().compareTo(pieces) > 0)
                        .ifPresent(pieces -> findings.add(
                                Place.of(rest, Literals.REST__PIECES), FactProblems.badRest(rest.getPieces(), pieces)));
            }
            for (Fact fact : lot.facts()) {
                if (fact instanceof Started started && started.getLeft() != null) {
                    BigDecimal left = started.getLeft();
                    pieces(shop, lot, fact.getStep())
                            .filter(pieces -> left.signum() <= 0 || left.compareTo(pieces) > 0)
                            .ifPresent(pieces -> findings.add(
                                    Place.of(started, Literals.STARTED__LEFT), FactProblems.badLeft(left, pieces)));
                }
            }
        }
    }

    /** The most on any route that the lot may take. */
    private static Optional<BigDecimal> pieces(Shop shop, LotIndex lot, StepReference reference) {
        return shop.routesOf(lot.position()).stream()
                .flatMap(
                        route -> lot
                                .partRoutes()
                                .get(route)
                                .find(reference)
                                .map(step -> shop.pieces(lot.position(), route, step))
                                .stream())
                .max(Comparator.naturalOrder());
    }
}
