package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Words;

/** Checks that a step runs once, or in shares that its {@code split} allows and that add up. */
record SplitCheck(Findings findings, Wording words) {
    /** Gives each share its pieces, and returns the rows that count as the step's. */
    List<Row> check(List<Row> rows) {
        Row first = rows.get(0);
        if (rows.size() == 1 && first.placement.share().isEmpty()) {
            return rows;
        }
        if (rows.size() > 1 && isDoubled(rows)) {
            for (Row twin : rows.subList(1, rows.size())) {
                findings.at(
                        "duplicate-operation",
                        twin.placement,
                        "runs twice: " + words.span(first.placement) + " and " + words.span(twin.placement)
                                + ". Remove one.");
            }
            return List.of(first);
        }
        BigDecimal all = first.pieces;
        faultOfMachines(rows)
                .or(() -> faultOfQuantities(rows, all))
                .ifPresent(fault -> findings.at("wrong-split", first.placement, fault));
        for (Row row : rows) {
            row.pieces = row.placement
                    .share()
                    .filter(share -> share.signum() > 0 && share.compareTo(all) < 0)
                    .orElse(all);
        }
        return rows;
    }

    private static boolean isDoubled(List<Row> rows) {
        Row first = rows.get(0);
        return rows.stream().allMatch(row -> row.placement.share().isEmpty())
                && (first.operation.handling().split() == 1
                        || rows.stream().allMatch(row -> row.placement.machine() == first.placement.machine()));
    }

    private Optional<String> faultOfMachines(List<Row> rows) {
        Row first = rows.get(0);
        int most = first.operation.handling().split();
        String runs = "runs in " + rows.size() + " shares, but ";
        if (rows.size() == 1) {
            return Optional.empty();
        }
        if (most == 1 || !(first.state instanceof StepState.Open)) {
            return Optional.of(runs + (most == 1 ? "has no split" : "is pinned, started or done") + ". Run it as one.");
        }
        if (rows.size() > most) {
            return Optional.of(runs + "may be split into at most " + most + ". Join some of them.");
        }
        Set<Integer> machines = new HashSet<>();
        for (Row row : rows) {
            int machine = row.placement.machine();
            if (!machines.add(machine)) {
                return Optional.of("has two shares on " + words.machine(machine) + ". Join them, or move one.");
            }
            if (row.operation.on(machine).filter(Alternative::perLot).isPresent()) {
                return Optional.of(runs + "is timed per lot on " + words.machine(machine) + ". Run it as one.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> faultOfQuantities(List<Row> rows, BigDecimal all) {
        List<BigDecimal> shares = rows.stream()
                .map(row -> row.placement.share().orElse(BigDecimal.ZERO))
                .toList();
        if (shares.stream().anyMatch(share -> share.signum() <= 0)) {
            return Optional.of("has a share without pieces. Give each of its rows a quantity above 0.");
        }
        BigDecimal sum = shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (sum.compareTo(all) != 0) {
            return Optional.of("works " + Words.exact(sum) + " pieces, but has to work " + Words.exact(all)
                    + ". Correct the quantity of its rows.");
        }
        return shares.stream()
                                .filter(share -> share.stripTrailingZeros().scale() > 0)
                                .count()
                        > 1
                ? Optional.of("is split into parts of pieces. Give its rows whole quantities.")
                : Optional.empty();
    }
}
