package org.jobshop.dsl.problems;

import java.util.List;
import org.jobshop.engine.model.Clock;

/** The words for work that does not fit the hours, its pins, its due date or the horizon. */
public record FitProblems(Clock clock) {
    /** Here and below, a step comes with its lot: {@code harden of order A}. */
    public Problem neverUnbroken(String step, long length, List<String> needed, long longest, boolean hasOthers) {
        return ProblemKind.NEVER_FITS.saying(
                "Step " + step + " needs " + clock.duration(length) + " without a break on "
                        + String.join(" with ", needed) + ", but the longest open stretch is " + clock.duration(longest)
                        + "." + others(hasOthers)
                        + " Lengthen the hours, shorten the step or remove 'unbroken'.");
    }

    /** What is needed is the machine, and the resources that must be open with it. */
    public Problem neverOpen(String step, List<String> needed, long length, long open, boolean hasOthers) {
        boolean alone = needed.size() == 1;
        String hours = open > 0
                ? " open" + (alone ? "" : " together") + " for only " + clock.duration(open) + " of the "
                        + clock.duration(length) + " that it takes."
                : alone ? " never open." : " never open at the same time.";
        return ProblemKind.NEVER_FITS.saying("Step " + step + " needs " + String.join(" and ", needed) + ", which "
                + (alone ? "is" : "are") + hours + others(hasOthers) + " Add hours to "
                + (alone ? "its calendar." : "one of their calendars."));
    }

    private static String others(boolean hasOthers) {
        return hasOthers ? " No other machine or route fits either." : "";
    }

    public Problem pinsOverlap(String machine, long pin, String other, String where, long until) {
        return ProblemKind.NEVER_FITS.saying("This pin at " + clock.written(pin) + " falls within step " + other
                + ", which is pinned on " + where + " and holds machine " + machine + " until "
                + clock.writtenEnd(until)
                + " at least. Move or remove one of the pins.");
    }

    public Problem pinTooEarly(String step, long pin, String earlier, String where, long earliest) {
        return ProblemKind.NEVER_FITS.saying("Step " + step + " is pinned at " + clock.written(pin)
                + ", but it follows step "
                + earlier + ", which is pinned on " + where + ", so it cannot start before " + clock.written(earliest)
                + ". Move or remove one of the pins.");
    }

    public Problem chainPastHorizon(String lot, long chain, long horizon) {
        return ProblemKind.OVERLOADED.saying("The longest chain of steps in " + lot + " takes " + length(chain)
                + pastHorizon(chain, horizon) + " Lengthen the horizon or make a smaller lot.");
    }

    public Problem lotPastHorizon(String lot, long completion, long horizon) {
        return ProblemKind.OVERLOADED.saying(earliestEnd(lot, completion, horizon) + " the horizon ends at "
                + clock.writtenEnd(horizon) + ". Lengthen the horizon or make a smaller lot.");
    }

    public Problem lotPastDue(String lot, long completion, long due) {
        return ProblemKind.OVERLOADED.saying(earliestEnd(lot, completion, due) + " it is due at "
                + clock.writtenEnd(due) + ". Promise a later date, add hours or make a smaller lot.");
    }

    public Problem lotPastDeadline(String lot, long completion, long deadline) {
        return ProblemKind.OVERLOADED.saying(earliestEnd(lot, completion, deadline) + " its deadline at "
                + clock.writtenEnd(deadline) + ". Agree a later deadline, add hours or make a smaller lot.");
    }

    private String earliestEnd(String lot, long completion, long limit) {
        return "Even with the shop to itself, " + lot + " cannot be complete before " + clock.writtenEnd(completion)
                + ", which is " + clock.duration(completion - limit) + " after";
    }

    public Problem machinePastHorizon(String machine, long load, long open, long horizon) {
        String shortfall = open == horizon
                ? length(load) + " of work" + pastHorizon(load, horizon)
                : clock.duration(load) + " of work" + pastOpenHours(load, open) + " within the horizon.";
        return ProblemKind.OVERLOADED.saying(
                "Machine " + machine + " has " + shortfall + " Lengthen the horizon or take work off this machine.");
    }

    public Problem machinePastDue(String machine, long load, long open, long due) {
        return ProblemKind.OVERLOADED.saying("Machine " + machine + " has " + clock.duration(load)
                + " of work that is due by " + clock.writtenEnd(due) + pastOpenHours(load, open)
                + " until then, so a lot will be late. Add hours, promise later dates or take work off this machine.");
    }

    private String pastOpenHours(long load, long open) {
        return ", which is " + clock.duration(load - open) + " more than the " + clock.duration(open)
                + " that it is open";
    }

    private String pastHorizon(long needed, long horizon) {
        return ", which is " + length(needed - horizon) + " more than the horizon of " + length(horizon) + ".";
    }

    /** In the spec's unit, in which the horizon is written. */
    private String length(long ticks) {
        return clock.timeline().unit().show(ticks);
    }
}
