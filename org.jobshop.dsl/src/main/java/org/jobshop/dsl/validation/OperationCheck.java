package org.jobshop.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.PieceCost;
import org.jobshop.dsl.model.Setup;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Transfer;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.problems.PlantProblems;
import org.jobshop.dsl.syntax.Names;

/** Whether an operation's alternatives and clauses go together. */
final class OperationCheck {
    private OperationCheck() {}

    static void run(RouteIndex route, Findings findings) {
        for (int step = 0; step < route.operations().size(); step++) {
            Operation operation = route.operations().get(step);
            if (operation.getChoices().size() > 1) {
                machines(route, step, findings);
                setups(operation, findings);
                clausesBeforeLastChoice(operation.getChoices(), findings);
            }
            clauses(operation, mayPrepare(route, step), findings);
        }
    }

    private static void machines(RouteIndex route, int step, Findings findings) {
        Set<Machine> earlier = new HashSet<>();
        for (Choice choice : route.operations().get(step).getChoices()) {
            List<Machine> machines = route.machines(step, choice);
            machines.stream().filter(earlier::contains).findFirst().ifPresent(machine -> {
                Place place = Place.of(choice, Literals.CHOICE__MACHINE);
                Optional<String> group =
                        Optional.of(place.text()).filter(name -> choice.getMachine() instanceof MachineGroup);
                findings.add(place, PlantProblems.twiceAmongAlternatives(Names.written(machine.getName()), group));
            });
            earlier.addAll(machines);
        }
    }

    private static void setups(Operation operation, Findings findings) {
        List<Choice> without = operation.getChoices().stream()
                .filter(choice ->
                        Members.first(choice.getClauses(), Setup.class).isEmpty())
                .toList();
        if (!without.isEmpty() && without.size() < operation.getChoices().size()) {
            Choice choice = without.get(0);
            String machine = choice.getMachine() == null
                    ? "its first"
                    : Place.of(choice, Literals.CHOICE__MACHINE).text();
            findings.add(Place.whole(choice.getTime()), PlantProblems.setupOnSome(machine));
        }
    }

    private static void clausesBeforeLastChoice(List<Choice> choices, Findings findings) {
        choices.subList(0, choices.size() - 1).stream()
                .flatMap(choice -> choice.getClauses().stream())
                .filter(clause -> !(clause instanceof Setup || clause instanceof PieceCost))
                .findFirst()
                .map(Place::keyword)
                .ifPresent(place -> findings.add(place, PlantProblems.beforeAlternative(place.text())));
    }

    private static boolean mayPrepare(RouteIndex route, int step) {
        return !route.knowsMachines(step)
                || route.operations().get(step).getChoices().stream()
                        .flatMap(choice -> choice.getClauses().stream())
                        .anyMatch(Setup.class::isInstance)
                || route.machines(step).stream()
                        .flatMap(machine -> machine.getTraits().stream())
                        .anyMatch(Changeover.class::isInstance);
    }

    private static void clauses(Operation operation, boolean mayPrepare, Findings findings) {
        List<Choice> choices = operation.getChoices();
        Set<SharedResource> used = new HashSet<>();
        for (Clause clause : choices.get(choices.size() - 1).getClauses()) {
            if (clause instanceof Uses use && !use.getResource().eIsProxy() && !used.add(use.getResource())) {
                Place place = Place.of(use, Literals.USES__RESOURCE);
                findings.add(place, PlantProblems.usedTwice(place.text()));
            } else if (clause instanceof Uses use
                    && use.isSetupOnly()
                    && !mayPrepare
                    && !use.getResource().eIsProxy()) {
                Place place = Place.of(use, Literals.USES__RESOURCE);
                findings.add(place, PlantProblems.nothingToSetUp(place.text()));
            } else if (clause instanceof Transfer && choices.stream().anyMatch(Choice::isPerLot)) {
                findings.add(Place.keyword(clause), PlantProblems.transferPerLot());
            }
        }
    }
}
