package org.jobshop.dsl.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Priority;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.model.Vary;
import org.jobshop.dsl.problems.AmendmentProblems;
import org.jobshop.dsl.problems.Cause;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;

/** What only an amendment can get wrong. Its members are checked as those of any block are. */
final class AmendmentValidator extends ConceptValidator {
    @Check
    void step(StepAmendment amendment) {
        Members.resolved(((Amendment) amendment.eContainer()).getPart()).ifPresent(part -> {
            StepReference step = amendment.getStep();
            List<RouteIndex> routes = index().routes(part);
            if (routes.stream().allMatch(route -> route.find(step).isEmpty())) {
                Place place = Place.whole(step);
                Problem unknown = Problems.unknownStep(
                        Members.label(part), place.text(), routes.get(0).nearest(step));
                report(place, Expansion.isFromTable(part) ? AmendmentProblems.forNothing(unknown) : unknown);
            }
        });
    }

    /** Only {@code amend supplier} is held to a supplier's traits by the grammar. */
    @Check
    void supplier(Amendment amendment) {
        if (amendment.getMachine() != null && amendment.getMachine().isSupplier()) {
            amendment.getTraits().stream()
                    .filter(trait -> !(trait instanceof CalendarChoice || trait instanceof Vary))
                    .map(Place::keyword)
                    .forEach(place -> report(
                            place,
                            ProblemKind.BAD_VALUE
                                    .saying(Names.written(amendment.getMachine().getName())
                                            + " is a supplier, which has only a 'calendar' and a 'vary'. Remove this '"
                                            + place.text() + "'.")
                                    .because(Cause.SURPLUS)));
        }
    }

    @Check
    void priority(Priority priority) {
        notNegative("A weight", priority, Literals.PRIORITY__WEIGHT);
    }

    @Check
    void rest(Rest rest) {
        positive("The rest of a step", rest, Literals.REST__PIECES);
        pieces(rest, Literals.REST__PIECES);
    }
}
