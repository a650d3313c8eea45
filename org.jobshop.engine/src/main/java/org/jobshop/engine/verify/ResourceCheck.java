package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** Checks that new work finds enough free of each counted resource that it uses. */
record ResourceCheck(Shop shop, PlantHours hours, Findings findings, Wording words) {

    private record Hold(int number, Row row, long to, Operation.Use use) {
        long from() {
            return row.start();
        }

        boolean isNew() {
            return !row.state.begun();
        }
    }

    void check(List<Row> rows) {
        Map<Integer, List<Hold>> byResource = new TreeMap<>();
        Set<Placement> seen = new HashSet<>();
        for (Row row : rows) {
            if (!row.leadsLoad() || (row.uses.isEmpty() && row.load.size() == 1) || !seen.add(row.placement)) {
                continue;
            }
            for (Row.Holding held : row.holdings()) {
                if (held.until() > row.start() && !hours.isSkill(held.use())) {
                    byResource
                            .computeIfAbsent(held.use().resource(), index -> new ArrayList<>())
                            .add(new Hold(seen.size(), held.row(), held.until(), held.use()));
                }
            }
        }
        byResource.forEach((resource, holds) -> sweep(shop.resources().get(resource), holds));
    }

    /** A hold that is reported gets no unit, so it does not make the next one a fault too. */
    private void sweep(Resource resource, List<Hold> holds) {
        holds.sort(Comparator.comparingLong(Hold::from).thenComparing(Hold::isNew));
        Comparator<Hold> byEnd = Comparator.comparingLong(Hold::to).thenComparingInt(Hold::number);
        NavigableSet<Hold> held = new TreeSet<>(byEnd);
        NavigableSet<Hold> heldByNew = new TreeSet<>(byEnd);
        long demand = 0;
        for (Hold hold : holds) {
            while (!held.isEmpty() && held.first().to() <= hold.from()) {
                demand -= held.first().use().demand();
                heldByNew.remove(held.first());
                held.remove(held.first());
            }
            held.add(hold);
            demand += hold.use().demand();
            if (hold.isNew()) {
                heldByNew.add(hold);
            }
            while (demand > (long) resource.count() * Operation.Use.WHOLE && !heldByNew.isEmpty()) {
                Hold surplus = heldByNew.contains(hold) ? hold : heldByNew.last();
                held.remove(surplus);
                heldByNew.remove(surplus);
                demand -= surplus.use().demand();
                report(resource, surplus, hold.from(), held);
            }
        }
    }

    private void report(Resource resource, Hold surplus, long time, NavigableSet<Hold> held) {
        List<String> holders = held.stream()
                .map(hold -> words.step(hold.row().placement) + " until " + words.end(hold.to()))
                .toList();
        long taken = held.stream().mapToLong(hold -> hold.use().demand()).sum();
        String units = resource.count() == 1 ? "its only unit is" : "all " + resource.count() + " units are";
        if (taken < (long) resource.count() * Operation.Use.WHOLE) {
            units = Words.exact(BigDecimal.valueOf(taken, 2)) + " of " + resource.count() + " are";
        }
        Operation.Use use = surplus.use();
        String needed = (use.heads() > 1 ? use.heads() + " " : "")
                + resource.name()
                + (use.percent() < Operation.Use.WHOLE ? " " + use.percent() + " %" : "");
        findings.at(
                "over-count",
                surplus.row().placement,
                time,
                "needs " + needed + (use.setupOnly() ? " for its setup " : " ")
                        + words.span(surplus.from(), surplus.to()) + ", but at " + words.time(time) + " " + units
                        + " held" + (held.isEmpty() ? "" : " by " + Words.some(holders, Wording.MOST_NAMED))
                        + ". Move it to a time when " + (use.heads() > 1 ? "enough units are" : "a unit is")
                        + " free.");
    }
}
