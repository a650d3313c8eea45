package org.jobshop.dsl.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Arrival;
import org.jobshop.dsl.model.CalendarEntry;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Needs;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.PriorityChoice;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.Skills;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.StepPrecedence;
import org.jobshop.dsl.model.StepRelease;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.syntax.Names;

/** What a spec's amendments make of the blocks that they name. What may repeat is added, and the rest replaces. */
final class Amendments {
    private final Map<EObject, List<Amendment>> byTarget = new HashMap<>();

    Amendments(List<Amendment> all) {
        all.forEach(amendment -> Members.target(amendment)
                .ifPresent(target -> byTarget.computeIfAbsent(target, key -> new ArrayList<>(1))
                        .add(amendment)));
    }

    /** The name that an amendment gives here. Unlike its target, it can be had while the index is being made. */
    static Optional<String> written(Amendment amendment, EReference reference) {
        return NodeModelUtils.findNodesForFeature(amendment, reference).stream()
                .findFirst()
                .map(node -> Names.read(NodeModelUtils.getTokenText(node)));
    }

    /** The members of a block, with those of its amendments in reading order. */
    <T extends EObject> List<T> applied(EObject target, List<T> own, Function<Amendment, List<T>> members) {
        List<Amendment> amendments = byTarget.get(target);
        return amendments == null
                ? own
                : merged(
                        own,
                        amendments.stream()
                                .flatMap(each -> members.apply(each).stream())
                                .toList());
    }

    /** A replacement takes the place of what it replaces, so that a step keeps its turn. */
    static <T extends EObject> List<T> merged(List<T> own, List<T> later) {
        List<T> merged = new ArrayList<>(own);
        Map<Object, Integer> places = new HashMap<>();
        for (int place = 0; place < own.size(); place++) {
            places.put(subjectOf(own.get(place)), place);
        }
        for (T member : later) {
            Integer place = places.putIfAbsent(subjectOf(member), merged.size());
            if (place == null) {
                merged.add(member);
            } else {
                merged.set(place, member);
            }
        }
        return merged;
    }

    /** The same for two members that cannot both hold. Facts are told apart by their lot, which knows their steps. */
    private static Object subjectOf(EObject member) {
        if (member instanceof Uses use) {
            return use.getResource();
        } else if (member instanceof Needs need) {
            return need.getMaterial();
        } else if (member instanceof Changeover changeover) {
            return Arrays.asList(changeover.getFrom(), changeover.getTo());
        } else if (member instanceof Route route) {
            return List.of(Route.class, route.getName());
        } else if (member instanceof Operation step) {
            return step.getName() == null ? step : List.of(Operation.class, step.getName());
        } else if (member instanceof PriorityChoice) {
            return Literals.WEIGHT;
        }
        boolean repeats = Stream.of(
                        Fact.class,
                        Rest.class,
                        StepAmendment.class,
                        StepPrecedence.class,
                        CalendarEntry.class,
                        StepRelease.class,
                        Skills.class,
                        Arrival.class)
                .anyMatch(kind -> kind.isInstance(member));
        return repeats ? member : member.eClass();
    }
}
