package org.jobshop.dsl.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What a user says about a table where the table itself does not.
 *
 * @param sheets the only ones to read of a workbook; empty for all
 * @param columns each as {@code COLUMN=HEADING}, or the other way round
 */
public record Conventions(
        Optional<DateForm> dates,
        Optional<DecimalSign> decimal,
        Optional<ClockForm> clock,
        Optional<Charset> encoding,
        List<String> sheets,
        List<String> columns) {
    public static final Conventions NONE = new Conventions(
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), List.of(), List.of());

    /** For a reader whose times have a usual form. */
    public Conventions withClockUnlessGiven(ClockForm usual) {
        return new Conventions(dates, decimal, clock.or(() -> Optional.of(usual)), encoding, sheets, columns);
    }

    /** Day first, month first, numbers that count days as a spreadsheet does, or numbers that are no dates. */
    public enum DateForm {
        DMY,
        MDY,
        SERIAL,
        NONE
    }

    public enum DecimalSign {
        POINT,
        COMMA
    }

    /** Whether {@code 1:30} is hours and minutes, or minutes and seconds. */
    public enum ClockForm {
        HM,
        MS
    }
}
