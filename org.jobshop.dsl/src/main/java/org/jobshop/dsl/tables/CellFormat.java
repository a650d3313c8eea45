package org.jobshop.dsl.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jobshop.dsl.tables.Grid.Cell;
import org.jobshop.dsl.tables.Grid.Kind;

/**
 * What a workbook's number format makes of a number.
 *
 * @param mask zeros and what stands between them, as in {@code 00-000}; else empty text
 */
record CellFormat(boolean date, boolean time, String mask) {
    private static final int SPREADSHEET_DIGITS = 15;
    private static final int MOST_PLACES = 400;
    private static final int LEAST_DECIMALS = 9;
    private static final int MOST_DECIMALS = 30;
    private static final int LONGEST_CODE = 255;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]{1,2}])[^]]*+]|general|am/pm");

    /** The formats that the standard numbers need no code. */
    static CellFormat of(int id, String code) {
        if (code.isEmpty() || code.length() > LONGEST_CODE) {
            boolean time = (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || id == 32 || id == 33;
            boolean date = id == 22 || (!time && isDateId(id));
            return new CellFormat(date, time, "");
        }
        String signs = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean time = signs.matches("(?s).*[hs].*") || signs.contains("[m");
        String mask = code.replaceAll("[\\\\\"]", "");
        return new CellFormat(signs.matches("(?s).*([dy]|mmm).*"), time, mask.matches("0[-0 /]*0") ? mask : "");
    }

    private static boolean isDateId(int id) {
        return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }

    Cell show(BigDecimal stored, LocalDate epoch) {
        if (Math.abs((long) stored.scale()) > MOST_PLACES || stored.precision() > MOST_PLACES) {
            return new Cell(stored.toString(), Kind.TEXT);
        }
        if ((date || time) && SerialDates.isInRange(stored)) {
            long ticks = SerialDates.ticks(stored, 1);
            return new Cell(date ? SerialDates.date(epoch, ticks, time) : SerialDates.length(ticks), Kind.TEXT);
        }
        // The digits that a spreadsheet does not show are noise: 0.1 + 0.2 is stored as 0.30000000000000004.
        int decimals = Math.max(LEAST_DECIMALS, stored.scale() - stored.precision() + SPREADSHEET_DIGITS);
        BigDecimal number = stored.scale() <= 0
                ? stored
                : stored.setScale(Math.min(decimals, MOST_DECIMALS), RoundingMode.HALF_UP)
                        .stripTrailingZeros();
        boolean masked = !mask.isEmpty() && number.scale() <= 0 && number.signum() >= 0;
        return new Cell(masked ? masked(number.toPlainString()) : number.toPlainString(), Kind.NUMBER);
    }

    private String masked(String digits) {
        StringBuilder text = new StringBuilder(mask);
        int left = digits.length();
        for (int place = mask.length() - 1; place >= 0 && left > 0; place--) {
            if (mask.charAt(place) == '0') {
                text.setCharAt(place, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + text;
    }
}
