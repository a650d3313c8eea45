package org.jobshop.dsl.validation;

import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Duration;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Setup;
import org.jobshop.dsl.model.Transfer;
import org.jobshop.dsl.model.UnitChoice;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;

/** An operation's alternatives and clauses. */
final class OperationValidator extends ConceptValidator {
    /** The clauses that each alternative has for itself. Any other holds for the whole operation. */
    private static final Set<EClass> PER_MACHINE = Set.of(Literals.SETUP, Literals.PIECE_COST);

    /** What depends on the machines, which the route knows. */
    @Check
    void onMachines(Part part) {
        for (RouteIndex route : index().routes(part)) {
            for (int step = 0; step < route.operations().size(); step++) {
                if (route.operations().get(step).getChoices().size() > 1) {
                    machines(route, step);
                }
                resources(route, step);
            }
        }
    }

    @Check
    void operation(Operation operation) {
        if (operation.getChoices().size() > 1) {
            setups(operation);
            clausesBeforeLastChoice(operation.getChoices());
        }
        if (index().first(UnitChoice.class).isEmpty()) {
            units(operation);
        }
    }

    @Check
    void transfer(Transfer transfer) {
        positive("A transfer batch", transfer, Literals.TRANSFER__PIECES);
        pieces(transfer, Literals.TRANSFER__PIECES);
    }

    private void machines(RouteIndex route, int step) {
        Set<Machine> earlier = new HashSet<>();
        for (Choice choice : route.operations().get(step).getChoices()) {
            List<Machine> machines = route.machines(step, choice);
            machines.stream().filter(earlier::contains).findFirst().ifPresent(machine -> {
                Place place = Place.of(choice, Literals.CHOICE__MACHINE);
                Optional<String> group =
                        Optional.of(place.text()).filter(name -> choice.getMachine() instanceof MachineGroup);
                report(
                        place,
                        ProblemKind.DUPLICATE.saying("Machine " + Names.written(machine.getName())
                                + group.map(name -> " of group " + name).orElse("")
                                + " is already one of this operation's machines. Give each machine one time."));
            });
            earlier.addAll(machines);
        }
    }

    private void setups(Operation operation) {
        List<Choice> inside = operation.getChoices().stream()
                .filter(choice -> choice.getMachine() == null
                        || !SupplierValidator.areOutside(Members.machines(choice.getMachine())))
                .toList();
        List<Choice> without = inside.stream()
                .filter(choice ->
                        Members.first(choice.getClauses(), Setup.class).isEmpty())
                .toList();
        if (!without.isEmpty() && without.size() < inside.size()) {
            Choice choice = without.get(0);
            String machine = choice.getMachine() == null
                    ? "its first"
                    : Place.of(choice, Literals.CHOICE__MACHINE).text();
            report(
                    Place.whole(choice.getTime()),
                    ProblemKind.BAD_VALUE.saying("This operation has a setup on another machine, but none on " + machine
                            + ". Each alternative has its own: add one here, or 'setup 0'."));
        }
    }

    private void clausesBeforeLastChoice(List<Choice> choices) {
        choices.subList(0, choices.size() - 1).stream()
                .flatMap(choice -> choice.getClauses().stream())
                .filter(clause -> !PER_MACHINE.contains(clause.eClass()))
                .findFirst()
                .map(Place::keyword)
                .ifPresent(
                        place -> report(
                                place,
                                ProblemKind.SYNTAX.saying(
                                        "'" + place.text()
                                                + "' applies to the operation on all its machines. Move it behind the last 'or on ... takes ...'.")));
    }

    private void resources(RouteIndex route, int step) {
        List<Choice> choices = route.operations().get(step).getChoices();
        Choice last = choices.get(choices.size() - 1);
        // A second use of one resource has its own message.
        Set<Named> used = new HashSet<>();
        for (Uses use : Iterables.filter(
                route.amendments(step).isEmpty() ? last.getClauses() : route.clauses(step), Uses.class)) {
            if (used.add(use.getResource())
                    && !use.getResource().eIsProxy()
                    && use.isSetupOnly()
                    && !mayPrepare(route, step)) {
                Place place = Place.of(use, Literals.USES__RESOURCE);
                report(
                        place,
                        ProblemKind.NO_EFFECT.saying("This step has no setup and no changeover, so it never holds "
                                + place.text() + ". Give it a 'setup', or remove 'for setup' to hold " + place.text()
                                + " throughout."));
            }
        }
    }

    private static boolean mayPrepare(RouteIndex route, int step) {
        return !route.knowsMachines(step)
                || SupplierValidator.areOutside(route.machines(step))
                || Members.first(route.clauses(step), Setup.class).isPresent()
                || route.machines(step).stream()
                        .flatMap(machine -> Members.traits(machine).stream())
                        .anyMatch(Changeover.class::isInstance);
    }

    /** In 'takes 5 min setup 30' nothing in the spec says that the setup is in hours. */
    private void units(Operation operation) {
        List<Duration> all = EcoreUtil2.getAllContentsOfType(operation, Duration.class).stream()
                .filter(time -> !Members.isInDays(time))
                .toList();
        all.stream()
                .filter(this::hasOtherUnit)
                .findFirst()
                .ifPresent(
                        first -> all.subList(all.indexOf(first), all.size()).forEach(time -> besideUnit(time, first)));
    }
}
