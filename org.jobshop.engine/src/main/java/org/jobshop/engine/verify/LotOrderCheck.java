package org.jobshop.engine.verify;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;

/** Checks the precedence between lots. */
final class LotOrderCheck {
    private final Shop shop;
    private final List<PlacedLot> lots;
    private final KnownWork known;
    private final Findings findings;
    private final Map<LotArc.End, Optional<Row>> firstNew = new HashMap<>();
    private final Map<Integer, Optional<Ending>> completions = new HashMap<>();

    LotOrderCheck(Shop shop, KnownWork known, List<PlacedLot> lots, Findings findings) {
        this.known = known;
        this.shop = shop;
        this.lots = lots;
        this.findings = findings;
    }

    /** The end of a row, with its wait if that counts. */
    private record Ending(Row row, boolean waits) {
        long tick() {
            return waits ? row.endOfWait() : row.end();
        }
    }

    /** Tells the rows that are ahead when the lots before them are over. */
    void link() {
        for (LotArc arc : shop.lotArcs()) {
            waiting(arc.to()).filter(row -> row.ahead).forEach(row -> {
                ending(arc.from()).ifPresent(before -> row.waitsUntil(before.tick()));
                untimed(arc.from())
                        .ifPresent(step -> row.waitsUntil(over(arc.from().lot(), step)));
            });
        }
    }

    void check() {
        for (LotArc arc : shop.lotArcs()) {
            Optional<Ending> before = ending(arc.from());
            Optional<Row> after = beginning(arc.to());
            if (before.isPresent()
                    && after.isPresent()
                    && after.get().start() < before.get().tick()) {
                Row earlier = before.get().row();
                long wait = before.get().waits() ? earlier.operation.waitAfter() : 0;
                findings.at(
                        "lot-precedence",
                        after.get().placement,
                        findings.words().tooEarly(after.get(), earlier, wait));
            } else {
                after.ifPresent(row -> checkUntimed(arc.from(), row));
            }
        }
    }

    private void checkUntimed(LotArc.End end, Row after) {
        untimed(end)
                .filter(step -> after.start() < over(end.lot(), step))
                .ifPresent(step -> findings.at(
                        "lot-precedence",
                        after.placement,
                        findings.words()
                                .withinWait(
                                        after, end.lot(), lots.get(end.lot()).route(), step, over(end.lot(), step))));
    }

    /** A step that was done at an unknown time has no row, and its wait may still run. This finds the longest. */
    private Optional<Integer> untimed(LotArc.End end) {
        int route = lots.get(end.lot()).route();
        if (shop.lots().get(end.lot()).facts().isEmpty()) {
            return Optional.empty();
        }
        boolean[] last = shop.route(end.lot(), route).lastSteps();
        OptionalInt named = end.stepOn(route);
        return IntStream.range(0, last.length)
                .filter(step -> named.isPresent() ? named.getAsInt() == step : last[step])
                .boxed()
                .max(Comparator.comparingLong(step -> over(end.lot(), step)));
    }

    private long over(int lot, int step) {
        return known.state(lot, step).waiting().map(StepState.Wait::until).orElse(Long.MIN_VALUE);
    }

    private Optional<Ending> ending(LotArc.End end) {
        PlacedLot lot = lots.get(end.lot());
        OptionalInt step = end.stepOn(lot.route());
        return step.isPresent()
                ? lot.last(step.getAsInt()).map(row -> new Ending(row, true))
                : completions.computeIfAbsent(end.lot(), this::completion);
    }

    private Optional<Ending> completion(int index) {
        PlacedLot lot = lots.get(index);
        boolean[] last = shop.route(index, lot.route()).lastSteps();
        return lot.rows().stream()
                .map(row -> new Ending(row, row.placement.route() == lot.route() && last[row.placement.step()]))
                .max(Comparator.comparingLong(Ending::tick));
    }

    /** The first that has to start after the arc. */
    private Optional<Row> beginning(LotArc.End end) {
        return firstNew.computeIfAbsent(
                end, key -> waiting(end).filter(row -> !row.ahead).min(Comparator.comparingLong(Row::start)));
    }

    private Stream<Row> waiting(LotArc.End end) {
        PlacedLot lot = lots.get(end.lot());
        OptionalInt step = end.stepOn(lot.route());
        return (step.isPresent() ? lot.shares(step.getAsInt()) : lot.rows())
                .stream().filter(row -> !row.state.begun());
    }
}
