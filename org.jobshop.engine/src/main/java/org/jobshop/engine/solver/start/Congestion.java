package org.jobshop.engine.solver.start;

import java.util.Arrays;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** How long tasks queue for each machine in one schedule. Alternatives share their queue. */
final class Congestion {
    /** The mean ticks from a task's arrival to its start. */
    final double[] waits;

    /** The wait against the machine's mean task: about the length of its queue. Their mean is 1. */
    final double[] prices;

    Congestion(TaskModel model, Sequence sequence) {
        int machines = model.machineHours.length;
        waits = new double[machines];
        prices = new double[machines];
        double[] spans = new double[machines];
        int[] counts = new int[machines];
        for (int position = 0; position < sequence.size; position++) {
            Task task = model.tasks[sequence.order[position]];
            long arrival = model.options[task.id][sequence.options[task.id]].arrival(task, sequence.times);
            for (Mode option : model.options[task.id]) {
                waits[option.machine()] += (double) Math.max(0, sequence.starts[task.id] - arrival);
                spans[option.machine()] += Outlook.span(option);
                counts[option.machine()]++;
            }
        }
        for (int machine = 0; machine < machines; machine++) {
            prices[machine] = (1 + waits[machine]) / (1 + spans[machine]);
            waits[machine] /= Math.max(1, counts[machine]);
        }
        double mean = Arrays.stream(prices).average().orElse(1);
        Arrays.setAll(prices, machine -> prices[machine] / mean);
    }
}
