package org.jobshop.dsl.index;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Count;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.ModelFactory;
import org.jobshop.dsl.model.ModelPackage.Literals;

/** The machines that a {@code count} stands for. Each is an element within the declared one, and has no text. */
public final class Units {
    public static final int MOST_EACH = 1000;
    public static final int MOST_IN_ALL = 100_000;

    private Units() {}

    /** The machines that this name stands for. */
    public static List<Machine> of(Machine machine) {
        return machine.getUnits().isEmpty() ? List.of(machine) : machine.getUnits();
    }

    /** The element that has the text: for one of several like machines, their declaration. */
    public static EObject declared(EObject element) {
        return element instanceof Machine && element.eContainer() instanceof Machine counted ? counted : element;
    }

    /** Gives each declaration its units, and returns all machines. A count that will not do stands for one. */
    static List<Machine> expand(List<Machine> declared, List<Amendment> amendments) {
        Map<String, Count> amended = new HashMap<>();
        amendments.forEach(amendment -> Members.first(amendment.getTraits(), Count.class)
                .ifPresent(count -> Amendments.written(amendment, Literals.AMENDMENT__MACHINE)
                        .ifPresent(name -> amended.put(name, count))));
        List<Machine> all = new ArrayList<>();
        for (Machine machine : declared) {
            int count = Optional.ofNullable(amended.get(machine.getName()))
                    .or(() -> Members.first(machine.getTraits(), Count.class))
                    .map(Count::getValue)
                    .filter(value -> Members.isWhole(value, 2, MOST_EACH) && !machine.isSupplier())
                    .map(BigDecimal::intValueExact)
                    .filter(value -> all.size() + value <= MOST_IN_ALL)
                    .orElse(0);
            resize(machine, count);
            all.addAll(of(machine));
        }
        return all;
    }

    /** Units that stay are kept, since references may lead to them already. */
    private static void resize(Machine machine, int count) {
        if (count == 0 && !machine.eIsSet(Literals.MACHINE__UNITS)) {
            return;
        }
        List<Machine> units = machine.getUnits();
        boolean renamed = !units.isEmpty()
                && !(units.get(0).getName().equals(machine.getName() + " 1")
                        && Objects.equals(units.get(0).getNumber(), machine.getNumber()));
        // Any notice of a change would throw away the index that is being made.
        machine.eSetDeliver(false);
        units.subList(renamed ? 0 : Math.min(count, units.size()), units.size()).clear();
        while (units.size() < count) {
            Machine unit = ModelFactory.eINSTANCE.createMachine();
            unit.setName(machine.getName() + " " + (units.size() + 1));
            unit.setNumber(units.isEmpty() ? machine.getNumber() : null);
            units.add(unit);
        }
        machine.eSetDeliver(true);
    }
}
