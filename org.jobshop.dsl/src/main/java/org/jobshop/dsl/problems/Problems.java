package org.jobshop.dsl.problems;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Code;

/** The words of diagnostics about a spec's structure. Here and in its sisters, names come in as a spec writes them. */
public final class Problems {
    /** How many members of a long cycle are spelled out at each end. */
    private static final int CYCLE_END = 20;

    private Problems() {}

    public static Problem emptySpec() {
        return ProblemKind.EMPTY_SPEC.saying(
                "This file declares nothing. Start with a machine and a part: machine Saw  part Leg { op on Saw takes 2 }");
    }

    public static Problem unknownMachineNumber(String code, int number, Optional<String> nearest) {
        return ProblemKind.UNKNOWN_NAME.saying("Code " + code + " names machine " + number
                + ", but no machine has that number. Declare it (machine " + number + " Name) or correct the code"
                + nearest.map(found -> "; the nearest is " + found).orElse("") + ".");
    }

    public static Problem unknownStep(String owner, String step, Optional<String> nearest) {
        return ProblemKind.UNKNOWN_NAME.saying("There is no step " + step + " in " + owner + ". "
                + nearest.map(found -> "Did you mean " + found + "?").orElse("Name a step, or use its code."));
    }

    public static Problem routeForStep(String name) {
        return ProblemKind.UNKNOWN_NAME.saying(name + " is a route, not a step. Name a step, or the part as a whole.");
    }

    public static Problem duplicateName(String what, String name, String first) {
        return ProblemKind.DUPLICATE.saying("There is already " + withArticle(what) + " named " + name + ", on " + first
                + ". Rename or remove one of them.");
    }

    /** The keyword is one after which both could stand. */
    public static Problem sharedName(String what, String name, String first, String keyword) {
        return ProblemKind.DUPLICATE.saying("There is already " + withArticle(what) + " named " + name + ", on " + first
                + ", so '" + keyword + " " + name + "' could mean either. Rename one of them.");
    }

    public static Problem duplicateNumber(String what, String name, int number, String first, String where) {
        return ProblemKind.DUPLICATE.saying("The " + what + " " + name + " gets number " + number + ", which " + first
                + " on " + where + " already has. Give it a free number.");
    }

    public static Problem duplicateCode(String code, String other, Code right) {
        return ProblemKind.DUPLICATE.saying("Code " + code + " belongs to the operation on " + other
                + ". This one is step " + right.step() + ", so write " + right + ".");
    }

    public static Problem givenTwice(String keyword, String first) {
        return ProblemKind.DUPLICATE.saying("'" + keyword + "' is already given on " + first + ". Keep one of the two"
                + (keyword.equals("cost") ? ", or write 'at cost' for an operation's own cost." : "."));
    }

    public static String wrongMachine(int written, String machine, int number, boolean firstOfSeveral) {
        return "machine " + written
                + (firstOfSeveral ? ", but the first of the operation's machines is " : ", but the operation is on ")
                + machine + ", which is machine " + number;
    }

    public static String wrongPart(int written, String part, int number) {
        return "part " + written + ", but the operation belongs to " + part + ", which is part " + number;
    }

    public static String wrongStep(int written, int position) {
        return "step " + written + ", but the operation is step " + position + " of its route";
    }

    public static Problem codeMismatch(String code, List<String> faults, Code right) {
        return ProblemKind.CODE_MISMATCH.saying(
                "Code " + code + " says " + String.join("; and ", faults) + ". Write " + right + ".");
    }

    public static Problem noMachine() {
        return ProblemKind.SYNTAX.saying(
                "This operation has no machine. Add 'on' and a machine's name before 'takes', or a code such as (212).");
    }

    public static Problem besideRoutes(String keyword, String part) {
        return ProblemKind.SYNTAX.saying(
                "Part " + part + " has routes, so this '" + keyword + "' belongs inside one of them. Move it there.");
    }

    public static Problem listInsideChain() {
        return ProblemKind.SYNTAX.saying(
                "A comma list may stand only at either end of a chain. "
                        + "If a new chain starts here, remove the comma; else split the chain: a -> b, c  and then  b, c -> d.");
    }

    public static Problem emptyRoute(String owner) {
        return ProblemKind.EMPTY_ROUTE.saying(
                "There is no operation in " + owner + ". Add one, such as: op on Saw takes 2");
    }

    /** The cycle lists its members in order, and the first again at the end. */
    public static Problem cycle(String among, List<String> cycle, String from, String to) {
        return ProblemKind.PRECEDENCE_CYCLE.saying(
                "The " + among + " wait for each other in a cycle: " + String.join(" -> ", shortened(cycle))
                        + ". Remove or reverse one arrow, such as " + from + " -> " + to + ".");
    }

    static List<String> shortened(List<String> cycle) {
        int left = cycle.size() - 2 * CYCLE_END;
        if (left < 2) {
            return cycle;
        }
        List<String> shown = new ArrayList<>(cycle.subList(0, CYCLE_END));
        shown.add("(" + left + " more)");
        shown.addAll(cycle.subList(CYCLE_END + left, cycle.size()));
        return shown;
    }

    public static Problem againstNumbers(String from, int fromStep, String to, int toStep) {
        return ProblemKind.ORDER_AGAINST_NUMBERS.saying(from + " -> " + to + " puts step " + fromStep + " before step "
                + toStep + ". Reverse the arrow, or list the operations in the order in which they run.");
    }

    public static Problem unordered(String step, String owner) {
        return ProblemKind.UNORDERED_STEP.saying("The precedence block of " + owner + " leaves out step " + step
                + ", so it may run at any time, even alongside the others. Add it to a chain.");
    }

    public static Problem misplaced(String keyword, String owner) {
        String advice = keyword.equals("cost") ? ", or write 'at cost' for the operation's own cost." : ".";
        return ProblemKind.MISPLACED_ATTRIBUTE
                .saying("'" + keyword + "' applies to all of " + owner
                        + ", not to the operation before it. Put it on a line of its own" + advice)
                .because(Cause.MISPLACED_ATTRIBUTE);
    }

    public static Problem unusedMachine(String machine) {
        return ProblemKind.UNUSED_MACHINE.saying(
                "No operation runs on machine " + machine + ". Use it in a routing, or remove it.");
    }

    public static Problem noHorizon() {
        return ProblemKind.NO_HORIZON.saying(
                "A mix needs the length of the period that it fills. Add a line such as: horizon 80");
    }

    public static Problem limitModelMissing(String file) {
        return ProblemKind.BAD_MODEL
                .saying("There is no file " + file + ". Check its name and folder, make it with jobshop calibrate, or"
                        + " remove this setting to use the default model.")
                .because(Cause.IDLE_STATEMENT);
    }

    public static Problem badLimitModel(String file, String why) {
        return ProblemKind.BAD_MODEL.saying(file + " cannot be used. " + why);
    }

    public static Problem negative(String what, BigDecimal value) {
        return ProblemKind.BAD_VALUE.saying(
                what + " cannot be negative. Write 0 or more in place of " + plain(value) + ".");
    }

    public static Problem notPositive(String what, BigDecimal value) {
        return ProblemKind.BAD_VALUE.saying(
                what + " must be more than 0. Write a larger number than " + plain(value) + ".");
    }

    public static Problem badConfidence(BigDecimal value) {
        return ProblemKind.BAD_VALUE.saying("Confidence is a percentage above 1 and below 100, so " + plain(value)
                + " will not do. The usual value is 95.");
    }

    public static Problem reversedRange(String from, String to) {
        return ProblemKind.BAD_VALUE
                .saying("The range " + from + " .. " + to + " runs backwards. Write " + to + " .. " + from + ".")
                .because(Cause.REVERSED_RANGE);
    }

    public static Problem blankName() {
        return ProblemKind.BAD_VALUE.saying("A name cannot be blank. Write something between the quotes.");
    }

    public static Problem tooLarge(String what, long limit, String advice) {
        return ProblemKind.TOO_LARGE.saying(what + " is past the limit of " + limit + ". " + advice);
    }

    static String withArticle(String noun) {
        return (noun.startsWith("o") ? "an " : "a ") + noun;
    }

    public static String plain(BigDecimal value) {
        return value.toPlainString();
    }
}
