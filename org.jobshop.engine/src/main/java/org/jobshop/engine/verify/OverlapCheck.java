package org.jobshop.engine.verify;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jspecify.annotations.Nullable;

/** Checks that the steps and loads on one machine keep out of each other's work, blocking and teardown. */
record OverlapCheck(Shop shop, PlantHours hours, Findings findings, Wording words) {
    /** A row has its machine until the lot has left it and the teardown is over. */
    private record Hold(Row row, long left, long until) {}

    /** Sets each row against the earlier one that holds its machine longest, so one fault is one violation. */
    void check(List<Row> rows) {
        Set<Placement> seen = new HashSet<>();
        Optional<Row> lastFact = rows.stream().filter(row -> row.state.begun()).reduce((earlier, later) -> later);
        List<Hold> holds = rows.stream()
                .filter(row -> row.leadsLoad() && row.start() <= row.end() && seen.add(row.placement))
                .map(row -> hold(row, member -> blocks(member, lastFact)))
                .sorted(Comparator.comparing((Hold hold) -> !hold.row().state.begun())
                        .thenComparingLong(hold -> hold.row().start())
                        .thenComparingLong(hold -> hold.row().end())
                        .thenComparingLong(Hold::until))
                .toList();
        Hold longest = null;
        for (int index = 1; index < holds.size(); index++) {
            Hold before = holds.get(index - 1);
            Row row = holds.get(index).row();
            // A lot that goes on to this row does not keep it off, and the teardown then comes between the two.
            Predicate<Row> goesOn = member -> !Collections.disjoint(member.blockedFor, row.load);
            boolean stays = before.row().load.stream().anyMatch(goesOn);
            longest = longer(
                    longest,
                    stays ? hold(before.row(), goesOn.negate().and(member -> blocks(member, lastFact))) : before);
            if (!row.state.begun() && row.start() < longest.until()) {
                report(row.placement, longest);
            }
            longest = longer(longest, new Hold(before.row(), before.left(), before.left()));
        }
    }

    private static Hold longer(@Nullable Hold known, Hold other) {
        return known == null || other.until() > known.until() ? other : known;
    }

    /** A later fact on its machine shows that the lot of a done step has left. */
    private static boolean blocks(Row row, Optional<Row> lastFact) {
        return !(row.state instanceof StepState.Done)
                || lastFact.filter(row.load::contains).isPresent();
    }

    /** A teardown needs the machine alone. */
    private Hold hold(Row row, Predicate<Row> blocks) {
        long left = row.end();
        long teardown = 0;
        for (Row member : row.load) {
            teardown = Math.max(teardown, member.operation.teardown());
            for (Row next : blocks.test(member) ? member.blockedFor : List.<Row>of()) {
                left = Math.max(left, next.takeUp());
            }
        }
        boolean over = teardown == 0 || Math.abs(left) >= ResourceCalendar.NEVER;
        return new Hold(
                row,
                left,
                over ? left : hours.ofMachine(row.placement.machine()).after(left, teardown));
    }

    private void report(Placement placement, Hold hold) {
        Row holder = hold.row();
        String runs = "runs " + words.where(placement) + ", ";
        String other = words.step(holder.placement);
        String fix =
                holder.state.begun() ? "Start it at " + words.time(hold.until()) + " or later." : "Move one of them.";
        if (placement.start() >= hold.left()) {
            findings.at(
                    "overlap",
                    placement,
                    runs + "while the teardown of " + other + " holds that machine "
                            + words.span(hold.left(), hold.until()) + ". " + fix);
        } else if (placement.start() >= holder.end()) {
            findings.at(
                    "blocked",
                    placement,
                    runs + "while " + other + " blocks that machine " + words.span(holder.end(), hold.left())
                            + ", when its lot goes on. " + fix);
        } else if (holder.state.begun() && placement.end() <= holder.start()) {
            findings.at(
                    "before-fact",
                    placement,
                    runs + "before " + other + ", which has begun there and runs " + words.span(holder.placement) + ". "
                            + fix);
        } else {
            boolean oven = !holder.state.begun()
                    && shop.machines().get(placement.machine()).traits().holds().isPresent();
            findings.at(
                    "overlap",
                    placement,
                    runs + "while " + other + " holds that machine " + words.span(holder.placement) + ". " + fix
                            + (oven
                                    ? " Steps share a load only if they are timed per lot, and start and end together."
                                    : ""));
        }
    }
}
