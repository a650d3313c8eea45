package org.jobshop.dsl.index;

import com.google.common.collect.ImmutableSetMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jobshop.dsl.model.Arrival;
import org.jobshop.dsl.model.Count;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Needs;
import org.jobshop.dsl.model.Person;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Stock;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.syntax.Names;

/**
 * What steps hold and what they take, in the order in which the engine's shop has them.
 *
 * @param resources those that are counted, then the skills, then the people whom a {@code uses} names
 * @param materials those that are bought, then the parts that are needed or kept in stock
 * @param skills the resources that each person can stand for
 * @param named all that a {@code uses} or a {@code needs} names
 */
public record Holdings(
        Roster<Named> resources,
        Roster<Named> materials,
        ImmutableSetMultimap<Person, Named> skills,
        Set<Named> named) {
    public static Holdings of(SpecIndex index) {
        return index.cached(Holdings.class, () -> {
            Set<Named> named = new HashSet<>();
            for (RouteIndex route : index.allRoutes()) {
                for (int step = 0; step < route.operations().size(); step++) {
                    route.clauses(step).forEach(clause -> note(clause, named));
                }
            }
            index.machines()
                    .members()
                    .forEach(machine -> Members.traits(machine).forEach(trait -> note(trait, named)));
            List<Named> resources = new ArrayList<>(index.resources().members());
            resources.addAll(index.skills().members());
            index.people().members().stream().filter(named::contains).forEach(resources::add);
            List<Named> materials = new ArrayList<>(index.materials().members());
            index.parts().members().stream()
                    .filter(part -> named.contains(part)
                            || Members.of(part).stream()
                                    .anyMatch(member -> member instanceof Stock || member instanceof Arrival))
                    .forEach(materials::add);
            return new Holdings(Roster.of(resources), Roster.of(materials), skills(index, named), named);
        });
    }

    private static ImmutableSetMultimap<Person, Named> skills(SpecIndex index, Set<Named> named) {
        ImmutableSetMultimap.Builder<Person, Named> skills = ImmutableSetMultimap.builder();
        for (Person person : index.people().members()) {
            Members.skillsIn(Members.traits(person))
                    .forEach(skill -> skills.put(
                            person, index.skills().named(skill.getName()).orElseThrow()));
            if (named.contains(person)) {
                skills.put(person, person);
            }
        }
        return skills.build();
    }

    /** The units or the people that one of the resources has. */
    public int count(Named resource) {
        return resource instanceof SharedResource
                ? Members.first(Members.traits(resource), Count.class)
                        .map(count -> count.getValue().intValue())
                        .orElse(1)
                : skills.inverse().get(resource).size();
    }

    /** The people who have a skill, as their names are written. */
    public List<String> namesWith(Named skill) {
        return skills.inverse().get(skill).stream()
                .map(person -> Names.written(person.getName()))
                .toList();
    }

    private static void note(EObject member, Set<Named> named) {
        if (member instanceof Uses use) {
            named.add(use.getResource());
        } else if (member instanceof Needs need) {
            named.add(need.getMaterial());
        }
    }
}
