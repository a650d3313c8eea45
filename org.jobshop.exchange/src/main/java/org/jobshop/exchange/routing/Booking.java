package org.jobshop.exchange.routing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import org.jobshop.exchange.routing.TimesWriter.Phrase;

/**
 * One row of a table of progress.
 *
 * @param machine empty text if the row names none
 * @param pieces the good ones that it adds; empty if it does not say
 * @param left the pieces that the step has still to do after it
 * @param counts whether its table counts pieces at all
 */
record Booking(
        Cells row,
        String step,
        String machine,
        Optional<When> start,
        Optional<When> end,
        Optional<BigDecimal> pieces,
        Optional<BigDecimal> left,
        BigDecimal scrap,
        boolean isFinal,
        boolean counts) {

    static final Comparator<Booking> IN_TIME =
            Comparator.comparingLong(booking -> booking.last().map(When::tick).orElse(Long.MIN_VALUE));

    /** An instant, as a spec writes it and in ticks from its start, with its cell. */
    record When(long tick, Phrase written) implements Comparable<When> {
        @Override
        public int compareTo(When other) {
            return Long.compare(tick, other.tick);
        }
    }

    boolean isOpen() {
        return start.isPresent() && end.isEmpty();
    }

    /** Of one that is open. */
    When since() {
        return start.orElseThrow();
    }

    Optional<When> first() {
        return start.or(() -> end);
    }

    Optional<When> last() {
        return end.or(() -> start);
    }

    String stepColumn() {
        return stepColumnOf(row);
    }

    static String stepColumnOf(Cells row) {
        return row.has(Columns.STEP) || !row.table().reads(Columns.OPERATION) ? Columns.STEP : Columns.OPERATION;
    }
}
