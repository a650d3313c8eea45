package org.jobshop.dsl.problems;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words for text that the rules would read in one way, while it plainly suggests another. Each has an upgrade. */
public final class DoubtProblems {
    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{2}0");

    private DoubtProblems() {}

    public static Problem stepOrder(String owner, String earlier, String later) {
        return ProblemKind.STEP_ORDER
                .saying("Step " + later + " of " + owner + " is listed after step " + earlier
                        + ", and steps run in the listed order. Sort them by number, or give their order in a"
                        + " precedence block.")
                .because(Cause.STEP_ORDER);
    }

    /** A fact never stands in a part of a spec with orders, whether the part has an order or not. */
    public static Problem noOrder(String part, String keyword, boolean isFact) {
        return (isFact ? ProblemKind.SYNTAX : ProblemKind.NO_ORDER)
                .saying("This spec has orders, and none is of part " + part + ", so it is not made, whatever this '"
                        + keyword + "' says. Add an order" + (isFact ? " and move this into it" : "")
                        + ", as in: order " + part + " of " + part + ". Or remove the '" + keyword + "'.")
                .because(Cause.NO_ORDER);
    }

    public static Problem unusedCalendar(String calendar) {
        return ProblemKind.UNUSED_CALENDAR
                .saying("No machine or resource has a calendar, so all would work day and night. Write { calendar "
                        + calendar + " } after each that keeps these hours, or remove the calendar.")
                .because(Cause.UNUSED_CALENDAR);
    }

    /** Nobody ends a fraction of a piece with a zero in its third place. */
    public static Optional<Problem> thousands(BigDecimal pieces) {
        String whole = pieces.unscaledValue().toString();
        String fraction = pieces.stripTrailingZeros().toPlainString();
        return Optional.of(pieces.toPlainString())
                .filter(GROUPED.asMatchPredicate())
                .map(written -> ProblemKind.BAD_VALUE
                        .saying("The point in " + written
                                + " is a decimal point, but looks like a thousands mark. Write " + whole + " or "
                                + fraction + ".")
                        .because(Cause.AMBIGUOUS, fraction, whole));
    }

    public static Problem twelveHourClock(String written, String afternoon, String nextMorning) {
        return ProblemKind.BAD_VALUE
                .saying("These hours would run through the night, until " + written + " on the next day. Write "
                        + afternoon + " for the same day, or " + nextMorning + " for the next morning.")
                .because(Cause.AMBIGUOUS, nextMorning, afternoon);
    }

    public static Problem besideUnit(String number, String unit, String neighbour, String otherUnit) {
        return ProblemKind.BAD_VALUE
                .saying("A bare " + number + " means " + number + " " + unit + " here, although it stands beside "
                        + neighbour + ". Write " + number + " " + otherUnit + " or " + number + " " + unit + ".")
                .because(Cause.AMBIGUOUS, number + " " + unit, number + " " + otherUnit);
    }
}
