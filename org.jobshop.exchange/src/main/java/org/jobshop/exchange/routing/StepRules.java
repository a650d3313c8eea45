package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.SCRAP;
import static org.jobshop.exchange.routing.Columns.WITHIN;
import static org.jobshop.exchange.routing.Columns.YIELD;
import static org.jobshop.exchange.routing.LiveColumns.BLOCKS;
import static org.jobshop.exchange.routing.LiveColumns.SPLIT;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.WrittenTime;

/** Reads how a lot reaches a step and leaves it. Each rule holds for all the step's machines, so one row may give it. */
final class StepRules {
    static final List<String> COLUMNS = List.of(WITHIN, BLOCKS, SPLIT, YIELD, SCRAP);

    private static final int MOST_SHARES = 1_000;

    private StepRules() {}

    /** Each clause by its keyword. */
    static Map<String, Phrase> in(Cells row) throws BadFileException {
        if (COLUMNS.stream().noneMatch(row::has)) {
            return Map.of();
        }
        Map<String, Phrase> rules = new LinkedHashMap<>();
        within(row)
                .ifPresent(time -> rules.put(WITHIN, new Phrase("within " + TimesWriter.withUnit(time), row, WITHIN)));
        if (row.isYes(BLOCKS)) {
            rules.put(BLOCKS, new Phrase("blocks", row, BLOCKS));
        }
        int shares = row.hasFigure(SPLIT) ? row.count(SPLIT, "machines", MOST_SHARES) : 1;
        if (shares > 1) {
            rules.put(SPLIT, new Phrase("split " + shares, row, SPLIT));
        }
        BigDecimal good = goodPercent(row);
        if (good.compareTo(Percents.WHOLE) < 0) {
            rules.put(YIELD, new Phrase("yield " + Percents.written(good), row, row.hasFigure(SCRAP) ? SCRAP : YIELD));
        }
        return rules;
    }

    /** A database writes a bare 0 where there is no limit. To allow no wait, the cell says 0 min. */
    private static Optional<WrittenTime> within(Cells row) throws BadFileException {
        boolean bareZero =
                !row.hasFigure(WITHIN) && row.entry().trimmed(WITHIN).chars().noneMatch(Character::isLetter);
        return bareZero ? Optional.empty() : Times.once(row, WITHIN);
    }

    private static BigDecimal goodPercent(Cells row) throws BadFileException {
        BigDecimal good = Percents.ofWhole(row, YIELD, 1);
        BigDecimal kept = Percents.WHOLE.subtract(Percents.ofLoss(row, SCRAP));
        if (good.compareTo(Percents.WHOLE) > 0) {
            throw row.entry().unreadable(YIELD, "a share of the pieces", "one up to 100 %");
        }
        if (good.max(kept).compareTo(Percents.WHOLE) < 0 && good.compareTo(kept) != 0) {
            throw row.refusal(SCRAP, "and " + row.entry().given(YIELD) + " do not add up to 100 %. Make them agree.");
        }
        return good.min(kept);
    }
}
