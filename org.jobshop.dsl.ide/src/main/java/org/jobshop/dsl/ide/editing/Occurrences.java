package org.jobshop.dsl.ide.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.Steps;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.FixedRoute;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Skill;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.spec.SpecModel;

/** Every name and code in a spec's files that stands for something. */
public final class Occurrences {
    private final SpecModel model;
    private final NavigableMap<Location.Key, List<Occurrence>> byPlace = new TreeMap<>();
    private final Map<EObject, List<Occurrence>> byTarget = new HashMap<>();

    private Occurrences(SpecModel model) {
        this.model = model;
        model.index().allRoutes().forEach(this::addSteps);
        for (EObject declaration : model.index().declarations()) {
            add(declaration);
            declaration.eAllContents().forEachRemaining(this::add);
        }
    }

    public static Occurrences in(SpecModel model) {
        return model.index().cached(Occurrences.class, () -> new Occurrences(model));
    }

    /** Those that cover a place or end there. A step may be on several routes, and a code also names a machine. */
    public List<Occurrence> at(Location.Key place) {
        return Optional.ofNullable(byPlace.floorEntry(place))
                .filter(found -> found.getKey().file().equals(place.file())
                        && place.offset() <= found.getValue().get(0).location().end())
                .map(Map.Entry::getValue)
                .orElse(List.of());
    }

    public List<Occurrence> of(EObject target) {
        return byTarget.getOrDefault(target, List.of());
    }

    /** Its name; for an operation without one, its code or else its keyword. */
    public Location declarationOf(EObject target) {
        return of(target).stream()
                .filter(Occurrence::declares)
                .max(Comparator.comparing(Occurrence::isName))
                .map(Occurrence::location)
                .orElseGet(() -> new Location(
                        model.sourceOf(target), NodeModelUtils.getNode(target).getOffset(), "op".length()));
    }

    private void addSteps(RouteIndex route) {
        for (int step = 0; step < route.operations().size(); step++) {
            Operation operation = route.operations().get(step);
            add(operation, Literals.OPERATION__NAME, operation);
            add(operation, Literals.OPERATION__CODE, operation);
            if (operation.getChoices().get(0).getMachine() == null) {
                route.machine(step).ifPresent(machine -> add(operation, Literals.OPERATION__CODE, machine));
            }
        }
    }

    private void add(EObject element) {
        if (element instanceof Named) {
            add(element, Literals.NAMED__NAME, element);
        } else if (element instanceof StepReference reference) {
            EStructuralFeature written =
                    reference.getCode() == null ? Literals.STEP_REFERENCE__NAME : Literals.STEP_REFERENCE__CODE;
            for (RouteIndex route : Steps.routesOf(model.index(), reference)) {
                route.find(reference)
                        .ifPresent(
                                step -> add(element, written, route.operations().get(step)));
            }
        } else if (element instanceof FixedRoute) {
            Members.owner(element).flatMap(model.index()::lot).stream()
                    .flatMap(lot -> lot.routes().stream())
                    .forEach(route -> add(element, Literals.FIXED_ROUTE__NAME, route.routing()));
        }
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (!reference.isContainment()) {
                Members.resolved((EObject) element.eGet(reference))
                        .ifPresent(target -> add(element, reference, target));
            }
        }
    }

    private void add(EObject element, EStructuralFeature feature, EObject named) {
        // A skill is one thing wherever it is listed, and like machines share their name.
        EObject target = named instanceof Skill skill
                ? model.index().skills().named(skill.getName()).orElse(skill)
                : Units.declared(named);
        if (!element.eIsSet(feature)) {
            return;
        }
        for (INode node : NodeModelUtils.findNodesForFeature(element, feature)) {
            Occurrence found = new Occurrence(
                    Location.of(model, element, node),
                    target,
                    element.equals(named) && !(feature instanceof EReference),
                    !feature.getName().equals("code"));
            byPlace.computeIfAbsent(found.location().key(), key -> new ArrayList<>(1))
                    .add(found);
            byTarget.computeIfAbsent(target, key -> new ArrayList<>(2)).add(found);
        }
    }
}
