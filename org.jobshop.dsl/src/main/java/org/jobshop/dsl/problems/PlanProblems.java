package org.jobshop.dsl.problems;

import java.math.BigDecimal;

/** The words for what a spec says about its published plan. */
public final class PlanProblems {
    private PlanProblems() {}

    public static Problem pinPassed(String step, String now) {
        return ProblemKind.OVERTAKEN.saying("The pin of " + step + " lies before now, " + now
                + ", so the published plan says whether the step has run. Remove the pin.");
    }

    public static Problem oldFamily(String machine, String family) {
        return ProblemKind.OVERTAKEN.saying(
                "This 'family' does not count, because it was published before the work that has since set " + machine
                        + " up for " + family + ". Remove it.");
    }

    public static Problem otherBookedFamily(String machine, String family) {
        return ProblemKind.TABLE_DOUBT.saying("The last lot that is booked on " + machine + " has the family " + family
                + ", but the plan goes by this 'family'. Remove it, unless the machine has been changed over since.");
    }

    public static Problem oldCount(String step) {
        return ProblemKind.SHOULD_HAVE_ENDED.saying("Step " + step + " has as many pieces left as when the plan was"
                + " published, so it holds its machine as if no work had been done since. Remove this 'started' if it"
                + " went as planned, or correct the pieces.");
    }

    public static Problem badShare(BigDecimal percent) {
        return ProblemKind.BAD_VALUE.saying("The share of the steps that may move lies from 0 % to 100 %, so "
                + Problems.plain(percent) + " % will not do. Write, for example: move 5 %");
    }
}
