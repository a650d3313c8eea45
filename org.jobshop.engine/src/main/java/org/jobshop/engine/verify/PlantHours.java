package org.jobshop.engine.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Shop;

/** Finds the hours in which each phase of a step can advance. */
final class PlantHours {
    private final Shop shop;
    private final Map<Availability, ResourceCalendar> shared = new HashMap<>();
    private final Map<Integer, JointHours.Member> machines = new HashMap<>();
    private final Map<Integer, JointHours.Member> resources = new HashMap<>();
    private final Map<Integer, JointHours.Member> people = new HashMap<>();
    private final BitSet skills = new BitSet();

    PlantHours(Shop shop) {
        this.shop = shop;
        shop.people().forEach(person -> person.skills().forEach(skills::set));
    }

    boolean isSkill(Operation.Use use) {
        return skills.get(use.resource());
    }

    JointHours ofMachine(int machine) {
        return ofEquipment(machine, List.of(), false);
    }

    JointHours ofPerson(int person) {
        return new JointHours(List.of(person(person)));
    }

    /** Those of the machine and the counted resources that the setup, or the work, needs. */
    JointHours ofEquipment(int machine, List<Operation.Use> uses, boolean setup) {
        List<JointHours.Member> members = new ArrayList<>();
        Machine held = shop.machines().get(machine);
        members.add(machines.computeIfAbsent(machine, index -> member(held.name(), held.availability())));
        for (Operation.Use use : uses) {
            if ((setup || !use.setupOnly()) && !isSkill(use)) {
                Resource used = shop.resources().get(use.resource());
                members.add(
                        resources.computeIfAbsent(use.resource(), index -> member(used.name(), used.availability())));
            }
        }
        return new JointHours(members);
    }

    /** For each skill that the setup, or the work, needs: when it has its people. */
    List<JointHours.Member> ofSkills(
            List<Operation.Use> uses, boolean setup, Function<Operation.Use, Openings> staffed) {
        return uses.stream()
                .filter(use -> (setup || !use.setupOnly()) && isSkill(use))
                .map(use -> new JointHours.Member(
                        shop.resources().get(use.resource()).name(), staffed.apply(use)))
                .toList();
    }

    /** When enough people with a skill are present, whether they are free or not. */
    Openings present(Operation.Use use) {
        return new Quorum(
                use.heads(),
                shop.skilledIn(use.resource()).stream()
                        .map(index -> person(index).openings())
                        .toList());
    }

    private JointHours.Member person(int person) {
        Person named = shop.people().get(person);
        return people.computeIfAbsent(person, index -> member(named.name(), named.availability()));
    }

    private JointHours.Member member(String name, Availability availability) {
        return new JointHours.Member(
                name, shared.computeIfAbsent(availability, key -> new ResourceCalendar(key, Clock.of(shop))));
    }
}
