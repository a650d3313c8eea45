package org.jobshop.engine.limits;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.jobshop.engine.solver.bounds.OneMachineBound;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Measures the figures of a shop that has work. */
final class RouteFigures {
    private final Workload work;
    private final double[] loads;
    private final Places[] positions;
    private final OneMachineBound[] plain;
    private final OneMachineBound[] crowded;
    private final OpenHours hours;
    private final long origin;

    /** Where one machine stands in the routes, from 0 to 1. */
    private record Places(Mean mean, StandardDeviation deviation) {
        void add(double place) {
            mean.increment(place);
            deviation.increment(place);
        }
    }

    private RouteFigures(Workload work, OpenHours hours, long origin) {
        this.work = work;
        int machines = work.machines.length;
        loads = new double[machines];
        positions = Stream.generate(() -> new Places(new Mean(), new StandardDeviation(false)))
                .limit(machines)
                .toArray(Places[]::new);
        plain = Stream.generate(OneMachineBound::new).limit(machines).toArray(OneMachineBound[]::new);
        crowded = Stream.generate(OneMachineBound::new).limit(machines).toArray(OneMachineBound[]::new);
        this.origin = origin;
        this.hours = hours;
        work.lots.forEach(this::add);
    }

    /** Working time counts in these hours, from the origin; the bound is an instant. */
    static Map<Figure, Double> of(Workload work, OpenHours hours, long origin, long bound) {
        return new RouteFigures(work, hours, origin).figures(hours.between(origin, bound));
    }

    private void add(Workload.Routing lot) {
        long before = hours.between(origin, lot.lot.release());
        long after = lot.total();
        for (int step = 0; step < lot.machines.length; step++) {
            int machine = Arrays.binarySearch(work.machines, lot.machines[step]);
            after -= lot.ticks[step];
            long load = lot.tasks.get(step).load();
            loads[machine] += (double) load;
            positions[machine].add((step + 0.5) / lot.machines.length);
            plain[machine].add(before, load, after + lot.ticks[step] - load);
            // Everything is doubled, so that half as much again stays whole.
            crowded[machine].add(3 * before, 2 * load, 3 * after + 2 * (lot.ticks[step] - load));
            before += lot.ticks[step];
        }
    }

    private Map<Figure, Double> figures(long bound) {
        double[] times = work.times();
        double[] partTimes =
                work.lots.stream().mapToDouble(lot -> (double) lot.total()).toArray();
        double[] meanPositions = Stream.of(positions)
                .mapToDouble(places -> places.mean.getResult())
                .toArray();
        double[] variety = Stream.of(positions)
                .mapToDouble(places -> places.deviation.getResult())
                .toArray();
        double firstVisits = (double)
                work.lots.stream().mapToLong(Workload.Routing::distinctMachines).sum();
        double choice = work.tasks()
                .mapToDouble(task -> 1 - 1.0 / task.operation().alternatives().size())
                .sum();
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        figures.put(Figure.MEAN_LOAD, StatUtils.mean(loads));
        figures.put(Figure.BOUND, (double) bound);
        figures.put(Figure.LARGEST_LOAD, Math.max(StatUtils.max(loads), work.largestResourceLoad()));
        figures.put(Figure.MEAN_PART_TIME, StatUtils.mean(partTimes));
        figures.put(Figure.LARGEST_PART_TIME, StatUtils.max(partTimes));
        figures.put(Figure.MEAN_MACHINE_BOUND, StatUtils.mean(finished(plain)));
        figures.put(Figure.CROWDED_BOUND, StatUtils.max(finished(crowded)) / 2);
        figures.put(Figure.MEAN_TIME, StatUtils.mean(times));
        figures.put(Figure.LOTS, (double) partTimes.length);
        figures.put(Figure.MACHINES, (double) loads.length);
        figures.put(Figure.OPERATIONS, (double) times.length);
        figures.put(Figure.POSITION_SPREAD, Math.sqrt(StatUtils.populationVariance(meanPositions)));
        figures.put(Figure.ROUTE_VARIETY, StatUtils.mean(variety));
        figures.put(Figure.TIME_SPREAD, Math.sqrt(StatUtils.populationVariance(times)) / StatUtils.mean(times));
        figures.put(Figure.CHOICE, choice / times.length);
        figures.put(Figure.REENTRY, 1 - firstVisits / times.length);
        return figures;
    }

    private static double[] finished(OneMachineBound[] bounds) {
        return Stream.of(bounds).mapToDouble(bound -> (double) bound.finish()).toArray();
    }
}
