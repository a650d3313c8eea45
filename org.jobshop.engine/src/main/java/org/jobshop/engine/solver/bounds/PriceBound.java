package org.jobshop.engine.solver.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.TimingRules;

/**
 * A bound on the weighted tardiness from prices of machine time (Luh and Hoitomt 1993). Each lot buys the cells of a time
 * grid that suit it best. What all pay, less the worth of all cells, is a bound at any prices, and the prices rise where
 * too many lots want a cell. Times are rounded down to the grid, which only loosens it.
 */
final class PriceBound {
    /** With closed hours the grid would be too coarse, and with batches a step need not wait for the one before. */
    static final Set<Feature> HANDLED = Feature.and(
            Feature.and(Feature.FIXED_TIMES, TimingRules.DELAYING.toArray(Feature[]::new)), Feature.DOWNTIME);

    private static final int CELLS_PER_TASK = 14;
    private static final int FEWEST_CELLS = 100;
    private static final int MOST_CELLS = 700;
    private static final int ROUNDS = 120;
    // In modes times cells.
    private static final long LARGEST = 500_000;
    // The share of the last direction that the next keeps, which damps the zigzag of plain subgradients.
    private static final double MOMENTUM = 0.8;
    private static final int PATIENCE = 6;

    private final TaskModel model;
    private final long[] heads;
    private final long[] completions;
    private final List<int[]> lines = new ArrayList<>();
    private final long cell;
    private final int priced;
    private final int cells;
    /** By machine: the sum of the prices of the cells before each. */
    private final double[][] paid;

    private final int[][] demand;
    private final double[][] costs;

    private PriceBound(TaskModel model, Relaxation relaxed, long makespan, long grain) {
        this.model = model;
        heads = relaxed.starts;
        completions = relaxed.completions;
        IntStream.range(0, model.lots())
                .mapToObj(this::lineOf)
                .flatMap(Optional::stream)
                .forEach(lines::add);
        long longest = lines.stream()
                .mapToLong(line -> IntStream.of(line).mapToLong(this::longest).sum())
                .max()
                .orElse(0);
        int wanted = Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, CELLS_PER_TASK * model.open.length));
        cell = grain * (1 + (makespan + longest) / grain / wanted);
        // Past the priced cells there is room for any lot, free of charge.
        priced = (int) (makespan / cell) + 1;
        cells = priced + (int) (longest / cell) + 2;
        paid = new double[model.machineHours.length][cells];
        demand = new int[paid.length][cells];
        costs = new double[lines.stream().mapToInt(line -> line.length).max().orElse(0) + 1][cells];
    }

    /**
     * In weighted ticks; 0 for a shop that it does not suit.
     *
     * @param known the weighted tardiness of some schedule with this makespan
     */
    static double of(
            TaskModel model, Relaxation relaxed, double known, long makespan, long grain, BooleanSupplier stopped) {
        long modes = Arrays.stream(model.open)
                .mapToLong(task -> model.options[task].length)
                .sum();
        return (modes + model.machineHours.length) * MOST_CELLS > LARGEST
                        || !Extent.ofLots(model.shop).usesOnly(HANDLED)
                ? 0
                : new PriceBound(model, relaxed, makespan, grain).raise(known, stopped);
    }

    private long longest(int task) {
        return Stream.of(model.options[task]).mapToLong(Mode::ticks).max().orElse(0) + model.tasks[task].wait;
    }

    /** A dated lot's open steps, if they lie in one line. Other lots count as if they had the shop to themselves. */
    private Optional<int[]> lineOf(int lot) {
        if (model.graph.hasChoice(lot) || model.shop.lots().get(lot).due().isEmpty()) {
            return Optional.empty();
        }
        int first = model.graph.lotBegin(lot);
        List<Integer> steps =
                model.shop.partOf(lot).routes().get(model.tasks[first].route).line();
        int[] open = steps.stream()
                .mapToInt(step -> first + step)
                .dropWhile(task -> model.tasks[task].state.begun())
                .toArray();
        boolean whole = steps.size() == model.graph.lotEnd(lot) - first
                && IntStream.of(open).noneMatch(task -> model.tasks[task].state.begun());
        return whole && open.length > 0 ? Optional.of(open) : Optional.empty();
    }

    private double raise(double known, BooleanSupplier stopped) {
        double[][] prices = new double[paid.length][priced];
        double[][] direction = new double[paid.length][priced];
        double alone = IntStream.range(0, model.lots())
                .mapToDouble(lot -> tardiness(lot, completions[lot]))
                .sum();
        double best = 0;
        double step = 1;
        for (int round = 0, vain = 0; round < ROUNDS && best < known && !stopped.getAsBoolean(); round++) {
            double value = alone + valueAt(prices);
            vain = value > best ? 0 : vain + 1;
            step *= vain > 0 && vain % PATIENCE == 0 ? 0.6 : 1;
            best = Math.max(best, value);
            double length = turn(direction, prices);
            for (int machine = 0; machine < paid.length && length > 0; machine++) {
                for (int at = 0; at < priced; at++) {
                    prices[machine][at] = Math.max(
                            0,
                            prices[machine][at]
                                    + step * (1 - MOMENTUM) * (known - value) / length * direction[machine][at]);
                }
            }
        }
        return best;
    }

    /** What the lots pay beyond their lateness alone, less the worth of all cells. */
    private double valueAt(double[][] prices) {
        double value = 0;
        for (int machine = 0; machine < paid.length; machine++) {
            Arrays.fill(demand[machine], 0);
            for (int at = 1; at < cells; at++) {
                paid[machine][at] = paid[machine][at - 1] + (at <= priced ? prices[machine][at - 1] : 0);
            }
            value -= paid[machine][cells - 1];
        }
        for (int[] line : lines) {
            value += buy(line);
        }
        return value;
    }

    /** Turns the direction towards the excess demand, and returns its squared length. */
    private double turn(double[][] direction, double[][] prices) {
        double length = 0;
        for (int machine = 0; machine < paid.length; machine++) {
            for (int at = 0; at < priced; at++) {
                double next = MOMENTUM * direction[machine][at] + (1 - MOMENTUM) * (demand[machine][at] - 1);
                direction[machine][at] = prices[machine][at] == 0 ? Math.max(0, next) : next;
                length += direction[machine][at] * direction[machine][at];
            }
        }
        return length;
    }

    private double tardiness(int lot, long completion) {
        Lot own = model.shop.lots().get(lot);
        return own.weight().doubleValue()
                * (double) Math.max(0, completion - own.due().orElse(completion));
    }

    /** The cheapest way through the grid for one lot. Row i + 1 holds the least cost of having step i done by each cell. */
    private double buy(int[] line) {
        for (int index = 0; index < line.length; index++) {
            double[] before = costs[index];
            double[] row = costs[index + 1];
            Arrays.fill(row, Double.POSITIVE_INFINITY);
            int lag = lagBefore(line, index);
            for (Mode mode : model.options[line[index]]) {
                int length = (int) (mode.ticks() / cell);
                double[] sums = paid[mode.machine()];
                double least = Double.POSITIVE_INFINITY;
                for (int start = firstStart(line[index], lag); start + length < cells; start++) {
                    double cost = before[start - lag] + sums[start + length] - sums[start];
                    least = cost < least ? cost : least;
                    row[start + length] = least < row[start + length] ? least : row[start + length];
                }
            }
        }
        Task last = model.tasks[line[line.length - 1]];
        Lot lot = model.shop.lots().get(last.lot);
        double weight = lot.weight().doubleValue();
        long lateFrom = Math.max(completions[last.lot], lot.due().orElseThrow()) - last.wait;
        double least = Double.POSITIVE_INFINITY;
        int end = 0;
        for (int at = 0; at < cells; at++) {
            double cost = costs[line.length][at] + weight * (double) Math.max(0, at * cell - lateFrom);
            end = cost < least ? at : end;
            least = cost < least ? cost : least;
        }
        book(line, end);
        return least;
    }

    private int firstStart(int task, int lag) {
        return Math.max(lag, (int) Math.min(priced, heads[task] / cell));
    }

    private int lagBefore(int[] line, int index) {
        return index == 0 ? 0 : (int) (model.tasks[line[index - 1]].wait / cell);
    }

    /** Follows the cheapest way back, and adds its cells to the demand. */
    private void book(int[] line, int lastEnd) {
        int end = lastEnd;
        for (int index = line.length - 1; index >= 0; index--) {
            while (end > 0 && costs[index + 1][end - 1] == costs[index + 1][end]) {
                end--;
            }
            int lag = lagBefore(line, index);
            for (Mode mode : model.options[line[index]]) {
                int start = end - (int) (mode.ticks() / cell);
                double[] sums = paid[mode.machine()];
                if (start >= firstStart(line[index], lag)
                        && costs[index][start - lag] + sums[end] - sums[start] == costs[index + 1][end]) {
                    for (int at = start; at < end; at++) {
                        demand[mode.machine()][at]++;
                    }
                    end = start - lag;
                    break;
                }
            }
        }
    }
}
