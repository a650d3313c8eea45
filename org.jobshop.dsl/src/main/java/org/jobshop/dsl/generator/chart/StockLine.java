package org.jobshop.dsl.generator.chart;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.engine.explain.StockHistory;

/** One material's stock from now to the end of the plan, as a staircase in a box of 1,000 by 100, with 0 at the bottom. */
public final class StockLine {
    public static final int WIDTH = 1000;
    public static final int HEIGHT = 100;

    private StockLine() {}

    /** The outline of the area under it, as an SVG path. A delivery after the plan's end is left out. */
    public static String of(ScheduleDetails details, int material) {
        long length = Math.max(1, details.makespan() - details.now());
        double stock = details.shop().materials().get(material).stock().doubleValue();
        Map<Long, Double> levels = new TreeMap<>(Map.of(0L, stock));
        for (StockHistory.Change change : details.stock().of(material)) {
            if (change.tick() <= details.makespan()) {
                levels.put(
                        Math.round((double) (change.tick() - details.now()) / (double) length * WIDTH),
                        change.level().doubleValue());
            }
        }
        double most = Collections.max(levels.values());
        StringBuilder path = new StringBuilder("M0 " + HEIGHT);
        levels.forEach((x, level) -> path.append('H')
                .append(x)
                .append('V')
                .append(HEIGHT - Math.round(most == 0 ? 0 : level / most * HEIGHT)));
        return path + "H" + WIDTH + "V" + HEIGHT + "z";
    }
}
