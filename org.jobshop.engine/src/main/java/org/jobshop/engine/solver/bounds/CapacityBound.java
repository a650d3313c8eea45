package org.jobshop.engine.solver.bounds;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jobshop.engine.solver.bounds.UnavoidableWork.Load;
import org.jobshop.engine.timing.TaskModel;

/**
 * A bound on the makespan from the work that a machine, a set of alternative machines or a resource cannot avoid, set
 * against its open hours.
 */
final class CapacityBound {
    // Sets of alternatives past this many count only their own tasks, not those of their subsets.
    private static final int MOST_NESTED_SETS = 300;

    private final UnavoidableWork work;
    private final TaskModel model;

    CapacityBound(UnavoidableWork work) {
        this.work = work;
        model = work.model;
    }

    long makespan() {
        Map<List<Integer>, Load> loads = new LinkedHashMap<>();
        for (int lot = 0; lot < model.lots(); lot++) {
            work.of(lot).forEach((key, load) -> loads.merge(key, load, Load::plus));
        }
        long bound = Math.max(byGroups(), byUnions(loads));
        for (Map.Entry<List<Integer>, Load> entry : loads.entrySet()) {
            Load load = entry.getValue();
            if (loads.size() <= MOST_NESTED_SETS) {
                for (Map.Entry<List<Integer>, Load> other : loads.entrySet()) {
                    boolean nested = other.getKey().size() < entry.getKey().size()
                            && entry.getKey().containsAll(other.getKey());
                    load = nested ? load.plus(other.getValue()) : load;
                }
            }
            bound = Math.max(bound, endOf(entry.getKey(), load));
        }
        return bound;
    }

    /** Sets of alternatives that overlap share their machines' hours. */
    private long byUnions(Map<List<Integer>, Load> loads) {
        List<BitSet> sets = loads.keySet().stream()
                .filter(key -> key.size() > 1)
                .map(key -> key.stream().mapToInt(machine -> machine).collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        Map<Integer, List<Integer>> unionOf = new HashMap<>();
        for (BitSet union : GroupBound.unions(sets)) {
            List<Integer> machines = union.stream().boxed().toList();
            machines.forEach(machine -> unionOf.put(machine, machines));
        }
        Map<List<Integer>, Load> joined = new HashMap<>();
        loads.forEach((key, load) -> joined.merge(unionOf.getOrDefault(key.get(0), key), load, Load::plus));
        return joined.entrySet().stream()
                .filter(entry -> entry.getKey().size() > 1)
                .mapToLong(entry -> endOf(entry.getKey(), entry.getValue()))
                .max()
                .orElse(0);
    }

    private long endOf(List<Integer> key, Load load) {
        long needed = UnavoidableWork.needed(key, load.ticks(), load.teardown());
        return needed == 0 ? 0 : Math.min(NEVER, work.doneAt(key, load.head(), needed, load.head()) + load.tail());
    }

    /** In elapsed time, for the lots that have no choice of routes. */
    private long byGroups() {
        GroupBound groups = new GroupBound();
        for (int id : model.open) {
            if (!model.graph.hasChoice(model.tasks[id].lot) && work.isPlain(id)) {
                BitSet machines = new BitSet();
                Arrays.stream(model.options[id]).forEach(option -> machines.set(option.machine()));
                groups.add(machines, work.heads[id], model.leastTicks(id), work.tails[id]);
            }
        }
        return groups.makespan();
    }
}
