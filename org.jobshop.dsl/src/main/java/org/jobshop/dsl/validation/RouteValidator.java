package org.jobshop.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.StepNumbers;
import org.jobshop.dsl.model.Cost;
import org.jobshop.dsl.model.Deadline;
import org.jobshop.dsl.model.Due;
import org.jobshop.dsl.model.LotChain;
import org.jobshop.dsl.model.Member;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.model.Release;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.model.StepChain;
import org.jobshop.dsl.model.StepPrecedence;
import org.jobshop.dsl.model.StepRelease;
import org.jobshop.dsl.problems.DoubtProblems;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;

/** What is missing from a part or a route, or stands where it does not belong. */
final class RouteValidator extends ConceptValidator {
    @Check
    void routes(Part part) {
        if (Members.first(Members.of(part), Route.class).isPresent()) {
            besideRoutes(part);
        }
        for (RouteIndex route : index().routes(part)) {
            if (route.operations().isEmpty()) {
                report(Place.name(route.routing()), Problems.emptyRoute(Members.label(route.routing())));
            }
            attributesAfterOperations(route);
            stepNumbers(route);
        }
    }

    @Check
    void stepChain(StepChain chain) {
        listsInside(chain.getStages());
    }

    @Check
    void lotChain(LotChain chain) {
        listsInside(chain.getStages());
    }

    private void besideRoutes(Part part) {
        Members.of(part).stream()
                .filter(member -> member instanceof Operation || member instanceof StepPrecedence)
                .findFirst()
                .map(Place::keyword)
                .ifPresent(place -> report(place, Problems.besideRoutes(place.text(), Names.written(part.getName()))));
    }

    private void attributesAfterOperations(RouteIndex route) {
        Routing routing = route.routing();
        Operation latest = null;
        for (Member member : routing.getMembers()) {
            if (member instanceof Operation operation) {
                latest = operation;
            } else if (latest != null
                    && !(member instanceof StepPrecedence
                            || member instanceof StepRelease
                            || Members.tellsProgress(member))) {
                Place place = Place.keyword(member);
                if (place.line() == Place.whole(latest).node().getEndLine()) {
                    Problem problem = Problems.misplaced(place.text(), Members.label(routing));
                    report(place, wouldDiffer(member, latest, route) ? problem.asError() : problem);
                }
            }
        }
    }

    /** Whether the attribute would mean something else as the operation's own. */
    private static boolean wouldDiffer(Member attribute, Operation operation, RouteIndex route) {
        List<Operation> all = route.operations();
        if (attribute instanceof Cost) {
            // A route's cost replaces its part's, where an operation's adds to it.
            return operation.getChoices().size() > 1
                    || (route.routing() instanceof Route
                            && route.partAttribute(Cost.class).isPresent());
        }
        // After the last step it is as near to the part's end as to the step.
        return !operation.equals(all.get(all.size() - 1))
                && (attribute instanceof Quantity
                        || attribute instanceof Due
                        || attribute instanceof Deadline
                        || (attribute instanceof Release && !operation.equals(all.get(0))));
    }

    private void listsInside(List<? extends EObject> stages) {
        for (EObject stage : stages.subList(1, stages.size() - 1)) {
            if (stage.eContents().size() > 1) {
                report(Place.whole(stage), Problems.listInsideChain());
            }
        }
    }

    private void stepNumbers(RouteIndex route) {
        if (!route.hasPrecedenceBlock()) {
            StepNumbers.firstDescent(route)
                    .ifPresent(steps -> report(
                            Place.name(route.operations().get(steps.later())),
                            DoubtProblems.stepOrder(
                                    Members.label(route.routing()),
                                    route.label(steps.earlier()),
                                    route.label(steps.later()))));
        }
    }
}
