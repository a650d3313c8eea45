package org.jobshop.dsl.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.dsl.tables.Conventions.ClockForm;
import org.jobshop.engine.shop.Unit;
import org.jspecify.annotations.Nullable;

/** A length of time as a cell gives it: {@code 1.5}, {@code 90 min}, {@code 1:30} or {@code 1 h 30 min}. */
public record WrittenTime(BigDecimal amount, Unit unit) {
    static final String UNIT_WORDS = "hours?|hrs?|h|minutes?|mins?|m|seconds?|secs?|s";

    static final String OTHER_UNIT_WORDS = "days?|weeks?|wks?|months?|shifts?";

    private static final Pattern ANY_UNIT = Pattern.compile("(?i)(?:" + UNIT_WORDS + "|" + OTHER_UNIT_WORDS + ")\\.?");
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.{1,80}?)\\h*+(" + UNIT_WORDS + ")\\.?");
    private static final Pattern UNIT = Pattern.compile("(?i)(?:" + UNIT_WORDS + ")\\.?");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)([0-9]{1,10}):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]{1,3})?))?(?:\\h*+(h|min))?");
    private static final Pattern IN_WORDS = Pattern.compile("(?i)(?:([0-9]{1,10})\\h*+(?:hours?|hrs?|h)\\h*+)?"
            + "(?:([0-9]{1,2})\\h*+(?:minutes?|mins?|m|$)\\h*+)?(?:([0-9]{1,2})\\h*+(?:seconds?|secs?|s))?");
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    public static Optional<Unit> unitOf(String word) {
        return Stream.of(Unit.values())
                .filter(unit -> UNIT.matcher(word).matches() && unit.word().regionMatches(true, 0, word, 0, 1))
                .findFirst();
    }

    /** Also one that a spec cannot count in, such as days. */
    public static boolean isUnit(String word) {
        return ANY_UNIT.matcher(word).matches();
    }

    public BigDecimal exactTicks() {
        return unit.exactTicks(amount);
    }

    static Optional<WrittenTime> in(Entry entry, String column, Unit otherwise) throws BadFileException {
        String text = entry.trimmed(column);
        Heading heading = entry.sheet().heading(column);
        Unit usual = heading.unit().orElse(otherwise);
        Optional<BigDecimal> bare = entry.number(column);
        if (bare.isPresent()) {
            if (bare.get().signum() != 0) {
                requireKnownUnit(entry, column, heading);
            }
            return Optional.of(new WrittenTime(bare.get(), usual));
        }
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return Optional.of(
                    clock.group(3) != null || formOf(entry, column, usual, clock.group(4)) == ClockForm.HM
                            ? of(clock.group(1), clock.group(2), clock.group(3))
                            : of(null, clock.group(1), clock.group(2)));
        }
        Matcher own = WITH_UNIT.matcher(text);
        Optional<BigDecimal> amount = own.matches() ? entry.numberIn(column, own.group(1)) : Optional.empty();
        if (amount.isPresent()) {
            return unitOf(own.group(2)).map(unit -> new WrittenTime(amount.get(), unit));
        }
        Matcher words = IN_WORDS.matcher(text);
        return !text.isEmpty() && words.matches()
                ? Optional.of(of(words.group(1), words.group(2), words.group(3)))
                : Optional.empty();
    }

    private static void requireKnownUnit(Entry entry, String column, Heading heading) throws BadFileException {
        boolean surely = entry.sheet().hasOtherMeasure(column);
        if (surely || (heading.unit().isEmpty() && entry.sheet().hasStrangeUnit(column))) {
            throw entry.fault(entry.given(column) + " is in '"
                    + (heading.remark().isEmpty() ? heading.text() : heading.remark())
                    + "', which is not seconds, minutes or hours. Convert the column and change its heading."
                    + (surely ? "" : " If that is no unit, give --column \"" + column + "=" + heading.text() + "\"."));
        }
    }

    private static ClockForm formOf(Entry entry, String column, Unit usual, @Nullable String symbol)
            throws BadFileException {
        Sheet sheet = entry.sheet();
        return Optional.ofNullable(symbol)
                .map(found -> found.equalsIgnoreCase("h") ? ClockForm.HM : ClockForm.MS)
                .or(() -> sheet.heading(column).clock())
                .or(() -> sheet.conventions().clock())
                .or(() -> Optional.of(ClockForm.HM).filter(form -> usual == Unit.HOURS))
                .orElseThrow(() -> entry.fault(entry.given(column) + " stands among " + usual.word()
                        + ", and may be hours and minutes, or minutes and seconds. Give --clock hm or --clock ms."));
    }

    /** In the larger unit where that is exact. */
    private static WrittenTime of(@Nullable String hours, @Nullable String minutes, @Nullable String seconds) {
        BigDecimal all = BigDecimal.ZERO;
        for (String part : Arrays.asList(hours, minutes, seconds)) {
            all = all.multiply(SIXTY).add(part == null ? BigDecimal.ZERO : new BigDecimal(part.replace(',', '.')));
        }
        BigDecimal[] inMinutes = all.divideAndRemainder(SIXTY);
        return inMinutes[1].signum() == 0
                ? new WrittenTime(inMinutes[0], Unit.MINUTES)
                : new WrittenTime(all, Unit.SECONDS);
    }
}
