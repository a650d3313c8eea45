package org.jobshop.exchange.routing;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.engine.model.Capacity;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.WrittenTime;

/**
 * Reads the values in one row.
 *
 * @param head the row that names its part: itself, or with {@code --fill-down} one above
 */
record Cells(Table table, Entry entry, Entry head) {
    private static final int LONGEST_NAME = 1_000;
    private static final int MOST_DIGITS = 30;
    private static final Pattern NOTHING = Pattern.compile("(?i)|[-–—]{1,3}|n/?a|null|none");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    /** The two ways in which an export keeps a spreadsheet from taking text for a number or a formula. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*+)\"|'([-=+@0-9].*+)");

    private static final Pattern STEP = Pattern.compile(
            "(?i)(?:j(?:ob)?[0-9]{1,9}[-_ ])?(?:(?:o|op|operation|step|task|stage)[-._ ]{0,2})?([0-9]{1,15}(?:[.,][0-9]{1,9})?)\\.?");

    private static final Pattern TENTH_SUBSTEP = Pattern.compile("[0-9]++[.,][1-9]0");
    private static final Pattern ROUNDED = Pattern.compile("[1-9](?:[.,][0-9]{1,14})?E\\+[1-9][0-9]");
    private static final Pattern ZERO = Pattern.compile("(?i)0[0.,:]*+\\h*+(%|[a-z]{1,7})?");

    private static final Pattern YES = Pattern.compile("(?iu)x|y|yes|j|ja|true|wahr|-?1|final|done|completed?|[✓✔☑]");
    private static final Pattern NO = Pattern.compile("(?i)n|no|nein|false|falsch|0|partial");

    /** Whether a cell is empty, or says yes or no. */
    static boolean isMark(String cell) {
        return isNothing(cell)
                || YES.matcher(cell).matches()
                || NO.matcher(cell).matches();
    }

    static boolean isNothing(String cell) {
        return NOTHING.matcher(cell).matches();
    }

    /** Whether a cell holds anything but nothing or 0. */
    static boolean isFigure(String cell) {
        return !isNothing(cell) && !ZERO.matcher(cell).matches();
    }

    static boolean isStepNumber(String cell) {
        return STEP.matcher(cell).matches();
    }

    BigDecimal step() throws BadFileException {
        String column = table.stepColumn();
        Matcher number = STEP.matcher(text(entry, column));
        if (!number.matches()) {
            throw entry.unreadable(column, "a number", "the step's number, such as 10");
        }
        if (table.hasSubsteps() && TENTH_SUBSTEP.matcher(number.group(1)).matches()) {
            throw entry.fault(entry.given(column) + " may be a fraction, or come after the ninth of its kind. Give the"
                    + " steps whole numbers, or all as many decimals.");
        }
        return new BigDecimal(number.group(1).replace(',', '.')).stripTrailingZeros();
    }

    boolean has(String column) {
        return table.reads(column) && !isNothing(entry.trimmed(column));
    }

    boolean hasFigure(String column) {
        return table.reads(column) && isFigure(entry.trimmed(column));
    }

    boolean isYes(String column) throws BadFileException {
        return isYes(column, flag("ignore", column));
    }

    /** The advice is for a column that holds something else. */
    boolean isYes(String column, String advice) throws BadFileException {
        String cell = entry.trimmed(column);
        if (has(column) && !isMark(cell)) {
            throw entry.unreadable(column, "yes or no", "one of these, or " + advice)
                    .settledByFlag();
        }
        return has(column) && YES.matcher(cell).matches();
    }

    /** A whole number from 1 to the most; 1 for an empty cell. */
    int count(String column, String things, int most) throws BadFileException {
        BigDecimal count = has(column) ? number(column, false) : BigDecimal.ONE;
        if (count.scale() > 0 || count.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw entry.unreadable(column, "a count of " + things, "a whole number from 1 to " + most);
        }
        return count.intValueExact();
    }

    /** Refuses what a cell says, and names the flag that leaves its column out. */
    BadFileException refusal(String column, String cause) {
        return entry.fault(
                        entry.given(column) + " " + cause + " To plan without it, give " + flag("ignore", column) + ".")
                .settledByFlag();
    }

    /** Whether it is a number that needs a unit. */
    boolean isBare(String column) throws BadFileException {
        return entry.number(column).filter(number -> number.signum() != 0).isPresent();
    }

    /** The flag that gives a column's heading another meaning. */
    String flag(String meaning, String column) {
        return "--column \"" + meaning + "=" + entry.sheet().heading(column).text() + "\"";
    }

    /** The order that the row names, folded; empty text for none. */
    String orderKey() throws BadFileException {
        return table.sheet().has(Columns.ORDER)
                        && (table.listsOrders() || table.sheet().has(Columns.PART))
                ? Entry.folded(table.listsOrders() ? name(Columns.ORDER) : optionalName(Columns.ORDER))
                : "";
    }

    /** Empty text for none. */
    String optionalName(String column) throws BadFileException {
        Entry source = entry.trimmed(column).isEmpty() && isFilledDown(column) ? head : entry;
        return table.reads(column) ? text(source, column) : "";
    }

    private static boolean isFilledDown(String column) {
        return List.of(Columns.PART, Columns.ORDER, Columns.ROUTE).contains(column);
    }

    String name(String column) throws BadFileException {
        String name = optionalName(column);
        if (name.isEmpty()) {
            boolean merged = column.equals(table.partColumn())
                    && !table.allRows().get(0).entry.equals(entry);
            throw entry.fault("the " + column.replaceFirst("#.*", "") + " is missing" + entry.at(column)
                            + ". Fill it in, or delete the row."
                            + (merged ? " If an empty cell means the one above it, give --fill-down." : ""))
                    .settledByFlagIf(merged);
        }
        return name;
    }

    private static String text(Entry source, String column) throws BadFileException {
        source.requireNoError(column);
        return printable(source, source.trimmed(column), column);
    }

    /** A name that a heading gives. */
    String printable(String name, String column) throws BadFileException {
        return printable(entry, name, column);
    }

    private static String printable(Entry source, String cell, String column) throws BadFileException {
        Matcher guarded = GUARDED.matcher(cell);
        String bare = guarded.matches() ? Objects.requireNonNullElse(guarded.group(1), guarded.group(2)) : cell;
        String name = Entry.oneLine(INVISIBLE.matcher(bare).replaceAll(""));
        if (ROUNDED.matcher(name).matches()) {
            throw source.fault(
                    source.given(column) + " is a long number that a spreadsheet has rounded. Export it anew,"
                            + " with the column as text.");
        }
        if (UNPRINTABLE.matcher(name).find() || name.length() > LONGEST_NAME) {
            throw source.fault(source.given(column) + " has an unprintable character, or more than " + LONGEST_NAME
                    + " characters. Type it anew.");
        }
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    WrittenTime withinLimits(String column, WrittenTime time) throws BadFileException {
        if (time.exactTicks().abs().compareTo(BigDecimal.valueOf(Capacity.MAX_TICKS)) > 0) {
            throw entry.fault(entry.given(column) + " is past the limit of " + Capacity.MAX_HOURS
                    + " hours. Check the number and its unit.");
        }
        return new WrittenTime(withinLimits(column, time.amount()), time.unit());
    }

    BigDecimal number(String column, boolean mayBeZero) throws BadFileException {
        return withinLimits(
                column,
                entry.number(column)
                        .filter(number -> number.signum() >= (mayBeZero ? 0 : 1))
                        .orElseThrow(() -> entry.unreadable(
                                column, mayBeZero ? "a number from 0" : "a number above 0", "one such as 5")));
    }

    BigDecimal withinLimits(String column, BigDecimal written) throws BadFileException {
        BigDecimal number = written.stripTrailingZeros();
        if (number.scale() > MOST_DIGITS || number.precision() - number.scale() > MOST_DIGITS) {
            throw entry.fault(entry.given(column) + " is past the limit of " + MOST_DIGITS
                    + " digits on either side of the point. Check the number.");
        }
        return number;
    }

    /** For a message about another row. */
    String placeFrom(Cells other) {
        return entry.place()
                + (table.file().equals(other.table.file())
                        ? ""
                        : " of " + table.file().getFileName());
    }

    ImportException failure(String message) {
        return new ImportException(table.found(), "In " + entry.place() + ", " + message);
    }
}
