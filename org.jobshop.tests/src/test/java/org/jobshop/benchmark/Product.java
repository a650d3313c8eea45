package org.jobshop.benchmark;

import java.util.List;

/**
 * A generated part.
 *
 * @param otherRoute as long as the usual one; empty if there is none
 */
record Product(String name, String family, int usualQuantity, List<Step> steps, List<Step> otherRoute) {
    boolean isAssembly() {
        return steps.get(0).centre().trade == Trade.BENCH;
    }

    /** Setups, work and waits on the usual route, in minutes. */
    double content(int quantity) {
        return steps.stream()
                .mapToDouble(step -> step.setupMinutes() + step.runMinutes(quantity) + step.waits())
                .sum();
    }

    void write(StringBuilder text) {
        text.append("part " + name + " {\n  family " + family + "\n");
        if (otherRoute.isEmpty()) {
            steps.forEach(step -> text.append("  " + step.text() + "\n"));
        } else {
            writeRoute(text, "Usual", steps);
            writeRoute(text, "Other", otherRoute);
        }
        text.append(isAssembly() ? "  precedence { kit, cover -> fit -> test }\n}\n" : "}\n");
    }

    private static void writeRoute(StringBuilder text, String name, List<Step> route) {
        text.append("  route " + name + " {\n");
        route.forEach(step -> text.append("    " + step.text() + "\n"));
        text.append("  }\n");
    }
}
