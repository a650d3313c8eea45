package org.jobshop.dsl.index;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.model.StepRelease;

/** Finds the routes that operations, and references to them, belong to. */
public final class Steps {
    private Steps() {}

    /** Empty for what stands beside a part's routes, or outside all parts. */
    public static Optional<RouteIndex> routeAround(SpecIndex index, EObject element) {
        Routing routing = EcoreUtil2.getContainerOfType(element, Routing.class);
        Optional<Named> amended = Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Amendment.class))
                .flatMap(Members::target);
        return Optional.<Named>ofNullable(EcoreUtil2.getContainerOfType(element, Part.class)).or(() -> amended).stream()
                .flatMap(owner -> owner instanceof Part part ? index.routes(part).stream() : Stream.empty())
                .filter(route -> route.routing().equals(routing == null ? route.part() : routing))
                .filter(route ->
                        !(element instanceof Operation) || route.operations().contains(element))
                .findFirst();
    }

    /** The routes in which a reference looks for its step. */
    public static List<RouteIndex> routesOf(SpecIndex index, StepReference reference) {
        if (reference.eContainer() instanceof LotReference lot) {
            return Members.resolved(lot.getLot())
                    .map(owner -> routesOf(index, owner))
                    .orElse(List.of());
        }
        EObject member = reference.eContainer();
        if (member instanceof StepAmendment || member instanceof StepRelease) {
            return Members.owner(member)
                    .flatMap(index::lot)
                    .map(LotIndex::partRoutes)
                    .orElse(List.of());
        }
        return member instanceof Fact || member instanceof Rest
                ? Members.owner(member).map(owner -> routesOf(index, owner)).orElse(List.of())
                : routeAround(index, reference).stream().toList();
    }

    /** Those that a lot may take; all of its part's, while its facts fit none. */
    public static List<RouteIndex> routesOf(SpecIndex index, Named owner) {
        Optional<LotIndex> lot = owner instanceof Part && index.hasOrders() ? Optional.empty() : index.lot(owner);
        return lot.map(found -> found.routes().isEmpty() ? found.partRoutes() : found.routes())
                .orElse(List.of());
    }
}
