package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jobshop.engine.model.Operation;

/** No more of a counted resource, or of a pool of people, is held at once than there is. */
final class ResourceRules {
    private final Frame frame;
    private final CpModel cp;
    private final Map<Integer, CumulativeConstraint> units = new HashMap<>();
    private final Map<Pool, CumulativeConstraint> pools = new LinkedHashMap<>();

    private record Held(long from, long to, long demand) {}

    ResourceRules(Frame frame, CpModel cp) {
        this.frame = frame;
        this.cp = cp;
        frame.pools.forEach(pool -> pools.put(pool, leftBy(heldByFacts(pool), pool.capacity())));
    }

    void hold(Visit visit) {
        if (visit.option.instant() && !visit.isAhead()) {
            return;
        }
        for (Operation.Use use : visit.uses) {
            if (frame.isSkill(use)) {
                pools.forEach((pool, people) -> {
                    for (IntervalVar needed :
                            pool.skills().get(use.resource()) ? staffed(visit, use) : List.<IntervalVar>of()) {
                        people.addDemand(needed, use.heads() * pool.demand(use));
                    }
                });
            } else {
                units.computeIfAbsent(use.resource(), this::leftByFacts)
                        .addDemand(use.setupOnly() ? visit.setup() : visit.run, use.demand());
            }
        }
    }

    /** Unlike a counted resource, people are free between the setup and the work. */
    private static List<IntervalVar> staffed(Visit visit, Operation.Use use) {
        return use.setupOnly()
                ? List.of(visit.setup())
                : visit.phases
                        .map(loose -> List.of(loose.setup(), loose.work()))
                        .orElse(List.of(visit.run));
    }

    private CumulativeConstraint leftByFacts(int resource) {
        List<Held> held = frame.timedFacts()
                .flatMap(fact -> frame.heldBy(fact).stream()
                        .filter(use -> use.resource() == resource)
                        .map(use -> new Held(
                                frame.facts.placed.starts[fact.id],
                                use.setupOnly() ? frame.facts.placed.setupEnds[fact.id] : frame.facts.placed.end(fact),
                                use.demand())))
                .toList();
        return leftBy(held, (long) frame.model.shop.resources().get(resource).count() * Operation.Use.WHOLE);
    }

    private List<Held> heldByFacts(Pool pool) {
        return frame.startedDuties().stream()
                .filter(duty -> pool.people().get(duty.stint().person()))
                .map(duty -> new Held(duty.stint().from(), duty.stint().to(), pool.demand(duty.use())))
                .toList();
    }

    private CumulativeConstraint leftBy(Collection<Held> facts, long capacity) {
        Map<Long, Long> changes = new TreeMap<>();
        for (Held fact : facts) {
            changes.merge(frame.grains(Math.max(0, fact.from())), fact.demand(), Long::sum);
            changes.merge(frame.grains(Math.max(0, fact.to())), -fact.demand(), Long::sum);
        }
        CumulativeConstraint constraint = cp.addCumulative(capacity);
        long held = 0;
        long since = 0;
        for (Map.Entry<Long, Long> change : changes.entrySet()) {
            if (held > 0) {
                // Facts are never faults, so they may hold more than there is.
                constraint.addDemand(cp.newFixedInterval(since, change.getKey() - since, ""), Math.min(held, capacity));
            }
            held += change.getValue();
            since = change.getKey();
        }
        return constraint;
    }
}
