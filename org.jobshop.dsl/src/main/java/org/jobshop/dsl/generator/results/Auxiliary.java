package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jobshop.dsl.generator.results.ScheduleDetails.Hold;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * What steps hold beside their machine: a counted resource or a person. Each has a row in the chart and a work list.
 *
 * @param index among the shop's resources, or its people
 * @param holds in time order. The steps of an oven's load each have theirs.
 */
public record Auxiliary(boolean isPerson, int index, String name, Availability availability, List<Hold> holds) {
    /** The counted resources, and then the people. */
    static List<Auxiliary> allOf(ScheduleDetails details) {
        Shop shop = details.shop();
        Map<Integer, List<Hold>> byResource = new HashMap<>();
        Map<Integer, List<Hold>> byPerson = new HashMap<>();
        for (Placement step : shop.resources().isEmpty()
                ? List.<Placement>of()
                : details.schedule().placements()) {
            details.holds(step).forEach(hold -> add(byResource, hold.resource(), hold));
            for (Placement.Stint stint : step.staff()) {
                int percent = details.useOf(step, stint.skill()).percent();
                add(byPerson, stint.person(), new Hold(stint.skill(), step, stint.from(), stint.to(), percent));
            }
        }
        List<Auxiliary> all = new ArrayList<>();
        for (int index = 0; index < shop.resources().size(); index++) {
            Resource resource = shop.resources().get(index);
            if (shop.skilledIn(index).isEmpty()) {
                all.add(new Auxiliary(
                        false, index, resource.name(), resource.availability(), sorted(byResource, index)));
            }
        }
        for (int index = 0; index < shop.people().size(); index++) {
            Person person = shop.people().get(index);
            all.add(new Auxiliary(true, index, person.name(), person.availability(), sorted(byPerson, index)));
        }
        return all;
    }

    private static void add(Map<Integer, List<Hold>> holds, int owner, Hold hold) {
        holds.computeIfAbsent(owner, key -> new ArrayList<>()).add(hold);
    }

    private static List<Hold> sorted(Map<Integer, List<Hold>> holds, int owner) {
        return holds.getOrDefault(owner, List.of()).stream()
                .sorted(Comparator.comparingLong(Hold::from).thenComparing(Hold::placement, ScheduleDetails.IN_TIME))
                .toList();
    }

    /** With one for each oven load. */
    public List<Hold> distinctHolds(ScheduleDetails details) {
        return holds.stream().filter(hold -> details.leads(hold.placement())).toList();
    }

    public OpenHours hours(ScheduleDetails details) {
        return isPerson ? details.hours().person(index) : details.hours().resource(index);
    }

    /** Names its work list in a link. */
    String anchor() {
        return (isPerson ? "person-" : "resource-") + (index + 1);
    }

    /** Whether a step holds it, which may be one of an earlier plan. */
    boolean serves(Placement step, Shop shop) {
        if (isPerson) {
            return step.staff().stream().anyMatch(stint -> stint.person() == index);
        }
        Operation operation = shop.operation(step.lot(), step.route(), step.step());
        return (step.machine() == AppliedPlan.GONE ? operation.uses() : shop.usesOn(operation, step.machine()))
                .stream().anyMatch(use -> use.resource() == index);
    }
}
