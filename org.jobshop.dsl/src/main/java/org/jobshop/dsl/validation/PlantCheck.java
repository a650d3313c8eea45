package org.jobshop.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Changeover;
import org.jobshop.dsl.model.Family;
import org.jobshop.dsl.model.GroupMember;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.problems.PlantProblems;
import org.jobshop.dsl.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Groups, changeover tables, and names that a machine shares with a group or a resource. */
final class PlantCheck {
    private PlantCheck() {}

    static void run(SpecIndex index, Findings findings) {
        for (MachineGroup group : index.groups().members()) {
            sharedName(group, "on", index, findings);
            members(group, findings);
        }
        index.resources().members().forEach(resource -> sharedName(resource, "down", index, findings));
        index.machines().members().forEach(machine -> changeovers(machine, findings));
    }

    private static void sharedName(Named named, String keyword, SpecIndex index, Findings findings) {
        index.machines().named(named.getName()).ifPresent(machine -> {
            Place place = Place.name(named);
            findings.add(
                    place,
                    PlantProblems.sharedName(
                            place.text(), "machine", Place.name(machine).citedAt(place), keyword));
        });
    }

    private static void members(MachineGroup group, Findings findings) {
        Set<Machine> seen = new HashSet<>();
        for (GroupMember member : group.getMachines()) {
            if (!member.getMachine().eIsProxy() && !seen.add(member.getMachine())) {
                Place place = Place.whole(member);
                findings.add(place, PlantProblems.twiceInGroup(place.text(), Names.written(group.getName())));
            }
        }
    }

    private static void changeovers(Machine machine, Findings findings) {
        Map<String, Changeover> seen = new HashMap<>();
        for (Changeover changeover : EcoreUtil2.typeSelect(machine.getTraits(), Changeover.class)) {
            Family from = changeover.getFrom();
            Family to = changeover.getTo();
            if ((from != null && from.eIsProxy()) || (to != null && to.eIsProxy())) {
                continue;
            }
            String pair = written(from) + " -> " + written(to);
            Changeover first = seen.putIfAbsent(pair, changeover);
            if (first != null) {
                Place place = Place.keyword(changeover);
                findings.add(
                        place,
                        PlantProblems.changeoverTwice(pair, Place.keyword(first).citedAt(place)));
            } else if (from != null
                    && from.equals(to)
                    && changeover.getTime().getAmount().signum() > 0) {
                findings.add(Place.whole(changeover.getTime()), PlantProblems.changeoverWithinFamily(written(from)));
            }
        }
    }

    private static String written(@Nullable Family family) {
        return family == null ? "any" : Names.written(family.getName());
    }
}
