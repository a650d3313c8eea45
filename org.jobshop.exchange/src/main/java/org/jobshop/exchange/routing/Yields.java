package org.jobshop.exchange.routing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Yield;
import org.jobshop.engine.model.Handling;

/** What the yields of a route make of a count of pieces. */
record Yields(RouteIndex route) {
    /** The pieces that each step must work for so many good ones to be left at the end. */
    Map<Integer, BigDecimal> worked(BigDecimal good) {
        Map<Integer, BigDecimal> pieces = new HashMap<>();
        boolean any = IntStream.range(0, route.operations().size()).anyMatch(step -> of(step).scraps());
        // A step has more steps after it than any of those has.
        IntStream.range(0, route.operations().size())
                .boxed()
                .sorted(Comparator.comparing(step -> any ? route.after(step).cardinality() : 0))
                .forEach(step -> pieces.put(
                        step,
                        any
                                ? of(step).piecesFor(route.after(step).stream()
                                        .mapToObj(later -> pieces.getOrDefault(later, good))
                                        .reduce(good, BigDecimal::max))
                                : good));
        return pieces;
    }

    /** A yield that is out of range has its own error. */
    Handling of(int step) {
        return Members.first(route.clauses(step), Yield.class)
                .map(clause -> clause.getPercent().movePointLeft(2))
                .filter(share -> share.signum() > 0)
                .map(share -> new Handling(0, OptionalLong.empty(), false, 1, share, List.of()))
                .orElse(Handling.PLAIN);
    }
}
