package org.jobshop.dsl.scoping;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.jobshop.dsl.index.Roster;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.ModelPackage;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;

/**
 * What a reference may name.
 *
 * @param word as a message calls it
 */
public record Targets(String word, List<Roster<? extends Named>> rosters) {
    public static Targets of(SpecIndex index, EReference reference) {
        boolean staffed = !index.people().members().isEmpty();
        if (reference.equals(Literals.CHOICE__MACHINE)) {
            return new Targets(
                    index.groups().members().isEmpty() ? "machine" : "machine or group",
                    List.of(index.machines(), index.counted(), index.groups()));
        } else if (reference.equals(Literals.OTHER_HOURS__SUBJECT)) {
            return new Targets(
                    staffed ? "machine, resource or person" : "machine or resource",
                    List.of(index.machines(), index.counted(), index.resources(), index.people()));
        } else if (reference.equals(Literals.USES__RESOURCE)) {
            return new Targets(
                    staffed ? "resource, skill or person" : "resource",
                    List.of(index.resources(), index.skills(), index.people()));
        } else if (reference.equals(Literals.NEEDS__MATERIAL)) {
            return new Targets("material or part", List.of(index.materials(), index.parts()));
        } else if (reference.equals(Literals.AMENDMENT__SUPPLIER)) {
            return one("supplier", index.suppliers());
        } else if (reference.equals(Literals.LOT_REFERENCE__LOT)) {
            return one(index.hasOrders() ? "order" : "part", index.lotOwners());
        }
        return ofType(index, reference);
    }

    private static Targets ofType(SpecIndex index, EReference reference) {
        return switch (reference.getEReferenceType().getClassifierID()) {
            case ModelPackage.CALENDAR -> one("calendar", index.calendars());
            case ModelPackage.FAMILY -> one("family", index.families());
            case ModelPackage.SHARED_RESOURCE -> one("resource", index.resources());
            case ModelPackage.ORDER -> one("order", index.orders());
            case ModelPackage.PRIORITY -> one("priority", index.priorities());
            case ModelPackage.PART -> one("part", index.parts());
            case ModelPackage.PERSON -> one("person", index.people());
            case ModelPackage.MATERIAL -> one("material", index.materials());
            default -> new Targets("machine", List.of(index.machines(), index.counted()));
        };
    }

    private static Targets one(String word, Roster<? extends Named> roster) {
        return new Targets(word, List.of(roster));
    }

    /** The words for the kinds of thing that may be named. */
    public List<String> kinds() {
        return List.of(word.split(", | or ", -1));
    }

    /** What a planner calls it. */
    public static String kindOf(Named named) {
        if (named instanceof Machine machine) {
            return machine.isSupplier() ? "supplier" : Units.of(machine).size() > 1 ? "group" : "machine";
        }
        return named.eClass().getName().replaceFirst("^(Machine|Shared)", "").toLowerCase(Locale.ROOT);
    }

    public Optional<Named> named(String name) {
        for (Roster<? extends Named> roster : rosters) {
            Optional<? extends Named> found = roster.named(name);
            if (found.isPresent()) {
                return Optional.of(found.get());
            }
        }
        return Optional.empty();
    }

    public Collection<String> names() {
        return rosters.size() == 1
                ? rosters.get(0).names()
                : rosters.stream().flatMap(roster -> roster.names().stream()).toList();
    }
}
