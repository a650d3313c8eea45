package org.jobshop.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * An operation of a generated part. Its times are in minutes, before its centre's factors.
 *
 * @param machines those of the centre that can do it; each is slower than the one before, unless they are the group
 * @param run per piece, or per lot in a furnace
 * @param extras what follows the alternatives in the spec
 */
record Step(
        String name,
        Centre centre,
        List<String> machines,
        boolean onGroup,
        double run,
        double setup,
        int waits,
        String extras) {
    private static final double SLOWER = 0.15;
    private static final int LONGEST_HEAT = 12 * 60;

    boolean perLot() {
        return centre.trade == Trade.FURNACE;
    }

    /** On a machine of middling speed. */
    double runMinutes(int quantity) {
        double slowness = onGroup ? 1 : 1 + SLOWER * (machines.size() - 1) / 2;
        return scaledRun() * slowness * (perLot() ? 1 : quantity);
    }

    double setupMinutes() {
        return setup * centre.setupScale;
    }

    private double scaledRun() {
        return perLot() ? Math.min(LONGEST_HEAT, run * centre.runScale) : run * centre.runScale;
    }

    String text() {
        List<String> alternatives = new ArrayList<>();
        for (String machine : onGroup ? List.of(centre.name) : machines) {
            double minutes = scaledRun() * (1 + SLOWER * alternatives.size());
            String time = perLot()
                    ? Math.max(1, Math.round(minutes / 15)) * 15 + " per lot"
                    : BigDecimal.valueOf(Math.max(1, Math.round(minutes * 10)), 1)
                            .toPlainString();
            alternatives.add("on " + machine + " takes " + time
                    + (setup > 0 ? " setup " + Math.max(1, Math.round(setupMinutes())) : ""));
        }
        return "op " + name + " " + String.join(" or ", alternatives) + extras + (waits > 0 ? " wait " + waits : "");
    }
}
