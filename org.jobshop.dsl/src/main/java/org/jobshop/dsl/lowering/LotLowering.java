package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.LotLinks;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Customer;
import org.jobshop.dsl.model.Deadline;
import org.jobshop.dsl.model.Done;
import org.jobshop.dsl.model.Due;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.FamilyChoice;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.Member;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.dsl.model.Release;
import org.jobshop.dsl.model.Rest;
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

    /** Each arc once, with the place that first says it. */
    Map<LotArc, EObject> arcs() {
        Map<LotArc, EObject> arcs = new LinkedHashMap<>();
        LotLinks.of(index).stream()
                .flatMap(link -> link.arrows().stream())
                .forEach(arrow -> arcs.putIfAbsent(new LotArc(end(arrow.from()), end(arrow.to())), arrow.from()));
        for (LotIndex child : index.lots()) {
            child.parent().ifPresent(written -> {
                LotIndex parent = index.lot(written.getOrder()).orElseThrow();
                arcs.putIfAbsent(
                        new LotArc(
                                LotArc.End.whole(child.position()),
                                new LotArc.End(parent.position(), parent.firstNeeding(child.part()))),
                        written);
            });
        }
        return arcs;
    }

    private Lot lot(LotIndex lot, int part) {
        RouteIndex route = lot.routes().get(0);
        boolean settled = lot.fixedRoute().isPresent() || !lot.settling().isEmpty();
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
                Stream.concat(lot.facts().stream().map(fact -> fact(route, fact)), doneBeforeStopped(lot, route))
                        .toList(),
                lot.attribute(Deadline.class)
                        .map(deadline -> OptionalLong.of(times.tick(deadline.getAt())))
                        .orElse(OptionalLong.empty()),
                lot.parent().map(parent -> parent.getOrder().getName()),
                BigDecimal.ZERO);
    }

    /** The steps before a stopped one, except those of which the lot says something, and those that follow open work. */
    private static Stream<StepFact> doneBeforeStopped(LotIndex lot, RouteIndex route) {
        if (lot.rests().stream().noneMatch(Rest::isStopped)) {
            return Stream.empty();
        }
        BitSet told = new BitSet();
        Stream.<Member>concat(lot.facts().stream(), lot.rests().stream())
                .forEach(member -> route.find(LotIndex.stepOf(member)).ifPresent(step -> {
                    told.set(step);
                    if (!(member instanceof Done)) {
                        told.or(route.after(step));
                    }
                }));
        return lot.rests().stream()
                .filter(Rest::isStopped)
                .flatMap(rest -> route.find(rest.getStep()).stream())
                .flatMap(step -> route.before(step).stream().boxed())
                .filter(step -> !told.get(step))
                .distinct()
                .sorted()
                .map(step -> new StepFact.Done(step, OptionalInt.empty(), Optional.empty()));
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
