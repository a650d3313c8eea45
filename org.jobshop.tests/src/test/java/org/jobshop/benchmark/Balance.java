package org.jobshop.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jobshop.benchmark.OrderBook.Order;

/** Scales the times at each centre so that the orders keep its machines and its setters busy through the period. */
final class Balance {
    private static final double SETTER_LOAD = 0.8;
    // A centre that few orders visit stays idle rather than get steps of absurd length.
    private static final double LEAST_SCALE = 0.2;
    private static final double MOST_SCALE = 3;

    private static final class Load {
        double run;
        double setup;
        double changeover;
    }

    private Balance() {}

    static void fit(Floor floor, List<Order> orders, double period) {
        Map<Centre, Load> loads = new HashMap<>();
        floor.centres.forEach(centre -> loads.put(centre, new Load()));
        double[] setups = new double[floor.departments];
        double[] changeovers = new double[floor.departments];
        for (Order order : orders) {
            for (Step step : order.product().steps()) {
                Load load = loads.get(step.centre());
                load.run += step.runMinutes(order.quantity());
                load.setup += step.setupMinutes();
                if (step.centre().trade.needsSetter) {
                    load.changeover += Floor.MEAN_CHANGEOVER;
                    setups[step.centre().department] += step.setupMinutes();
                    changeovers[step.centre().department] += Floor.MEAN_CHANGEOVER;
                }
            }
        }
        for (Centre centre : floor.centres) {
            if (centre.trade.needsSetter) {
                double minutes = SETTER_LOAD * Floor.SETTERS * period - changeovers[centre.department];
                centre.setupScale = scale(minutes, setups[centre.department]);
            }
            Load load = loads.get(centre);
            double minutes = centre.trade.load * centre.capacity(period);
            centre.runScale = scale(minutes - load.changeover - load.setup * centre.setupScale, load.run);
        }
    }

    private static double scale(double wanted, double drawn) {
        return drawn == 0 ? 1 : Math.max(LEAST_SCALE, Math.min(MOST_SCALE, wanted / drawn));
    }
}
