package org.jobshop.dsl.syntax;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.jobshop.engine.model.Words;

/** Recognises numbers and durations that are written in another customary way, and works out what they come to. */
final class AmountSlips {
    private static final String NUMBER = "([0-9]{1,12}(?:\\.[0-9]{1,12})?)";
    private static final String HOURS = "(?:hours?|hrs?|h)";
    private static final String MINUTES = "(?:minutes?|mins?|m)";
    private static final String SECONDS = "(?:seconds?|secs?|s)";
    private static final String NO_UNIT = "(?! *(?:" + HOURS + "|" + MINUTES + "|" + SECONDS + ")\\b)";
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
    private static final int DAY_HOURS = 24;
    private static final int SHIFT_HOURS = 8;
    private static final int WEEK_DAYS = 7;
    private static final int WORKING_DAYS = 5;

    private AmountSlips() {}

    static Optional<SyntaxFault> find(Value value) {
        if (!value.mayBe("Decimal")) {
            return Optional.empty();
        }
        Optional<SyntaxFault> duration = value.mayBeDuration()
                ? twoUnits(value).or(() -> clock(value)).or(() -> days(value)).or(() -> unitWord(value))
                : Optional.empty();
        return duration.or(() -> separators(value)).or(() -> fraction(value));
    }

    private static Optional<SyntaxFault> twoUnits(Value value) {
        String advice = "A duration has one number and one unit.";
        return value.match(NUMBER + " *" + HOURS + " *([0-9]{1,2})(?: *" + MINUTES + ")?" + NO_UNIT)
                .map(match -> value.rewritten(match, advice, inSixtieths(match) + " min"))
                .or(() -> value.match(NUMBER + " *" + MINUTES + " *([0-9]{1,2})(?: *" + SECONDS + ")?" + NO_UNIT)
                        .map(match -> value.rewritten(match, advice, inSixtieths(match) + " s")));
    }

    private static String inSixtieths(MatchResult match) {
        return Words.exact(new BigDecimal(match.group(1)).multiply(SIXTY).add(new BigDecimal(match.group(2))));
    }

    /** Where an instant may stand, 14:00 is a time of day. */
    private static Optional<SyntaxFault> clock(Value value) {
        String advice = "A duration is one number with its unit.";
        return value.match("([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9])|(?: *(?:(" + HOURS + ")|(" + MINUTES + "))))?")
                .filter(match -> !value.mayBe("Date"))
                .map(match -> {
                    String count = inSixtieths(match);
                    if (match.group(3) != null && !match.group(3).equals("00")) {
                        return value.rewritten(
                                match, advice, (Long.parseLong(count) * 60 + Long.parseLong(match.group(3))) + " s");
                    } else if (match.group(3) != null || match.group(4) != null) {
                        return value.rewritten(match, advice, count + " min");
                    } else if (match.group(5) != null) {
                        return value.rewritten(match, advice, count + " s");
                    }
                    return value.fault(
                            match,
                            advice + " Write " + count + " min if this is hours and minutes, or " + count
                                    + " s if it is minutes and seconds.",
                            count + " min",
                            count + " s");
                });
    }

    /** Work counts open hours only, so its day may be a shift. Any other time runs through nights and weekends. */
    private static Optional<SyntaxFault> days(Value value) {
        return value.match(NUMBER + " *(?:(?:work(?:ing)?|business|open)? ?days?|d|(weeks?|wks?|w))")
                .filter(match -> !(value.goesOnWith("days") && match.group().matches(NUMBER + " *days?")))
                .map(match -> {
                    boolean weeks = match.group(2) != null;
                    BigDecimal count = new BigDecimal(match.group(1));
                    String whole = hours(count, weeks ? WEEK_DAYS * DAY_HOURS : DAY_HOURS);
                    int workingHours = weeks ? WORKING_DAYS * SHIFT_HOURS : SHIFT_HOURS;
                    String working = hours(count, workingHours);
                    String advice = "The longest unit is the hour. Write " + whole + " for that long round the clock";
                    Token keyword = value.keyword();
                    boolean work = Clauses.takesDuration(value.state(), keyword)
                            && !keyword.is("wait")
                            && !keyword.is("within");
                    if (value.goesOnWith("days")) {
                        String days =
                                Words.exact(count.multiply(BigDecimal.valueOf(weeks ? WORKING_DAYS : 1))) + " days";
                        return keyword.is("buffer")
                                ? value.rewritten(match, "A buffer is in hours or open days.", days)
                                : value.fault(
                                        match,
                                        advice + ", or " + working + " for " + workingHours + " working hours a "
                                                + (weeks ? "week" : "day") + ". At a supplier, write " + days + ".",
                                        whole,
                                        working,
                                        days);
                    }
                    return work || keyword.is("horizon") || keyword.is("every") || keyword.is("for")
                            ? value.fault(
                                    match,
                                    advice + ", or " + working + " for " + workingHours + " working hours a "
                                            + (weeks ? "week." : "day."),
                                    whole,
                                    working)
                            : value.fault(match, advice + ".", whole);
                });
    }

    private static String hours(BigDecimal count, int each) {
        return Words.exact(count.multiply(BigDecimal.valueOf(each))) + " h";
    }

    private static Optional<SyntaxFault> unitWord(Value value) {
        return value.match(NUMBER + " *(?:(" + HOURS + ")|(" + MINUTES + ")|" + SECONDS + ")")
                .flatMap(match -> {
                    String unit = match.group(2) != null ? "h" : match.group(3) != null ? "min" : "s";
                    return match.group().substring(match.end(1)).strip().equals(unit)
                            ? Optional.empty()
                            : Optional.of(
                                    value.rewritten(match, "The units are s, min and h.", match.group(1) + " " + unit));
                });
    }

    private static Optional<SyntaxFault> separators(Value value) {
        return value.match("([1-9][0-9]{0,2}),([0-9]{3})")
                .map(match -> {
                    String whole = match.group(1) + match.group(2);
                    String decimal = Words.exact(new BigDecimal(match.group().replace(',', '.')));
                    return value.fault(
                            match,
                            "A number has no comma. Write " + whole + " if it marks thousands, or " + decimal
                                    + " if it marks decimals.",
                            whole,
                            decimal);
                })
                .or(() -> value.match("[0-9]+,[0-9]+")
                        .map(match -> value.rewritten(
                                match,
                                "Decimals use a point, not a comma.",
                                match.group().replace(',', '.'))))
                .or(() -> value.match("([1-9][0-9]{0,2}([,.'’ ])[0-9]{3}(?:\\2[0-9]{3})*)(?:(?!\\2)[.,]([0-9]+))?")
                        .filter(match -> !match.group().matches("[0-9]+\\.[0-9]+"))
                        .filter(match -> !(match.group(2).equals(" ") && value.goesOnWith("..")))
                        .map(match -> value.rewritten(
                                match,
                                "A number has no thousands marks.",
                                match.group(1).replaceAll("[^0-9]", "")
                                        + (match.group(3) == null ? "" : "." + match.group(3)))));
    }

    /** Where a date may stand, 1/8 is more likely one. */
    private static Optional<SyntaxFault> fraction(Value value) {
        return value.match("(?:([0-9]{1,9}) +)?([0-9]{1,9})/([1-9][0-9]{0,8})")
                .filter(match -> !value.mayBe("Date"))
                .map(match -> value.rewritten(
                        match,
                        "A fraction is written with a point.",
                        Words.exact(new BigDecimal(match.group(2))
                                .divide(new BigDecimal(match.group(3)), 6, RoundingMode.HALF_UP)
                                .add(new BigDecimal(Objects.requireNonNullElse(match.group(1), "0"))))));
    }
}
