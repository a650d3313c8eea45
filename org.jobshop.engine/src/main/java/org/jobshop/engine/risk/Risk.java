package org.jobshop.engine.risk;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jobshop.engine.Background;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Rerun;
import org.jobshop.engine.timing.Task;

/**
 * When a plan's lots are complete if it is worked off many times with times that vary. One seed gives one result, on
 * any number of threads.
 *
 * @param lots in the shop's order
 * @param assumed whether some step varies by {@link #DEFAULT_VARIATION}, for want of a stated figure
 * @param varies whether any time varies or any machine fails; if not, the one replay is the plan
 */
public record Risk(List<OfLot> lots, int replays, boolean assumed, boolean varies) {
    /** The coefficient of variation of a step about which the spec says nothing. */
    public static final double DEFAULT_VARIATION = 0.2;

    /** The largest variation that may be stated. Beyond it, the replays would miss much of the mean. */
    public static final int MOST_PERCENT = 200;

    private static final int MOST_REPLAYS = 1000;
    private static final int FEWEST_REPLAYS = 20;

    /** The steps of all replays together, which bounds the time and the memory. */
    private static final int BUDGET = 2_000_000;

    /**
     * The completions are ticks that at least 10, 50 and 90 % of the replays keep. One is {@code Schedule.LONG_AGO} if
     * the plan's is, and {@code OpenHours.NEVER} if the calendars end before the work does.
     *
     * @param onTime in percent of the replays; empty with neither a due date nor a deadline
     */
    public record OfLot(OptionalDouble onTime, long p10, long p50, long p90) {
        private static OfLot of(long[] completions, OptionalLong due) {
            Arrays.sort(completions);
            int count = completions.length;
            OptionalDouble onTime = due.stream()
                    .mapToDouble(date -> 100.0
                            * (double) Arrays.stream(completions)
                                    .filter(end -> end <= date)
                                    .count()
                            / count)
                    .findFirst();
            return new OfLot(onTime, completions[count / 10], completions[count / 2], completions[count * 9 / 10]);
        }
    }

    /** For a feasible schedule. */
    public static Risk of(Schedule schedule, long seed, int threads) {
        return of(schedule, seed, threads, () -> false);
    }

    /** Throws a {@code CancellationException} once it is cancelled. */
    public static Risk of(Schedule schedule, long seed, int threads, BooleanSupplier cancelled) {
        int[] all = IntStream.range(0, schedule.shop().lots().size()).toArray();
        return of(schedule, all, Rerun::completions, seed, threads, cancelled);
    }

    /** The same figures for one lot alone, which is then lot 0. They come sooner the earlier it ends. */
    public static Risk ofOnly(int lot, Schedule schedule, long seed, int threads, BooleanSupplier cancelled) {
        return of(
                schedule,
                new int[] {lot},
                (rerun, actual) -> new long[] {rerun.completion(lot, actual)},
                seed,
                threads,
                cancelled);
    }

    private interface Completions {
        long[] in(Rerun rerun, BiFunction<Task, Mode, Mode> actual);
    }

    private static Risk of(
            Schedule schedule, int[] lots, Completions completions, long seed, int threads, BooleanSupplier cancelled) {
        Rerun rerun = new Rerun(schedule);
        int affordable = BUDGET / Math.max(1, rerun.unfinished().size());
        Chance chance =
                new Chance(schedule.shop(), rerun, Math.max(FEWEST_REPLAYS, Math.min(MOST_REPLAYS, affordable)), seed);
        List<long[]> replays = Background.each(chance.replays(), threads, replay -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            return completions.in(rerun, (task, planned) -> chance.actual(task, planned, replay));
        });
        List<OfLot> figures = IntStream.range(0, lots.length)
                .mapToObj(at -> OfLot.of(
                        replays.stream()
                                .mapToLong(ends -> Math.min(NEVER, ends[at]))
                                .toArray(),
                        schedule.shop().lots().get(lots[at]).date()))
                .toList();
        return new Risk(figures, replays.size(), chance.assumed(), chance.varies());
    }

    public OfLot lot(int index) {
        return lots.get(index);
    }
}
