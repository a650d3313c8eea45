package org.jobshop.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.FamilyChoice;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.planfile.PlannedPast;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/**
 * The typed lines that say how things stand, but not when: a machine's family, and the rest of a step. A published plan
 * remembers them, so that 'as planned' can tell one that was left in from a new one. A table's are always new.
 */
public final class Snapshots {
    private Snapshots() {}

    /** By the machine's position. */
    public static Map<Integer, FamilyChoice> families(SpecIndex index) {
        Map<Integer, FamilyChoice> typed = new TreeMap<>();
        index.machines()
                .members()
                .forEach(machine -> Members.first(Members.traits(machine), FamilyChoice.class)
                        .filter(choice -> !Expansion.isFromTable(choice))
                        .ifPresent(choice -> typed.put(index.machines().position(machine), choice)));
        return typed;
    }

    /** Each as a plan remembers it, and whether other work has overtaken it on its machine. */
    static Map<String, Boolean> of(SpecIndex index) {
        Shop shop = AsPlanned.lower(index);
        Map<String, Boolean> lines = new LinkedHashMap<>();
        families(index)
                .forEach((machine, choice) -> lines.put(
                        words(index, machine, choice),
                        shop.machines()
                                .get(machine)
                                .traits()
                                .family()
                                .filter(choice.getFamily().getName()::equals)
                                .isEmpty()));
        for (LotIndex lot : index.lots()) {
            lot.rests().stream()
                    .filter(rest -> !Expansion.isFromTable(rest))
                    .forEach(rest -> lot.routes()
                            .get(0)
                            .find(rest.getStep())
                            .ifPresent(step -> lines.put(words(lot, step, rest), false)));
        }
        return lines;
    }

    /** The machines whose families a plan remembers, and whether they had been overtaken then. */
    static Map<Integer, Boolean> oldFamilies(SpecIndex index, Map<String, Boolean> remembered) {
        Map<Integer, Boolean> old = new TreeMap<>();
        families(index)
                .forEach((machine, choice) ->
                        old.compute(machine, (key, none) -> remembered.get(words(index, machine, choice))));
        return old;
    }

    /** The steps with a rest that a plan does not remember, which have therefore still to start. */
    static Set<PlannedPast.Key> newRests(SpecIndex index, Map<String, Boolean> remembered) {
        return index.lots().stream()
                .flatMap(lot -> lot.rests().stream()
                        .flatMap(rest -> lot.routes().get(0).find(rest.getStep()).stream()
                                .filter(step ->
                                        Expansion.isFromTable(rest) || !remembered.containsKey(words(lot, step, rest))))
                        .map(step -> new PlannedPast.Key(lot.position(), step)))
                .collect(Collectors.toSet());
    }

    private static String words(SpecIndex index, int machine, FamilyChoice choice) {
        return index.machines().members().get(machine).getName() + " is set up for "
                + choice.getFamily().getName();
    }

    private static String words(LotIndex lot, int step, Rest rest) {
        return lot.owner().getName() + (rest.isStopped() ? " was stopped with " : " has ")
                + Words.exact(rest.getPieces()) + " left at step " + (step + 1);
    }
}
