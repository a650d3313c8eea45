package org.jobshop.engine.verify;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
        Optional<Row> lastFact = rows.stream()
                .filter(row -> row.state.begun())
                .reduce((earlier, later) ->
                        earlier.state instanceof StepState.Running && later.state instanceof StepState.Done
                                ? earlier
                                : later);
        // A later fact on its machine, or one that is still running, shows that the lot of a done step has left.
        Function<Row, List<Row>> awaited = row -> row.state instanceof StepState.Done
                        && lastFact.filter(row.load::contains).isEmpty()
                ? List.of()
                : row.blockedFor;
        List<Hold> holds = rows.stream()
                .filter(row -> row.leadsLoad() && row.start() <= row.end() && seen.add(row.placement))
                .map(row -> hold(row, awaited))
                .sorted(Comparator.comparing((Hold hold) -> !hold.row().state.begun())
                        .thenComparingLong(hold -> hold.row().start())
                        .thenComparingLong(hold -> hold.row().end())
                        .thenComparingLong(Hold::until))
                .toList();
        Hold longest = null;
        for (int index = 1; index < holds.size(); index++) {
            Hold before = holds.get(index - 1);
            Row row = holds.get(index).row();
            Predicate<Row> isNext =
                    next -> next.placement.machine() == row.placement.machine() && next.start() == row.start();
            // A lot that goes on to this machine's next work does not keep that off. The teardown comes between the
            // two.
            boolean stays = before.row().load.stream()
                    .flatMap(member -> member.blockedFor.stream())
                    .anyMatch(isNext);
            longest = longer(
                    longest,
                    stays
                            ? hold(
                                    before.row(),
                                    member -> member.blockedFor.stream().anyMatch(isNext)
                                            ? List.of()
                                            : awaited.apply(member))
                            : before);
            if (!row.state.begun() && row.start() < longest.until()) {
                report(row.placement, longest);
            }
            if (stays) {
                long left = hold(
                                before.row(),
                                member -> awaited.apply(member).stream()
                                        .filter(isNext.negate())
                                        .toList())
                        .left();
                longest = longer(longest, new Hold(before.row(), left, left));
            }
        }
    }

    private static Hold longer(@Nullable Hold known, Hold other) {
        return known == null || other.until() > known.until() ? other : known;
    }

    /** Each step of a load has its own teardown, which needs the machine alone. */
    private Hold hold(Row row, Function<Row, List<Row>> awaited) {
        long left = Long.MIN_VALUE;
        long until = Long.MIN_VALUE;
        for (Row member : row.load) {
            long leaves = awaited.apply(member).stream().mapToLong(Row::takeUp).reduce(member.end(), Math::max);
            long teardown = member.operation.teardown();
            boolean over = teardown == 0 || Math.abs(leaves) >= ResourceCalendar.NEVER;
            left = Math.max(left, leaves);
            until = Math.max(
                    until,
                    over ? leaves : hours.ofMachine(row.placement.machine()).after(leaves, teardown));
        }
        return new Hold(row, left, until);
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
