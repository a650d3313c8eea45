package org.jobshop.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.LotLinks;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Customer;
import org.jobshop.dsl.model.Done;
import org.jobshop.dsl.model.Due;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.FamilyChoice;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.dsl.model.Release;
import org.jobshop.dsl.model.Started;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.StepFact;

/** Builds the lots, with their facts, and the order between them. */
final class LotLowering {
    private final SpecIndex index;
    private final Times times;

    LotLowering(SpecIndex index) {
        this.index = index;
        times = Times.of(index);
    }

    List<Lot> lots(OwnParts parts) {
        return index.lots().stream().map(lot -> lot(lot, parts.of(lot))).toList();
    }

    List<LotArc> arcs() {
        return LotLinks.of(index).stream()
                .flatMap(link -> link.arrows().stream())
                .map(arrow -> new LotArc(end(arrow.from()), end(arrow.to())))
                .toList();
    }

    private Lot lot(LotIndex lot, int part) {
        RouteIndex route = lot.routes().get(0);
        boolean settled = lot.fixedRoute().isPresent() || !lot.facts().isEmpty();
        return new Lot(
                lot.owner().getName(),
                part,
                settled ? OptionalInt.of(lot.partRoutes().indexOf(route)) : OptionalInt.empty(),
                lot.quantity(),
                lot.attribute(Release.class)
                        .map(release -> Math.max(0, times.tick(release.getAt())))
                        .orElse(0L),
                lot.attribute(Due.class)
                        .map(due -> OptionalLong.of(times.tick(due.getAt())))
                        .orElse(OptionalLong.empty()),
                lot.weight(),
                lot.attribute(FamilyChoice.class)
                        .map(choice -> choice.getFamily().getName()),
                lot.attribute(Customer.class).map(Customer::getText),
                lot.facts().stream().map(fact -> fact(route, fact)).toList(),
                OptionalLong.empty(),
                Optional.empty());
    }

    private StepFact fact(RouteIndex route, Fact fact) {
        int step = route.find(fact.getStep()).orElseThrow();
        OptionalInt machine = fact.getMachine() == null
                ? OptionalInt.empty()
                : OptionalInt.of(index.machines().position(fact.getMachine()));
        if (fact instanceof Started started) {
            return new StepFact.Started(
                    step, machine, times.tick(started.getAt()), Optional.ofNullable(started.getLeft()));
        }
        return fact instanceof Pinned pinned
                ? new StepFact.Pinned(step, machine, times.tick(pinned.getAt()))
                : new StepFact.Done(
                        step,
                        machine,
                        Optional.ofNullable(((Done) fact).getPeriod()).map(times::span));
    }

    private LotArc.End end(LotReference reference) {
        LotIndex lot = index.lot(reference.getLot()).orElseThrow();
        if (reference.getStep() == null) {
            return LotArc.End.whole(lot.position());
        }
        // Only a route that the lot cannot take may lack the step, and its entry is never read.
        return new LotArc.End(
                lot.position(),
                lot.partRoutes().stream()
                        .map(route -> route.find(reference.getStep()).orElse(0))
                        .toList());
    }
}
