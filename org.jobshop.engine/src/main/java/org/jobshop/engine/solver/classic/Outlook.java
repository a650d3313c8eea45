package org.jobshop.engine.solver.classic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/** What lies ahead of each task that has not begun, as the dispatching rules see it. Times are in ticks. */
public final class Outlook {
    private static final long WEEK = 7 * 24 * Unit.HOURS.ticks();
    // Keeps the logarithm of a weight finite.
    private static final double LEAST_WEIGHT = 1e-9;
    private static final double FIRMNESS = 100;

    /** The mean elapsed time of a task, closed hours included; at least 1. */
    public final double meanSpan;

    /** The earliest due date among the task's lot and those that wait for it. Without any, it is past all the work. */
    final double[] due;

    /** The longest chain of work and waits that begins with the task. */
    final double[] workLeft;

    /** The same in elapsed time, closed hours included. */
    final double[] spanLeft;
    /** When the task must start to keep the pins after it; infinite if there are none. */
    final double[] pinDeadline;

    private final TaskModel model;
    private final double[] weight;
    private final double[] spans;
    private final double undated;
    /** The weight of a lot with a deadline. */
    private final double firm;

    public Outlook(TaskModel model) {
        this.model = model;
        int count = model.tasks.length;

        spans = new double[count];
        double total = 0;
        for (int id : model.open) {

            spans[id] = Arrays.stream(model.options[id])
                    .mapToDouble(Outlook::span)
                    .min()
                    .orElse(0);
            total += spans[id];
        }
        meanSpan = Math.max(1, total / Math.max(1, model.open.length));
        undated = 4 * total
                + (double) model.shop.lots().stream()
                        .mapToLong(lot -> lot.due().orElse(0))
                        .max()
                        .orElse(0);
        firm = FIRMNESS
                * Math.max(
                        1,
                        model.shop.lots().stream()
                                .mapToDouble(lot -> lot.weight().doubleValue())
                                .max()
                                .orElse(1));
        due = new double[count];
        weight = new double[count];
        workLeft = new double[count];
        spanLeft = new double[count];
        pinDeadline = new double[count];
        for (int rank = model.open.length - 1; rank >= 0; rank--) {
            lookAhead(model.tasks[model.open[rank]]);
        }
    }

    /** An option's time, stretched by the share of an ordinary week that is closed. */
    public static double span(Mode option) {
        return (double) option.ticks() * stretch(option.workHours());
    }

    /** The elapsed ticks in which these hours give one open tick, in an ordinary week. */
    public static double stretch(OpenHours hours) {
        long from = Math.max(0, hours.settled());
        long open = hours.between(from, from + WEEK);
        return open == 0 ? 1 : (double) WEEK / (double) open;
    }

    private void lookAhead(Task task) {
        int id = task.id;
        Lot lot = model.shop.lots().get(task.lot);
        double wait = (double) task.wait;
        due[id] = dueOf(task);
        weight[id] = lot.deadline().isPresent()
                ? firm
                : Math.max(LEAST_WEIGHT, lot.weight().doubleValue());
        pinDeadline[id] = task.pinned ? (double) task.pin() : Double.POSITIVE_INFINITY;
        double later = 0;
        for (int next : model.successors.of(id)) {
            if (due[next] < due[id] || (due[next] == due[id] && weight[next] > weight[id])) {
                due[id] = due[next];
                weight[id] = weight[next];
            }
            later = Math.max(later, workLeft[next]);
            spanLeft[id] = Math.max(spanLeft[id], spanLeft[next]);
            pinDeadline[id] = Math.min(pinDeadline[id], pinDeadline[next] - wait - spans[id]);
        }
        workLeft[id] = (double) model.leastTicks(id) + wait + later;
        spanLeft[id] += spans[id] + wait;
    }

    private double dueOf(Task task) {
        Lot lot = model.shop.lots().get(task.lot);
        return Math.min(
                (double) lot.deadline().orElse(Long.MAX_VALUE),
                lot.due().isPresent() ? (double) lot.due().getAsLong() : undated);
    }

    /** A task's least elapsed time. */
    public double span(int task) {
        return spans[task];
    }

    /** The weight of the lot whose due date counts for a task. */
    public double weight(int task) {
        return weight[task];
    }

    /** When each task must start to keep the due dates and pins, if every later task first queues for this long. */
    public double[] latestStarts(IntToDoubleFunction queueing) {
        double[] starts = new double[spans.length];
        for (int rank = model.open.length - 1; rank >= 0; rank--) {
            Task task = model.tasks[model.open[rank]];
            double end = dueOf(task);
            for (int arc = model.successors.begin(task.id); arc < model.successors.end(task.id); arc++) {
                int next = model.successors.at(arc);
                end = Math.min(end, starts[next] - queueing.applyAsDouble(next));
            }
            starts[task.id] = task.pinned ? (double) task.pin() : end - (double) task.wait - spans[task.id];
        }
        return starts;
    }

    /** Whether a task is pinned, or comes before one that is. */
    public boolean leadsToPin(int task) {
        return pinDeadline[task] < Double.POSITIVE_INFINITY;
    }
}
