package org.jobshop.dsl.problems;

import java.util.List;
import java.util.Optional;

/** The words for materials, components and the orders that they do not cover. */
public final class StockProblems {
    private StockProblems() {}

    /** The parts are in order, with the first again at the end. */
    public static Problem needsItself(List<String> parts) {
        return ProblemKind.PRECEDENCE_CYCLE
                .saying("Part " + parts.get(0) + " cannot be made from itself: "
                        + String.join(" needs ", Problems.shortened(parts))
                        + ". Remove one 'needs', or declare the blank as a material with a name of its own.")
                .because(Cause.SURPLUS);
    }

    public static Problem ownAncestor(List<String> orders) {
        return ProblemKind.PRECEDENCE_CYCLE
                .saying("With this parent, the orders wait for each other in a cycle: "
                        + String.join(" -> ", Problems.shortened(orders))
                        + ". A 'parent' stands in the component's order, and names the order that it goes into.")
                .because(Cause.SURPLUS);
    }

    public static Problem overdue(String now) {
        return ProblemKind.OVERTAKEN.saying(
                "This delivery was to come before now, " + now
                        + ", so the plan counts it from now on, beside the stock. If it has come, count it in 'stock' and remove it here. If it is late, give its new date.");
    }

    public static Problem shipsInstead(String child, String parent) {
        return ProblemKind.NO_EFFECT.saying("Order " + child + " has a customer, so its pieces are shipped, and "
                + parent + " takes its own from stock. Remove the 'customer' if they go to " + parent + ".");
    }

    /** The maker is an order that makes what this one lacks, and is shipped or else has a parent. */
    public static Problem notCovered(String lot, String lacking, Optional<String> maker, boolean shipped) {
        return ProblemKind.NOT_COVERED.saying("There is never enough for " + lot
                + ", so it is left out of the plan. It lacks " + lacking
                + ". Add stock, a delivery with 'arrives', or an order for a missing part."
                + maker.map(name -> shipped
                                ? " The pieces of " + name + " do not count, since it has a customer."
                                : " The pieces of " + name + " go to its parent first.")
                        .orElse(""));
    }

    public static Problem followsUncovered(String lot, String earlier) {
        return ProblemKind.NOT_COVERED.saying("The plan leaves out " + lot + ", because it must wait for " + earlier
                + ", which is left out. Cover that one first.");
    }
}
