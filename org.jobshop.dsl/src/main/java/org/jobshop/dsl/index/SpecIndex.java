package org.jobshop.dsl.index;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.ShopFile;

/** A spec's declarations in reading order, indexed once for each version of its text. */
public final class SpecIndex {
    private final XtextResource resource;
    private final List<Declaration> declarations;
    private final Roster<Machine> machines;
    private final Roster<Part> parts;
    private final Map<Part, List<RouteIndex>> routes = new HashMap<>();

    private SpecIndex(XtextResource resource) {
        this.resource = resource;
        declarations = ((ShopFile) resource.getContents().get(0)).getDeclarations();
        machines = new Roster<>(all(Machine.class), Machine::getName, Machine::getNumber);
        parts = new Roster<>(all(Part.class), Part::getName, Part::getNumber);
    }

    /** The index of the spec that holds this element. */
    public static SpecIndex of(EObject element) {
        XtextResource resource = (XtextResource) element.eResource();
        return resource.getCache().get(SpecIndex.class, resource, () -> new SpecIndex(resource));
    }

    /** Something derived from the spec, which is kept, like this index, until the text changes. */
    public <T> T cached(Class<T> kind, Supplier<T> derive) {
        return resource.getCache().get(kind, resource, derive::get);
    }

    public List<Declaration> declarations() {
        return declarations;
    }

    public <T> List<T> all(Class<T> type) {
        return EcoreUtil2.typeSelect(declarations, type);
    }

    public <T> Optional<T> first(Class<T> type) {
        return Members.first(declarations, type);
    }

    public Roster<Machine> machines() {
        return machines;
    }

    public Roster<Part> parts() {
        return parts;
    }

    /** A part's routes; a part that declares none is its own only route. */
    public List<RouteIndex> routes(Part part) {
        // Made on demand, because a route follows references to machines, and following them needs this index.
        return routes.computeIfAbsent(part, owner -> {
            List<Route> declared = EcoreUtil2.typeSelect(owner.getMembers(), Route.class);
            return declared.isEmpty()
                    ? List.of(new RouteIndex(owner, parts.number(owner), owner, machines))
                    : declared.stream()
                            .map(route -> new RouteIndex(owner, parts.number(owner), route, machines))
                            .toList();
        });
    }

    public List<RouteIndex> allRoutes() {
        return parts.members().stream().flatMap(part -> routes(part).stream()).toList();
    }
}
