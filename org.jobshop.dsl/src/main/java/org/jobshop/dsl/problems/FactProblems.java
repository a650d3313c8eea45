package org.jobshop.dsl.problems;

import java.math.BigDecimal;
import java.util.List;

/** The words for done, started and pinned steps that cannot be so. */
public final class FactProblems {
    private static final int MOST_FIXES = 8;

    private FactProblems() {}

    public static Problem onPart(String keyword, String part) {
        return ProblemKind.SYNTAX.saying("This spec has orders, so part " + part + " is no lot itself. Move this '"
                + keyword + "', and any like it, into the order that it is about.");
    }

    public static Problem routeOpen(String lot, List<String> routes, boolean isOrder) {
        return ProblemKind.BAD_VALUE.saying("A lot with done, started or pinned steps needs one route, but those of "
                + lot + " fit the routes " + String.join(" and ", routes) + ". "
                + (isOrder ? "Add: route " : "Make it an order, and add to that: route ") + routes.get(0));
    }

    public static Problem noRouteHasAll(String lot, String step) {
        return ProblemKind.BAD_VALUE.saying("No route has both step " + step + " and the steps named before it, and "
                + lot + " runs on one route. Name steps of one route only.");
    }

    public static Problem twice(String step, String keyword, String where) {
        return ProblemKind.DUPLICATE.saying("Step " + step + " is already given as '" + keyword + "' on " + where
                + ". Keep the one that holds now.");
    }

    public static Problem machineMissing(String step, List<String> machines) {
        return ProblemKind.BAD_VALUE.saying("Step " + step + " can run on " + String.join(" or ", machines)
                + ". Say which, as in: " + step + " on " + machines.get(0));
    }

    public static Problem whichUnit(String counted, List<String> units) {
        return ProblemKind.BAD_VALUE
                .saying(counted + " stands for " + units.size()
                        + " machines, and a step runs on one. Say which, such as " + units.get(0) + ".")
                .because(Cause.MISSPELT, units.stream().limit(MOST_FIXES).toArray(String[]::new));
    }

    public static Problem wrongMachine(String step, String machine, List<String> machines) {
        return ProblemKind.BAD_VALUE.saying("Step " + step + " runs on " + String.join(" or ", machines) + ", not on "
                + machine + ". Name its machine, or add to the operation: or on " + machine + " takes ...");
    }

    public static Problem badLeft(BigDecimal left, BigDecimal quantity) {
        return ProblemKind.BAD_VALUE.saying("The pieces left must be more than 0 and at most the lot's "
                + Problems.plain(quantity) + ", so " + Problems.plain(left) + " will not do. "
                + (left.signum() > 0 ? "Correct this number or the quantity." : "With none left, write 'done'."));
    }

    public static Problem badRest(BigDecimal rest, BigDecimal pieces) {
        return ProblemKind.BAD_VALUE.saying(
                "The rest, " + Problems.plain(rest) + ", is more than the lot's quantity of " + Problems.plain(pieces)
                        + ". Give the pieces that this step has still to do.");
    }

    public static Problem stoppedButOver(String step) {
        return ProblemKind.OVERTAKEN.saying("'stopped " + step
                + "' does not count, because this step or a later one shows that it is over. Remove it.");
    }

    public static Problem otherLoad(String oven, String step, String where) {
        return ProblemKind.BAD_VALUE.saying("Machine " + oven + " works one load at a time, and step " + step
                + " has started on it at another time (" + where
                + "). Give the steps of one load the same start, or write 'done' for the one that is over.");
    }

    public static Problem afterNow(String instant, String now, boolean done) {
        return ProblemKind.BAD_VALUE.saying("This has not happened yet: " + instant + " is after now, which is " + now
                + ". Move 'now' on, or write "
                + (done ? "'started' for a step that still runs." : "'pinned' for a start that is planned."));
    }

    public static Problem withoutNow(String instant) {
        return ProblemKind.NO_NOW.saying("This spec has no 'now'. Work is recorded up to " + instant
                + ", so the plan begins then. Correct this time, or say when the plan begins, as in: now "
                + instant);
    }

    public static Problem beforeDone(String step, String keyword, String later, String where) {
        return ProblemKind.BAD_VALUE.saying("Step " + step + " is " + keyword + ", but step " + later
                + ", which follows it, is done (" + where + "). Write 'done " + step + "', or correct the other.");
    }

    public static Problem beforeStarted(String step, String keyword, String later, String where) {
        return ProblemKind.BAD_VALUE.saying("Step " + step + " is " + keyword + ", but step " + later
                + ", which follows it, has started (" + where + "). Write 'done " + step + "', or correct the other."
                + (keyword.equals("started") ? " Steps overlap only where 'transfer' passes pieces on." : ""));
    }

    public static Problem machineTaken(String machine, String step, String where) {
        return ProblemKind.BAD_VALUE.saying("Machine " + machine + " does one step at a time, and step " + step
                + " has started on it too (" + where + "). Write 'done' for the one that is over.");
    }

    public static Problem begunEarly(String begun, String before) {
        return ProblemKind.BEGUN_EARLY.saying(begun + " has begun, although " + before
                + " must come first and is not done. Only steps that have not begun will wait for it. Mark the work on "
                + before + " as done, or remove the arrow.");
    }
}
