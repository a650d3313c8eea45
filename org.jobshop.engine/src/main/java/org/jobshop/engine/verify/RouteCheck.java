package org.jobshop.engine.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.model.StepState;

/** Follows a lot along its route: checks each step against those before it, then times it with their batches. */
final class RouteCheck {
    private final Shop shop;
    private final KnownWork known;
    private final Findings findings;
    private final Wording words;
    private final TimingCheck timing;
    private final IdentityHashMap<Route, StepOrder> orders = new IdentityHashMap<>();

    RouteCheck(Shop shop, KnownWork known, PlantHours hours, Findings findings) {
        this.shop = shop;
        this.known = known;
        this.findings = findings;
        words = findings.words();
        timing = new TimingCheck(shop, hours, findings, words);
    }

    /** Tells the rows that are ahead when their lot comes, and those that block for whom they wait. */
    void link(int lot, PlacedLot placed) {
        placed.steps().forEach((step, shares) -> {
            for (int earlier : orderOf(shares.get(0)).before().get(step)) {
                for (Row before : placed.shares(earlier)) {
                    if (before.operation.handling().blocks()) {
                        before.blockedFor = Stream.concat(before.blockedFor.stream(), shares.stream())
                                .toList();
                    }
                }
                for (Row row : shares) {
                    if (row.ahead && !takesBatches(row, earlier)) {
                        placed.last(earlier).ifPresent(before -> row.waitsUntil(before.endOfWait()));
                        known.state(lot, earlier).waiting().ifPresent(wait -> row.waitsUntil(wait.until()));
                    }
                }
            }
        });
    }

    /** Checks the longest waits, once all rows are timed. */
    void checkWithin(PlacedLot placed) {
        for (Row row : placed.rows()) {
            OptionalLong within = row.operation.handling().within();
            if (within.isPresent() && placed.isJudged(row)) {
                orderOf(row).before().get(row.placement.step()).stream()
                        .flatMap(step -> placed.shares(step).stream())
                        .filter(before -> before.endOfWait() + within.getAsLong()
                                >= shop.timeline().now())
                        .min(Comparator.comparingLong(Row::endOfWait))
                        .filter(before -> row.takeUp() > before.endOfWait() + within.getAsLong())
                        .ifPresent(before -> findings.at(
                                "waits-too-long",
                                row.placement,
                                row.takeUp(),
                                words.tooLate(row, before, within.getAsLong())));
            }
        }
    }

    /** A step that may be split, or is timed per lot, waits for the whole lot. */
    private boolean takesBatches(Row row, int earlier) {
        Placement at = row.placement;
        Operation operation = shop.operation(at.lot(), at.route(), earlier);
        return operation.transfer().isPresent()
                && !row.alternative.orElse(row.operation.first()).perLot()
                && row.operation.handling().split() == 1
                && Batches.split(operation, shop.pieces(at.lot(), at.route(), earlier));
    }

    void check(int lot, PlacedLot placed) {
        List<Row> rows = new ArrayList<>(placed.rows());
        rows.sort(Comparator.comparingInt(row -> orderOf(row).ranks().get(row.placement.step())));
        rows.forEach(row -> timing.check(row, checkPredecessors(lot, placed, row)));
        rows.forEach(row -> row.batches = Optional.empty());
    }

    private StepOrder orderOf(Row row) {
        return orders.computeIfAbsent(shop.route(row.placement.lot(), row.placement.route()), StepOrder::of);
    }

    /** Returns the batches that the row works on, unless a fault leaves them open. */
    private Optional<List<Batches>> checkPredecessors(int lot, PlacedLot placed, Row row) {
        int route = row.placement.route();
        boolean onRoute = route == placed.route();
        // A row that is ahead may start at any time; its end shows whether it has waited.
        boolean judged = placed.isJudged(row) && !row.ahead;
        List<Batches> feeds = new ArrayList<>();
        boolean settled = true;
        for (int step : orderOf(row).before().get(row.placement.step())) {
            Optional<Row> before = onRoute ? placed.last(step) : Optional.empty();
            boolean inBatches = takesBatches(row, step);
            Optional<StepState.Wait> waiting = known.state(lot, step).waiting().filter(any -> onRoute);
            if (waiting.isPresent() && inBatches) {
                feeds.add(
                        Batches.after(waiting.get(), shop.operation(lot, route, step), shop.pieces(lot, route, step)));
                settled &= waiting.filter(wait -> judged && !wait.firstBatchArrived())
                        .map(wait -> checkUntimed(step, wait, row))
                        .orElse(true);
            } else if (!inBatches) {
                waiting.filter(wait -> judged).ifPresent(wait -> checkUntimed(step, wait, row));
                before.filter(earlier -> judged).ifPresent(earlier -> checkWhole(earlier, row));
            } else if (before.isPresent() || !(known.state(lot, step) instanceof StepState.Finished)) {
                Optional<Batches> batches = before.flatMap(earlier -> earlier.batches);
                batches.ifPresent(feeds::add);
                boolean inTime = !judged || before.isEmpty() || checkFirstBatch(before.get(), row);
                settled &= inTime && batches.isPresent();
            }
        }
        return settled ? Optional.of(feeds) : Optional.empty();
    }

    private boolean checkUntimed(int step, StepState.Wait wait, Row row) {
        Placement at = row.placement;
        if (row.start() < wait.until()) {
            findings.at("wait", at, words.withinWait(row, at.lot(), at.route(), step, wait.until()));
        }
        return row.start() >= wait.until();
    }

    private void checkWhole(Row before, Row row) {
        if (row.start() < before.endOfWait()) {
            String code = row.start() < before.end() ? "precedence" : "wait";
            findings.at(code, row.placement, words.tooEarly(row, before, before.operation.waitAfter()));
        }
    }

    private boolean checkFirstBatch(Row before, Row row) {
        if (before.batches.isPresent()) {
            long arrival = before.batches.get().first();
            if (row.start() < arrival) {
                findings.at(
                        "transfer",
                        row.placement,
                        "starts at " + words.time(row.start()) + ", but the first batch from "
                                + words.step(before.placement) + " arrives at " + words.time(arrival)
                                + ". Start it then or later.");
            }
            return row.start() >= arrival;
        }
        if (row.start() < before.start()) {
            findings.at(
                    "transfer",
                    row.placement,
                    "starts at " + words.time(row.start()) + ", but needs a batch from " + words.step(before.placement)
                            + ", which only starts at " + words.time(before.start()) + ". Start it later.");
        }
        return false;
    }
}
