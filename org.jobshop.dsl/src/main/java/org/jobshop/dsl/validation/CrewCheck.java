package org.jobshop.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.problems.PeopleProblems;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Operation.Use;
import org.jobshop.engine.model.Shop;

/** Steps that use several skills at once, which the same few people have. */
final class CrewCheck {
    private final Shop shop;
    private final Map<Integer, List<Integer>> skilled = new HashMap<>();
    private final Set<List<Use>> checked = new HashSet<>();

    private CrewCheck(Shop shop) {
        this.shop = shop;
    }

    static void run(SpecIndex index, Shop shop, Findings findings) {
        if (shop.people().isEmpty()) {
            return;
        }
        CrewCheck check = new CrewCheck(shop);
        for (RouteIndex route : index.allRoutes()) {
            List<Operation> steps = shop.parts()
                    .get(index.parts().position(route.part()))
                    .routes()
                    .get(index.routes(route.part()).indexOf(route))
                    .operations();
            for (int step = 0; step < steps.size(); step++) {
                for (Alternative choice : steps.get(step).alternatives()) {
                    Place place = Place.keyword(route.operations().get(step));
                    check.shortage(route.label(step), steps.get(step), choice.machine())
                            .ifPresent(problem -> findings.add(place, problem));
                }
            }
        }
    }

    /** Gives each seat a person of its own. The people who were tried for the first that fails are too few. */
    private Optional<Problem> shortage(String label, Operation step, int machine) {
        List<Use> uses = shop.usesOn(step, machine).stream()
                .filter(use -> !peopleWith(use.resource()).isEmpty())
                .toList();
        if (uses.size() < 2 || !checked.add(uses)) {
            return Optional.empty();
        }
        Map<Integer, Integer> skillOf = new HashMap<>();
        for (Use use : uses) {
            for (int head = 0; head < use.heads(); head++) {
                Set<Integer> tried = new TreeSet<>();
                if (!seat(use.resource(), skillOf, tried)) {
                    return Optional.of(PeopleProblems.tooFewPeople(
                            label,
                            Names.written(shop.machines().get(machine).name()),
                            Stream.concat(tried.stream().map(skillOf::get), Stream.of(use.resource()))
                                    .distinct()
                                    .map(skill -> Names.written(
                                            shop.resources().get(skill).name()))
                                    .toList(),
                            tried.size() + 1,
                            tried.stream()
                                    .map(person -> Names.written(
                                            shop.people().get(person).name()))
                                    .toList()));
                }
            }
        }
        return Optional.empty();
    }

    /** Takes somebody who is free, or somebody for whose seat another can be found. */
    private boolean seat(int skill, Map<Integer, Integer> skillOf, Set<Integer> tried) {
        for (int person : peopleWith(skill)) {
            Integer taken = skillOf.get(person);
            if (tried.add(person) && (taken == null || (taken != skill && seat(taken, skillOf, tried)))) {
                skillOf.put(person, skill);
                return true;
            }
        }
        return false;
    }

    private List<Integer> peopleWith(int skill) {
        return skilled.computeIfAbsent(skill, shop::skilledIn);
    }
}
