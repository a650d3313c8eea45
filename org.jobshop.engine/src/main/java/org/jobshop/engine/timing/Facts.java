package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jobshop.engine.model.StepState;

/** Times the steps that are done or started. */
final class Facts {
    private Facts() {}

    /** Leaves the times of a done or running task in the timer, and those of its batches but the last in its slots. */
    static void time(TaskModel model, Task task, Mode option, StepTimer timer, long[] times) {
        if (task.state instanceof StepState.Done done) {
            timer.start = done.when().from();
            timer.setupEnd = timer.start;
            timer.end = done.when().to();
            spread(task, task.pieces, timer.start, timer.end, times);
        } else if (task.state instanceof StepState.Running running) {
            long preparation = running.setsUp() ? changeover(model, task) + option.setup() : 0;
            timer.at(task, option, running.from(), preparation, LONG_AGO, times);
            timer.start = running.start();
            timer.setupEnd = running.setsUp() ? timer.setupEnd : timer.start;
            timer.end = Math.max(timer.end, model.shop.timeline().now());
            if (!running.implied()) {
                spread(task, running.piecesDone(), running.start(), running.from(), times);
            }
        }
    }

    /** Leaves in its slots when the batches of a task that was done at an unknown time arrive. */
    static void time(Task task, StepState.Wait wait, long[] times) {
        Arrays.fill(times, task.endSlot + (wait.firstBatchArrived() ? 2 : 1), task.lastSlot + 1, wait.until());
    }

    /** For a running task. */
    static long changeover(TaskModel model, Task task) {
        Mode option = model.options[task.id][0];
        return task.state instanceof StepState.Running running && running.setsUp() && !option.instant()
                ? model.changeovers[option.machine()].between(model.firstFamilies[option.machine()], task.family)
                : 0;
    }

    /** Finishes these first pieces at an even pace. */
    private static void spread(Task task, BigDecimal pieces, long from, long to, long[] times) {
        for (int batch = 1;
                batch < task.batches() && TransferBatches.piecesIn(task, batch).compareTo(pieces) <= 0;
                batch++) {
            BigDecimal ticks = BigDecimal.valueOf(to - from)
                    .multiply(TransferBatches.piecesIn(task, batch))
                    .divide(pieces, 0, RoundingMode.CEILING);
            times[task.endSlot + batch] = from + ticks.longValueExact() + task.wait;
        }
    }
}
