package org.jobshop.dsl.problems;

import java.math.BigDecimal;
import java.util.Optional;
import org.jobshop.engine.model.Words;

/** The words for a step's clauses that cannot hold, or have no effect. */
public final class StepProblems {
    public static final int MOST_SHARES = 100;
    private static final BigDecimal DAY_HOURS = BigDecimal.valueOf(24);
    private static final BigDecimal SHIFT_HOURS = BigDecimal.valueOf(8);

    private StepProblems() {}

    public static Problem daysInside(BigDecimal days) {
        String whole = Words.exact(days.multiply(DAY_HOURS)) + " h";
        String working = Words.exact(days.multiply(SHIFT_HOURS)) + " h";
        return ProblemKind.SYNTAX
                .saying("Only a supplier's time counts days. Write " + whole + " for that long round the clock, or "
                        + working + " for 8 working hours a day.")
                .because(Cause.MISSPELT, whole, working);
    }

    public static Problem firstWithin() {
        return ProblemKind.NO_EFFECT.saying(
                "No step comes before this one, so 'within' limits nothing. Move it to the step that must follow quickly, or remove it.");
    }

    public static Problem lapsed(String step, String earlier, Optional<String> limit) {
        return ProblemKind.WITHIN_LAPSED.saying("Step " + step
                + limit.map(instant -> " had to start by " + instant + ", which is past")
                        .orElse(" must follow " + earlier + " quickly, but nothing says when that ended")
                + ", so its 'within' is ignored. "
                + (limit.isPresent()
                        ? "If it has started, say so. If the lot is spoilt, order it again."
                        : "Give the times, as in: done " + earlier + " START .. END"));
    }

    public static Problem lastBlocks() {
        return ProblemKind.NO_EFFECT.saying(
                "No step follows this one, so the lot never stays on the machine. Move 'blocks' to the step whose machine stays taken, or remove it.");
    }

    public static Problem atSupplier(String keyword) {
        return ProblemKind.NO_EFFECT.saying(
                "A supplier is never busy and holds nothing of the shop's, so '" + keyword
                        + "' does not count here. Remove it, and give all the time after 'takes'. For work in the shop, add a step.");
    }

    public static Problem badSplit(BigDecimal value) {
        return ProblemKind.BAD_VALUE.saying(
                "'split' gives the most machines that share the lot, a whole number from 1 to " + MOST_SHARES + ", so "
                        + Problems.plain(value) + " will not do. To pass pieces on in batches, use 'transfer'.");
    }

    public static Problem splitOnFew(BigDecimal wanted, int machines) {
        return machines == 1
                ? ProblemKind.NO_EFFECT.saying(
                        "This step has only one machine, so it cannot be split. Give it a group or another machine after 'or on', or remove 'split'.")
                : ProblemKind.NO_EFFECT
                        .saying("This step has only " + machines + " machines, so it is never split in "
                                + Problems.plain(wanted) + ". Write " + machines + ", or give it more machines.")
                        .because(Cause.MISSPELT, String.valueOf(machines));
    }

    public static Problem splitPerLot() {
        return ProblemKind.BAD_VALUE
                .saying(
                        "A step that is timed per lot, as at a supplier, is no quicker in shares. Remove 'split', or give a time per piece on each machine.")
                .because(Cause.SURPLUS);
    }

    public static Problem splitWithTransfer() {
        return ProblemKind.BAD_VALUE
                .saying(
                        "The next step waits for all shares of a split step, so that cannot pass batches on. Remove 'split' or 'transfer'.")
                .because(Cause.SURPLUS);
    }

    public static Problem noBatches() {
        return ProblemKind.BAD_VALUE
                .saying(
                        "A step that is timed per lot finishes all its pieces at once, so it has no batches to pass on. Remove 'transfer', or give a time per piece.")
                .because(Cause.SURPLUS);
    }

    public static Problem badYield(BigDecimal percent) {
        return ProblemKind.BAD_VALUE.saying("A yield is the share of good pieces, above 0 and at most 100 %, so "
                + Problems.plain(percent) + " % will not do. For 5 % of scrap, write: yield 95 %");
    }

    /** Nobody means a yield or a speed of less than 1 %. */
    public static Problem fraction(BigDecimal percent) {
        String meant = Words.exact(percent.movePointRight(2));
        return ProblemKind.BAD_VALUE
                .saying(Problems.plain(percent) + " % looks like a fraction, but this is a percentage. Write " + meant
                        + " %.")
                .because(Cause.MISSPELT, meant);
    }

    public static Problem pieceTooLarge(String part, BigDecimal size, String oven, BigDecimal holds) {
        return ProblemKind.NEVER_FITS.saying(
                "A piece of " + part + " has the size " + Problems.plain(size) + ", but " + oven + " holds only "
                        + Problems.plain(holds) + ". Correct 'size' or 'holds', or name only machines that it fits.");
    }

    public static Problem badDays(BigDecimal days, long most) {
        return ProblemKind.BAD_VALUE.saying("Days are a whole number up to " + most + ", so " + Problems.plain(days)
                + " will not do. For a part of a day, give the whole time in hours.");
    }
}
