package org.jobshop.dsl.ide.assist;

import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.ide.editing.OpenSpec;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Steps;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.syntax.Gap;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Word;

/** The part, route or order that the cursor is in. */
record Surroundings(OpenSpec spec, Gap gap) {
    SpecIndex index() {
        return spec.model().index();
    }

    /** The innermost. */
    Optional<Named> owner() {
        return gap.blocks().stream()
                .flatMap(block -> ownerAt(block.get(0).token().offset()).stream())
                .findFirst();
    }

    private Optional<Named> ownerAt(int offset) {
        return spec.elementAt(offset, Named.class)
                .or(() -> spec.elementAt(offset, Amendment.class).flatMap(Members::target));
    }

    Optional<Part> part() {
        return owner().flatMap(owner -> owner instanceof Route ? Members.owner(owner) : Optional.of(owner))
                .filter(Part.class::isInstance)
                .map(Part.class::cast);
    }

    /** How many operations the innermost block has before the cursor. */
    int stepsBefore() {
        return (int) gap.blocks().get(0).stream()
                .filter(word -> word.isKeyword("op"))
                .count();
    }

    /** Those that an order could fix. */
    List<RouteIndex> routesOfOrder() {
        return owner().filter(Order.class::isInstance)
                .flatMap(index()::lot)
                .map(lot -> lot.partRoutes().stream()
                        .filter(route -> route.routing() instanceof Route)
                        .toList())
                .orElse(List.of());
    }

    /** The routes whose steps may be named here. */
    List<RouteIndex> routesForStep() {
        List<Word> words = gap.statement();
        Word last = words.get(words.size() - 1);
        if (last.token().is(".")) {
            return index().lotOwners()
                    .named(Names.read(words.get(words.size() - 2).token().text()))
                    .map(lot -> Steps.routesOf(index(), lot))
                    .orElse(List.of());
        }
        if (last.isKeyword("op") || (last.isKeyword("release") && part().isPresent())) {
            return part().map(index()::routes).orElse(List.of());
        }
        return owner().map(owner -> last.isKeyword()
                        ? Steps.routesOf(index(), owner)
                        : Steps.routeAround(index(), owner).stream().toList())
                .orElse(List.of());
    }
}
