package org.jobshop.engine.solver.bounds;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.graph.Durations;

/** The bounds of any shop on all three objectives. Those on lateness are worked out when they are first asked for. */
public final class ShopBounds {
    // Sums of doubles, and of times that are each rounded to nine decimals, are out by less than this share.
    private static final double ROUNDING = 1e-11;
    private static final double DECIMALS = 1e-9;

    private final TaskModel model;
    private final Relaxation relaxed;
    private final Optional<UnavoidableWork> work;
    private long makespan;
    private double tardiness = -1;
    private double lateLots = -1;

    private ShopBounds(TaskModel model) {
        this.model = model;
        PartialSchedule board = new PartialSchedule(model);
        relaxed = new Relaxation(board).compute(0);
        makespan = Math.max(0, Arrays.stream(relaxed.completions).max().orElse(0));
        Extent lots = Extent.ofLots(model.shop);
        work = allowsPlan() ? Optional.of(new UnavoidableWork(board, relaxed)) : Optional.empty();
        makespan = Math.max(
                makespan, work.map(known -> new CapacityBound(known).makespan()).orElse(0L));
        if (lots.usesOnly(LowerBounds.HANDLED)) {
            makespan = Math.max(makespan, LowerBounds.makespan(model.graph));
        } else if (lots.usesOnly(Feature.FIXED_TIMES)) {
            makespan = LowerBounds.withSharedLoad(makespan, new Durations(model.graph));
        }
    }

    public static ShopBounds of(TaskModel model) {
        return new ShopBounds(model);
    }

    /** In ticks; NEVER when it is plain that no plan exists. */
    public long makespan() {
        return makespan;
    }

    /** By lot: the soonest that it can be complete. */
    public long[] completions() {
        return relaxed.completions.clone();
    }

    public boolean allowsPlan() {
        return makespan < NEVER;
    }

    /** In weighted ticks for the tardiness and in weighted lots for the late ones; 0 for the makespan. */
    public double lateness(Objective objective) {
        if (tardiness < 0) {
            Optional<QueueBound> queues = work.map(known -> new QueueBound(known, relaxed.completions));
            tardiness = alone(Objective.TARDINESS)
                    + queues.map(QueueBound::tardiness).orElse(0.0);
            lateLots = alone(Objective.LATE) + queues.map(QueueBound::lateLots).orElse(0.0);
        }
        return switch (objective) {
            case MAKESPAN -> 0;
            case TARDINESS -> tardiness;
            case LATE -> lateLots;
        };
    }

    private double alone(Objective objective) {
        double sum = 0;
        for (int index = 0; index < model.lots(); index++) {
            Lot lot = model.shop.lots().get(index);
            long late = Math.max(0, relaxed.completions[index] - lot.due().orElse(NEVER));
            sum += lot.weight().doubleValue() * (double) (objective == Objective.LATE ? Long.signum(late) : late);
        }
        return sum;
    }

    /** Takes a bound on the makespan that a search has proved. */
    public ShopBounds raisedTo(long proved) {
        makespan = Math.max(makespan, proved);
        return this;
    }

    /** Spends some more work on the bound on the tardiness, given the value and the makespan of any feasible schedule. */
    public void tighten(double knownTardiness, long itsMakespan, BooleanSupplier stopped) {
        if (lateness(Objective.TARDINESS) < knownTardiness) {
            long grain = grain();
            double priced = PriceBound.of(model, relaxed, knownTardiness, itsMakespan, grain, stopped) * (1 - DECIMALS);
            // With whole times and weights, so is the least tardiness.
            boolean whole = Extent.ofLots(model.shop).usesOnly(Feature.FIXED_TIMES)
                    && model.shop.lots().stream()
                            .allMatch(lot -> lot.weight().stripTrailingZeros().scale() <= 0);
            tardiness = Math.max(
                    tardiness, whole ? Math.ceil(priced / (double) grain) * (double) grain : Math.floor(priced));
        }
    }

    /** The most ticks that divide every time, wait, release and due date. */
    private long grain() {
        LongStream steps = Stream.of(model.tasks)
                .flatMapToLong(task -> LongStream.concat(
                        LongStream.of(task.earliest, task.wait),
                        Stream.of(model.options[task.id]).mapToLong(Mode::ticks)));
        LongStream dues = model.shop.lots().stream().flatMapToLong(lot -> lot.due().stream());
        return Math.max(1, LongStream.concat(steps, dues).map(Math::abs).reduce(0, ArithmeticUtils::gcd));
    }

    public Solution with(Schedule schedule) {
        long[] completions = schedule.completions();
        return new Solution(
                schedule, makespan, shown(Objective.TARDINESS, completions), shown(Objective.LATE, completions));
    }

    /** A bound that only rounding keeps from the schedule's value is that value. */
    private BigDecimal shown(Objective objective, long[] completions) {
        BigDecimal value = objective.valueOf(model.shop, completions);
        double bound = lateness(objective)
                / (objective == Objective.LATE ? 1 : (double) model.shop.unit().ticks());
        double weights = model.shop.lots().stream()
                .mapToDouble(lot -> lot.weight().doubleValue())
                .sum();
        if (Math.abs(value.doubleValue() - bound)
                <= ROUNDING * bound + (objective == Objective.LATE ? 0 : DECIMALS * weights)) {
            return value;
        }
        BigDecimal rounded =
                BigDecimal.valueOf(bound).setScale(9, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.setScale(Math.max(0, rounded.scale()), RoundingMode.UNNECESSARY);
    }
}
