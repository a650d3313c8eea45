package org.jobshop.dsl.tables;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jobshop.dsl.tables.Conventions.DecimalSign;
import org.jobshop.engine.shop.Unit;

/** One row of a table, still as text. */
public final class Entry {
    private static final Pattern PADDING =
            Pattern.compile("^[\\h\\v\\u200B\\uFEFF]++|(?<![\\h\\v\\u200B\\uFEFF])[\\h\\v\\u200B\\uFEFF]++\\z");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v]++");
    private static final Pattern SUM = Pattern.compile("(?i)(grand |sub[- ]?)?(totals?|sum|average|mean):?");
    private static final int MOST_SHOWN = 60;
    private static final String BETWEEN = "\0";

    private final Sheet sheet;
    private final int row;
    // One string for all its cells, since a table may have a million rows.
    private final String cells;
    private final long numeric;

    /** A bit for each cell says whether the file stored it as a number, which then has a decimal point. */
    Entry(Sheet sheet, int row, List<String> cells, long numeric) {
        this.sheet = sheet;
        this.row = row;
        this.cells =
                cells.stream().map(cell -> cell.replace('\0', '\1')).collect(Collectors.joining(BETWEEN, "", BETWEEN));
        this.numeric = numeric;
    }

    static String trim(String text) {
        boolean plain = text.isEmpty() || (isPlain(text.charAt(0)) && isPlain(text.charAt(text.length() - 1)));
        return plain ? text : PADDING.matcher(text).replaceAll("");
    }

    private static boolean isPlain(char sign) {
        return sign > ' ' && sign <= '~';
    }

    /** Trimmed, and with one space for each run of blanks and line ends. */
    public static String oneLine(String text) {
        return BLANKS.matcher(trim(text)).replaceAll(" ");
    }

    /** The same for texts that differ only in letter case. */
    public static String folded(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Short enough for a message. */
    public static String shown(String text) {
        return text.length() > MOST_SHOWN ? oneLine(text.substring(0, MOST_SHOWN)) + "..." : oneLine(text);
    }

    public Sheet sheet() {
        return sheet;
    }

    /** Where a planner finds it: {@code row 4}. */
    public String place() {
        return sheet.placeOf(row);
    }

    /** Empty text if there is none. */
    public String cell(String column) {
        int slot = sheet.slotOf(column);
        int begin = 0;
        for (int passed = 0; passed < slot; passed++) {
            begin = cells.indexOf('\0', begin) + 1;
        }
        return slot < 0 ? "" : cells.substring(begin, cells.indexOf('\0', begin));
    }

    public String trimmed(String column) {
        return trim(cell(column));
    }

    /** Whether this cell says that the row sums up the others. */
    public boolean isSumIn(String column) {
        return isSum(cell(column));
    }

    static boolean isSum(String cell) {
        return SUM.matcher(trim(cell)).matches();
    }

    /** Empty if the cell holds anything else. */
    public Optional<BigDecimal> number(String column) throws BadFileException {
        return numberIn(column, trimmed(column));
    }

    Optional<BigDecimal> numberIn(String column, String text) throws BadFileException {
        WrittenNumber number = WrittenNumber.of(text);
        if (!number.isAmbiguous() || (numeric >> sheet.slotOf(column) & 1) == 1) {
            return number.with(DecimalSign.POINT);
        }
        String written = Normalizer.normalize(text, Normalizer.Form.NFKC);
        Optional<DecimalSign> settled = sheet.decimals().signOf(written);
        Optional<DecimalSign> presumed = sheet.decimals().presumedFor(written);
        if (presumed.isPresent() && !presumed.equals(settled)) {
            sheet.doubt(
                    () -> "In " + place() + ", " + given(column) + " is read as " + plain(number.with(presumed.get()))
                            + ", and others like it are fractions too. It " + readings(number));
        }
        return number.with(presumed.or(() -> settled).orElseThrow(() -> fault(given(column) + " " + readings(number))));
    }

    private static String readings(WrittenNumber number) {
        return "may be " + plain(number.withPoint()) + " or " + plain(number.withComma())
                + ". Give --decimal point for the first, or --decimal comma for the second.";
    }

    private static String plain(Optional<BigDecimal> number) {
        return number.orElseThrow().stripTrailingZeros().toPlainString();
    }

    /** A bare number is in its heading's unit, or else in the given one. Empty if the cell holds no time. */
    public Optional<WrittenTime> time(String column, Unit unit) throws BadFileException {
        return WrittenTime.in(this, column, unit);
    }

    /** After a space, as {@code (cell C4)}; empty text where there are no cells. */
    public String at(String column) {
        return sheet.letterOf(column)
                .map(letter -> " (cell " + letter + row + ")")
                .orElse("");
    }

    /** For a message: {@code the due 3/4/2027 (cell C4)}. */
    public String given(String column) {
        return "the " + column + " " + shown(cell(column)) + at(column);
    }

    /** Says that a cell is not what is wanted. */
    public BadFileException unreadable(String column, String kind, String wanted) {
        String cell = shown(cell(column));
        return fault("the " + column + (cell.isEmpty() ? " is missing" : " '" + cell + "' is not " + kind) + at(column)
                + ". Give " + wanted + ".");
    }

    public BadFileException fault(String message) {
        return new BadFileException("In " + place() + ", " + message);
    }
}
