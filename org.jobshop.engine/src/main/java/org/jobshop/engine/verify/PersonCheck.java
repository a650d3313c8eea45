package org.jobshop.engine.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** Checks that nobody is given more than all of their time, or two seats of one step. */
record PersonCheck(Shop shop, Findings findings, Wording words) {
    private record Duty(Row row, Placement.Stint stint, int percent) {}

    void check(List<Row> rows) {
        Map<Integer, List<Duty>> byPerson = new TreeMap<>();
        Set<Placement> seen = new HashSet<>();
        for (Row row : rows) {
            if (!row.leadsLoad() || shop.people().isEmpty() || !seen.add(row.placement)) {
                continue;
            }
            for (Row.Holding held : row.holdings()) {
                Operation.Use use = held.use();
                held.row().staff().stream()
                        .filter(stint -> use.resource() == stint.skill() && stint.from() < stint.to())
                        .filter(stint -> shop.skilledIn(use.resource()).contains(stint.person()))
                        .forEach(stint -> byPerson.computeIfAbsent(stint.person(), person -> new ArrayList<>())
                                .add(new Duty(held.row(), stint, use.percent())));
            }
        }
        byPerson.values().forEach(this::sweep);
    }

    /** A duty that is reported is not taken on, so it does not make the next one a fault too. */
    private void sweep(List<Duty> duties) {
        duties.sort(Comparator.comparingLong(duty -> duty.stint().from()));
        List<Duty> current = new ArrayList<>();
        for (Duty duty : duties) {
            current.removeIf(other -> other.stint().to() <= duty.stint().from());
            if (current.stream().anyMatch(other -> other.row().equals(duty.row()))) {
                report(duty, "has another seat of this step then");
            } else if (current.stream().mapToInt(Duty::percent).sum() + duty.percent() > Operation.Use.WHOLE) {
                List<String> others = current.stream()
                        .map(other -> words.step(other.row().placement) + " until "
                                + words.end(other.stint().to()))
                        .toList();
                report(duty, "works on " + Words.some(others, Wording.MOST_NAMED));
            } else {
                current.add(duty);
            }
        }
    }

    private void report(Duty duty, String why) {
        findings.at(
                "double-booked",
                duty.row().placement,
                duty.stint().from(),
                "has " + words.stint(duty.stint()) + ", but "
                        + words.person(duty.stint().person()) + " " + why + ". Take somebody else, or move the step.");
    }
}
