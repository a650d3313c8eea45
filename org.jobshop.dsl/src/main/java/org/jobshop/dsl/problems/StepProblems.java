package org.jobshop.dsl.problems;

import java.math.BigDecimal;
import org.jobshop.engine.model.Words;

/** The words for a step's clauses that cannot hold, or have no effect. */
public final class StepProblems {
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

    public static Problem badDays(BigDecimal days, long most) {
        return ProblemKind.BAD_VALUE.saying("Days are a whole number up to " + most + ", so " + Problems.plain(days)
                + " will not do. For a part of a day, give the whole time in hours.");
    }
}
