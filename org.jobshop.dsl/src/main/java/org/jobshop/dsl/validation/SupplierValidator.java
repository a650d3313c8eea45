package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.Steps;
import org.jobshop.dsl.model.Blocking;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.Duration;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Setup;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.Teardown;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.problems.StepProblems;

/** Outside work, and its times in days. */
final class SupplierValidator extends ConceptValidator {
    static boolean areOutside(List<Machine> machines) {
        return !machines.isEmpty() && machines.stream().allMatch(Machine::isSupplier);
    }

    /** Where a step may also run in the shop, its clauses are for that case. */
    @Check
    void idleClauses(Part part) {
        if (index().suppliers().members().isEmpty()) {
            return;
        }
        for (RouteIndex route : index().routes(part)) {
            for (int step = 0; step < route.operations().size(); step++) {
                for (Clause clause : route.clauses(step)) {
                    boolean sets = clause instanceof Setup setup
                            && setup.getTime().getAmount().signum() > 0;
                    if ((sets || clause instanceof Uses || clause instanceof Teardown || clause instanceof Blocking)
                            && areOutside(
                                    sets && clause.eContainer() instanceof Choice choice
                                            ? route.machines(step, choice)
                                            : route.machines(step))) {
                        Place place = Place.keyword(clause);
                        report(place, StepProblems.atSupplier(place.text()));
                    }
                }
            }
        }
    }

    @Check
    void days(Duration time) {
        if (!Members.isInDays(time)) {
            return;
        }
        BigDecimal days = time.getAmount();
        if (!timedMachines(time).allMatch(Machine::isSupplier)) {
            report(Place.whole(time), StepProblems.daysInside(days));
        } else if (days.signum() >= 0 && !Members.isWhole(days, 0, (int) MOST_DAYS)) {
            report(Place.whole(time), StepProblems.badDays(days, MOST_DAYS));
        }
    }

    private Stream<Machine> timedMachines(Duration time) {
        if (time.eContainer() instanceof Choice choice && choice.getMachine() != null) {
            return Members.machines(choice.getMachine()).stream();
        }
        if (time.eContainer() instanceof StepAmendment amendment) {
            return Steps.routesOf(index(), amendment.getStep()).stream()
                    .flatMap(route -> route.find(amendment.getStep()).stream()
                            .flatMap(step -> route.choices(step).stream()
                                    .takeWhile(choice -> !amendment.getChoices().contains(choice))
                                    .flatMap(choice -> route.machines(step, choice).stream())));
        }
        return time.eContainer().eContainer() instanceof Operation step
                ? Steps.routeAround(index(), step)
                        .flatMap(route -> route.machine(route.operations().indexOf(step)))
                        .stream()
                : Stream.empty();
    }
}
