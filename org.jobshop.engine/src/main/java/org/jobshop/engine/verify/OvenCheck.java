package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** Finds the steps that share a load of an oven, and checks that they go together and fit. */
record OvenCheck(Shop shop, Findings findings, Wording words) {
    /** Steps that have begun together each keep their own end. */
    private record Run(int machine, long start, OptionalLong end) {}

    void check(List<Row> rows) {
        Map<Run, List<Row>> loads = new LinkedHashMap<>();
        Set<Placement> seen = new HashSet<>();
        for (Row row : rows) {
            if (mayShare(row) && row.holdsMachine() && row.start() < row.end() && seen.add(row.placement)) {
                OptionalLong end = row.state.begun() ? OptionalLong.empty() : OptionalLong.of(row.end());
                loads.computeIfAbsent(new Run(row.placement.machine(), row.start(), end), run -> new ArrayList<>())
                        .add(row);
            }
        }
        loads.values().stream().filter(load -> load.size() > 1).forEach(this::join);
    }

    /** What has begun together is one load, however it is timed. */
    private boolean mayShare(Row row) {
        return row.state.begun()
                ? row.alternative
                        .flatMap(known ->
                                shop.machines().get(known.machine()).traits().holds())
                        .isPresent()
                : fill(row).isPresent();
    }

    private Optional<BigDecimal> fill(Row row) {
        return row.alternative
                .filter(known -> !known.takesNoTime())
                .flatMap(known -> shop.fill(row.placement.lot(), known, row.pieces));
    }

    private void join(List<Row> load) {
        load.forEach(row -> row.load = load);
        if (load.get(0).state.begun()) {
            load.sort(Comparator.comparingLong(Row::end).reversed());
            return;
        }
        ToLongFunction<Row> setup = row -> row.alternative.orElseThrow().setup();
        ToLongFunction<Row> time = row ->
                setup.applyAsLong(row) + shop.work(row.placement.lot(), row.alternative.orElseThrow(), row.pieces);
        load.sort(Comparator.comparingLong(time).thenComparingLong(setup).reversed());
        load.subList(1, load.size()).forEach(row -> checkCompany(row, load.get(0)));
        checkRoom(load);
    }

    private void checkCompany(Row row, Row leader) {
        String shares = "shares a load " + words.where(row.placement) + " with " + words.step(leader.placement);
        if (!family(row).equals(family(leader))) {
            findings.at(
                    "mixed-load",
                    row.placement,
                    shares + ", but has " + family(row) + " and that has " + family(leader)
                            + ". Give it a load of its own.");
        } else if (!Set.copyOf(row.uses).equals(Set.copyOf(leader.uses))) {
            findings.at(
                    "mixed-load",
                    row.placement,
                    shares + ", but uses other people or resources. Give it a load of its own.");
        }
    }

    private String family(Row row) {
        return shop.lots()
                .get(row.placement.lot())
                .family()
                .map(name -> "the family " + name)
                .orElse("no family");
    }

    private void checkRoom(List<Row> load) {
        Placement leader = load.get(0).placement;
        BigDecimal holds =
                shop.machines().get(leader.machine()).traits().holds().orElseThrow();
        BigDecimal size = load.stream().map(row -> fill(row).orElseThrow()).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (size.compareTo(holds) > 0) {
            List<String> others =
                    load.stream().skip(1).map(row -> words.step(row.placement)).toList();
            findings.at(
                    "over-full",
                    leader,
                    "shares a load " + words.where(leader) + " with " + Words.some(others, Wording.MOST_NAMED)
                            + ". Its size is " + Words.exact(size) + ", but " + words.machine(leader.machine())
                            + " holds " + Words.exact(holds) + ". Move a step to another load.");
        }
    }
}
