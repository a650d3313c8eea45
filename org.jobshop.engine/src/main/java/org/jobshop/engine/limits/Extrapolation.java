package org.jobshop.engine.limits;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jobshop.engine.shop.Clock;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** Finds the ways in which a shop is unlike the 39 of table 1. */
final class Extrapolation {
    // Table 1 does not give the spread of its times. They were drawn with a standard deviation of 20 % of the mean.
    private static final double LEAST_SPREAD = 10;
    private static final double MOST_SPREAD = 30;

    private final List<String> reasons = new ArrayList<>();

    private Extrapolation() {}

    /** For a shop that has work. */
    static List<String> reasons(Workload work, ShopVariables variables, Pace pace) {
        Extrapolation found = new Extrapolation();
        found.constructs(work.shop, pace);
        found.size(work);
        found.times(work, variables);
        found.routes(work.shop, work);
        return found.reasons;
    }

    private void constructs(Shop shop, Pace pace) {
        List<String> constructs = CoreShops.beyondCore(shop);
        if (!constructs.isEmpty()) {
            reasons.add("The shop has " + String.join(", ", constructs) + "; the fitted shops had none.");
            reasons.add(pace.name() + " would be last through its work, so the limits rest on its load of "
                    + Clock.of(shop).duration(pace.load()) + " and are counted in its open hours.");
        }
    }

    private void size(Workload work) {
        double ratio = (double) work.lots.size() / work.machines.length;
        outside("The number of machines in use", work.machines.length, Table1.Row::machines);
        outside("The number of lots", work.lots.size(), Table1.Row::parts);
        outside("The number of lots per machine", ratio, row -> (double) row.parts() / row.machines());
    }

    private void times(Workload work, ShopVariables variables) {
        double[] times = work.times();
        double spread = Math.rint(100 * Math.sqrt(StatUtils.variance(times)) / StatUtils.mean(times));
        note(
                spread < LEAST_SPREAD || spread > MOST_SPREAD,
                "The standard deviation of the operation times is " + shown(spread) + " % of their mean",
                "it was about 20 %");
        above("The busiest machine's load", variables, shop -> shop.maxLoad() / shop.meanLoad());
        above("The longest lot's time", variables, shop -> shop.maxPartTime() / shop.meanPartTime());
    }

    private void routes(Shop shop, Workload work) {
        List<Workload.Routing> lots = work.lots;
        note(
                lots.stream().anyMatch(lot -> branches(lot.route)),
                "Some steps of a lot may run at the same time",
                "they ran one after another");
        note(
                lots.stream().anyMatch(lot -> lot.distinctMachines() < lot.machines.length),
                "A lot returns to a machine",
                "none did");
        note(
                lots.stream().anyMatch(lot -> lot.distinctMachines() < work.machines.length),
                "A lot skips a machine",
                "every lot visited every machine");
        note(
                lots.size() > 1
                        && work.machines.length > 1
                        && lots.stream().allMatch(lot -> Arrays.equals(lot.machines, lots.get(0).machines)),
                "All lots visit the machines in the same order",
                "the orders were random");
        note(
                lots.stream().anyMatch(lot -> lot.hasChoice),
                "A lot has a choice of routes, and counts on the one that evens out the loads",
                "each had one route");
        note(!shop.lotArcs().isEmpty(), "Some lots must wait for others", "lots were independent");
    }

    /** Steps form a single chain when only one is ever ready. */
    private static boolean branches(Route route) {
        int[] waiting = new int[route.operations().size()];
        List<List<Integer>> successors = new ArrayList<>();
        route.operations().forEach(operation -> successors.add(new ArrayList<>()));
        for (Route.Arc arc : route.arcs()) {
            waiting[arc.to()]++;
            successors.get(arc.from()).add(arc.to());
        }
        List<Integer> ready = new ArrayList<>();
        IntStream.range(0, waiting.length).filter(step -> waiting[step] == 0).forEach(ready::add);
        while (ready.size() == 1) {
            for (int next : successors.get(ready.remove(0))) {
                if (--waiting[next] == 0) {
                    ready.add(next);
                }
            }
        }
        return !ready.isEmpty();
    }

    private void outside(String what, double value, ToDoubleFunction<Table1.Row> measure) {
        DoubleSummaryStatistics fitted =
                Table1.ROWS.stream().mapToDouble(measure).summaryStatistics();
        note(
                value < fitted.getMin() || value > fitted.getMax(),
                what + " is " + shown(value),
                "it was " + shown(fitted.getMin()) + " to " + shown(fitted.getMax()));
    }

    private void above(String what, ShopVariables variables, ToDoubleFunction<ShopVariables> ratio) {
        double most = Table1.ROWS.stream()
                .map(Table1.Row::variables)
                .mapToDouble(ratio)
                .max()
                .orElseThrow();
        double value = ratio.applyAsDouble(variables);
        note(
                rounded(value).compareTo(rounded(most)) > 0,
                what + " is " + shown(value) + " times the mean",
                "it was at most " + shown(most));
    }

    private void note(boolean unlike, String here, String there) {
        if (unlike) {
            reasons.add(here + "; in the fitted shops " + there + ".");
        }
    }

    private static BigDecimal rounded(double number) {
        return new BigDecimal(number).setScale(2, RoundingMode.HALF_UP);
    }

    private static String shown(double number) {
        return rounded(number).stripTrailingZeros().toPlainString();
    }
}
