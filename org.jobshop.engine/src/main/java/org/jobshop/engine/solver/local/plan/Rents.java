package org.jobshop.engine.solver.local.plan;

import java.util.Arrays;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;

/**
 * What a machine's time is worth to the late lots that queue for it later. At booked times nobody gains from a hole, but
 * they do once it is closed, so a trial pays for the changeovers that it adds and is paid for those that it saves.
 */
final class Rents {
    private static final int PERIODS = 32;
    // The share of that worth which counts, since closing a hole does not bring every lot on.
    private static final double TRUST = 0.5;

    private final BookedPlan table;
    /** By machine, at the start of each period and the end of the last: for one open tick. */
    private final double[][] rates;

    private long from;
    private double period;

    Rents(BookedPlan table) {
        this.table = table;
        rates = new double[table.model.machineHours.length][PERIODS + 1];
    }

    /** For the sequence that the plan has just loaded. A lot's slope is shared among its steps by how long they queue. */
    void load(Sequence sequence, Guide guide, long[] completions, long[] dues) {
        from = Math.max(0, table.model.shop.timeline().now());
        period = (double) Math.max(1, Arrays.stream(completions).max().orElse(0) - from) / PERIODS;
        Arrays.stream(rates).forEach(rate -> Arrays.fill(rate, 0));
        double[] queued = new double[completions.length];
        for (int position = 0; position < sequence.size; position++) {
            Task task = table.model.tasks[sequence.order[position]];
            queued[task.lot] += queueing(task);
        }
        for (int position = 0; position < sequence.size; position++) {
            Task task = table.model.tasks[sequence.order[position]];
            double slope = completions[task.lot] > dues[task.lot] ? guide.slope(task.lot, completions[task.lot]) : 0;
            rates[table.mode(task.id).machine()][(int) place(table.lanes.from[task.id])] +=
                    slope * queueing(task) / (1 + queued[task.lot]);
        }
        for (int machine = 0; machine < rates.length; machine++) {
            double stretch = Outlook.stretch(table.model.machineHours[machine]);
            for (int at = PERIODS - 1; at >= 0; at--) {
                rates[machine][at] = stretch * rates[machine][at] + rates[machine][at + 1];
            }
        }
    }

    private double queueing(Task task) {
        Mode mode = table.mode(task.id);
        return mode.station().outside()
                ? 0
                : (double) Math.max(0, table.lanes.from[task.id] - table.arrival(task, mode));
    }

    private double place(long tick) {
        return Math.max(0, Math.min(Math.nextDown((double) PERIODS), (double) (tick - from) / period));
    }

    /** For a task's last booking. */
    double of(int task) {
        return of(table.mode(task), table.lanes.from[task], table.changeovers[task]);
    }

    double of(Mode mode, long start, long changeover) {
        double place = place(start);
        int at = (int) place;
        double[] rate = rates[mode.machine()];
        return (rate[at] + (place - at) * (rate[at + 1] - rate[at])) * TRUST * (double) changeover;
    }
}
