package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Person;
import org.jobshop.dsl.model.Skill;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.problems.PeopleProblems;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Operation;

/** People, their skills, and what a step or a machine uses. */
final class PeopleValidator extends ConceptValidator {
    private static final int MOST_HEADS = 1000;

    @Check
    void person(Person person) {
        sharedName(person, "uses", "resource", index().resources());
        Set<String> listed = new HashSet<>();
        for (Skill skill : Members.skillsIn(person.getTraits())) {
            if (!listed.add(skill.getName())) {
                report(
                        Place.name(skill),
                        ProblemKind.DUPLICATE.saying(Names.written(person.getName()) + " already has the skill "
                                + Names.written(skill.getName()) + ". Keep one of the two."));
            }
        }
    }

    /** Listing a skill declares it, so a slip of the finger makes a new one. */
    @Check
    void skill(Skill skill) {
        if (!index().skills().named(skill.getName()).equals(Optional.of(skill))) {
            return;
        }
        sharedName(skill, "uses", "resource", index().resources());
        sharedName(skill, "uses", "person", index().people());
        Set<Named> used = Holdings.of(index()).named();
        if (!used.contains(skill)) {
            // Welder1 and Welder2 are two skills.
            String digits = skill.getName().replaceAll("[^0-9]", "");
            Nearest.slipOf(
                            skill.getName(),
                            index().skills().members().stream()
                                    .filter(used::contains)
                                    .map(Skill::getName)
                                    .filter(name ->
                                            name.replaceAll("[^0-9]", "").equals(digits))
                                    .toList())
                    .filter(meant -> Holdings.of(index()).count(skill) == 1 && meant.length() > 3)
                    .ifPresent(meant -> report(
                            Place.name(skill),
                            PeopleProblems.misspeltSkill(Names.written(skill.getName()), Names.written(meant))));
        }
    }

    @Check
    void uses(Uses use) {
        namedOnce(
                use,
                Literals.USES__RESOURCE,
                name -> (use.eContainer() instanceof Choice || use.eContainer() instanceof StepAmendment
                                ? "This operation"
                                : "This machine")
                        + " already uses " + name + ". Keep one of the two, and for a crew write: uses 2 " + name);
        BigDecimal heads = use.getHeads();
        if (heads != null && !Members.isWhole(heads, 1, Integer.MAX_VALUE)) {
            report(Place.of(use, Literals.USES__HEADS), PeopleProblems.badCrew(heads));
        } else if (heads != null && !use.getResource().eIsProxy()) {
            crew(use, heads);
        }
        if (use.getPercent() != null && !Members.isWhole(use.getPercent(), 1, Operation.Use.WHOLE)) {
            report(Place.of(use, Literals.USES__PERCENT), PeopleProblems.badShare(use.getPercent()));
        }
    }

    private void crew(Uses use, BigDecimal heads) {
        Named resource = use.getResource();
        int count = resource instanceof Person ? 1 : Holdings.of(index()).count(resource);
        Place place = Place.of(use, Literals.USES__HEADS);
        if (count > 0 && heads.intValue() > count) {
            String name = Names.written(resource.getName());
            report(
                    place,
                    resource instanceof Skill
                            ? PeopleProblems.tooFewSkilled(
                                    heads, name, Holdings.of(index()).namesWith(resource))
                            : resource instanceof Person
                                    ? PeopleProblems.crewOfOne(heads, name)
                                    : PeopleProblems.tooFewUnits(heads, name, count));
        } else if (heads.intValue() > MOST_HEADS) {
            report(place, Problems.tooLarge("This crew", MOST_HEADS, "Count in teams."));
        }
    }
}
