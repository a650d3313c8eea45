package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;

/** Checks any schedule, a scheduler's or one that a person edited, from the shop's own figures. */
public final class Verifier {
    private Verifier() {}

    /**
     * Every violation: lot by lot, then between lots, then by machine, resource, person and material. A feasible
     * schedule has none.
     */
    public static List<Violation> check(Schedule schedule) {
        Shop shop = schedule.shop();
        KnownWork known = KnownWork.of(shop);
        Findings findings = new Findings(shop);
        CoverageCheck coverage = new CoverageCheck(shop, known, findings);
        List<PlacedLot> lots = coverage.check(schedule.placements());
        List<Row> rows = lots.stream().flatMap(lot -> lot.rows().stream()).toList();
        Wording words = findings.words();
        rows.forEach(new PlaceCheck(shop, findings, words)::check);
        new OvenCheck(shop, findings, words).check(rows);
        MachineCheck machines = new MachineCheck(shop, rows);
        machines.assignChangeovers(known, coverage.missingFamilies());
        PlantHours hours = new PlantHours(shop);
        RouteCheck routes = new RouteCheck(shop, known, hours, findings);
        LotOrderCheck lotOrder = new LotOrderCheck(shop, known, lots, findings);
        lotOrder.link();
        IntStream.range(0, lots.size()).forEach(lot -> routes.link(lot, lots.get(lot)));
        IntStream.range(0, lots.size()).forEach(lot -> routes.check(lot, lots.get(lot)));
        lots.forEach(routes::checkWithin);
        findings.groupByLot();
        lotOrder.check();
        machines.checkOverlaps(new OverlapCheck(shop, hours, findings, words));
        new ResourceCheck(shop, hours, findings, words).check(rows);
        new PersonCheck(shop, findings, words).check(rows);
        new StockCheck(shop, findings, words).check(lots);
        return findings.violations();
    }

    /** Returns a scheduler's solution if it is sound. An {@link IllegalStateException} means a fault in the program. */
    public static Solution require(Solution solution) {
        Schedule schedule = solution.schedule();
        List<Violation> violations = check(schedule);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The scheduler made a faulty schedule; the first of its violations ("
                    + violations.size() + " in all): " + violations.get(0).message());
        }
        long[] completions = schedule.completions();
        for (Objective objective : Objective.values()) {
            BigDecimal bound = objective.boundOf(solution);
            BigDecimal value = objective.valueOf(schedule.shop(), completions);
            if (bound.compareTo(value) > 0) {
                boolean counts = objective == Objective.LATE;
                String unit = counts ? "" : " " + schedule.shop().unit().symbol();
                throw new IllegalStateException("The scheduler's lower bound of " + bound.toPlainString() + unit
                        + " exceeds its " + (counts ? "count of late lots" : objective.word()) + " of "
                        + value.toPlainString() + unit + ".");
            }
        }
        return solution;
    }
}
