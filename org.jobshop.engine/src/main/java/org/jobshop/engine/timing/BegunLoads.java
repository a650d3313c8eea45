package org.jobshop.engine.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jobshop.engine.model.Operation.Use;
import org.jobshop.engine.model.Placement.Stint;

/** The facts that are in an oven together. They hold each resource or skill once, through the one that needs it longest. */
public final class BegunLoads {
    private final TaskModel model;
    private final Sequence placed;
    private final Map<Task, List<Task>> loads = new HashMap<>();

    private record Claim(Task fact, Use use, long until) {}

    /** For facts whose times are in this sequence. */
    public BegunLoads(TaskModel model, Sequence placed, List<Task> facts) {
        this.model = model;
        this.placed = placed;
        Map<List<Long>, List<Task>> byStart = new HashMap<>();
        for (Task fact : facts) {
            Mode option = model.options[fact.id][0];

            if (model.isOven(option.machine()) && fact.isOnKnownMachine()) {
                List<Task> load = byStart.computeIfAbsent(
                        List.of((long) option.machine(), placed.starts[fact.id]), key -> new ArrayList<>());
                load.add(fact);
                loads.put(fact, load);
            }
        }
    }

    /** Itself and those that are in with it. */
    public List<Task> loadOf(Task fact) {
        return loads.getOrDefault(fact, List.of(fact));
    }

    /** Its uses, but for those that another step of its load holds. */
    public List<Use> heldBy(Task fact) {
        return usesOf(fact).stream()
                .filter(use -> holderOf(use.resource(), loadOf(fact)).equals(fact))
                .toList();
    }

    private Task holderOf(int resource, List<Task> load) {
        List<Claim> claims = load.stream()
                .flatMap(fact -> usesOf(fact).stream()
                        .filter(use -> use.resource() == resource)
                        .map(use ->
                                new Claim(fact, use, use.setupOnly() ? placed.setupEnds[fact.id] : placed.end(fact))))
                .toList();
        return Collections.max(
                        claims, Comparator.comparingLong(Claim::until).thenComparingInt(claim -> claim.use.demand()))
                .fact();
    }

    Mode holding(Task fact, Mode option) {
        return loads.containsKey(fact) ? option.at(option.station().keeping(heldBy(fact), fact.counted)) : option;
    }

    /** From the stints that each fact holds itself, those of its load in the skills that it uses. */
    Map<Task, List<Stint>> staff(Map<Task, List<Stint>> held) {
        Map<Task, List<Stint>> staff = new LinkedHashMap<>(held);
        loads.forEach((fact, load) -> staff.put(
                fact,
                load.stream()
                        .flatMap(each -> held.getOrDefault(each, List.of()).stream())
                        .filter(stint -> usesOf(fact).stream().anyMatch(use -> use.resource() == stint.skill()))
                        .toList()));
        return staff;
    }

    private List<Use> usesOf(Task fact) {
        return model.options[fact.id][0].station().uses();
    }
}
