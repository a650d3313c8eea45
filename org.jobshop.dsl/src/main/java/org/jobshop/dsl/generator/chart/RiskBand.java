package org.jobshop.dsl.generator.chart;

import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jobshop.dsl.generator.results.OrderRisks;
import org.jobshop.dsl.generator.results.OrderRow;
import org.jobshop.engine.risk.Risk;

/** Where one order's completions and its due date lie in a cell, on a scale of its own. Places are in percent. */
public record RiskBand(int early, int likely, int safe, int planned, int due) {
    /** The due date's place if there is none. */
    public static final int NOWHERE = -1;

    private static final int MARGIN = 4;

    public static RiskBand of(OrderRow row, Risk.OfLot risk) {
        long planned = row.completion().orElse(0);
        OptionalLong due = row.lot().date();
        LongSummaryStatistics range = LongStream.of(risk.p10(), risk.p50(), risk.p90(), planned, due.orElse(planned))
                .flatMap(tick -> OrderRisks.known(tick).stream())
                .summaryStatistics();
        return new RiskBand(
                place(risk.p10(), range),
                place(risk.p50(), range),
                place(risk.p90(), range),
                place(planned, range),
                due.isPresent() ? place(due.getAsLong(), range) : NOWHERE);
    }

    /** Where the band passes the due date, or else ends. */
    public int lateFrom() {
        return due == NOWHERE ? safe : Math.max(early, Math.min(safe, due));
    }

    private static int place(long tick, LongSummaryStatistics range) {
        double share = (double) (tick - range.getMin()) / (double) Math.max(1, range.getMax() - range.getMin());
        return tick > range.getMax() ? 100 : MARGIN + (int) Math.round(share * (100 - 2 * MARGIN));
    }
}
