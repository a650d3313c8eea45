package org.jobshop.engine.mix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.timing.Task;

/**
 * The orders' steps in a linear model: a start for each, with their precedence, pins and deadlines. Each keeps the
 * machine and the length that it has in some schedule, which is exact where times are fixed.
 */
final class OrderSteps {
    private final Backlog backlog;
    private final List<Placement> steps;
    private final List<Variable> variables;
    private final List<Row> rows;
    private final int first;

    /** The steps come each after its predecessors. */
    OrderSteps(Backlog backlog, List<Placement> steps, List<Variable> variables, List<Row> rows) {
        this.backlog = backlog;
        this.steps = steps;
        this.variables = variables;
        this.rows = rows;
        first = variables.size();
        Map<Integer, Integer> byTask = new HashMap<>();
        for (int index = 0; index < steps.size(); index++) {
            Task task = backlog.task(steps.get(index));
            double ready = inUnit(backlog.ready(steps.get(index)));
            variables.add(new Variable("start " + name(index), ready, Double.POSITIVE_INFINITY, false, 0));
            byTask.put(task.id, index);
            for (int before : backlog.model.predecessors.of(task.id)) {
                Integer earlier = byTask.get(before);
                if (earlier != null) {
                    addArc(earlier, index);
                }
            }
        }
    }

    private void addArc(int from, int to) {
        Placement earlier = steps.get(from);
        // Across a transfer, the successor keeps the lead that it had.
        long lag = Math.min(
                earlier.duration() + backlog.task(earlier).wait, steps.get(to).start() - earlier.start());
        rows.add(new Sum()
                .plus(1, start(from))
                .plus(inUnit(lag))
                .plus(-1, start(to))
                .atMost(0, name(from) + " then " + name(to)));
    }

    void addDeadlines() {
        deadlines((excess, name) -> rows.add(excess.atMost(0, name)));
    }

    /** For a model that is only near the truth, and must have a solution: each unit of delay has this price. */
    void addDeadlinesAt(double price) {
        deadlines((excess, name) -> {
            rows.add(excess.plus(-1, variables.size()).atMost(0, name));
            variables.add(Variable.nonNegative("", false, price));
        });
    }

    private void deadlines(BiConsumer<Sum, String> excesses) {
        for (int index = 0; index < steps.size(); index++) {
            Placement step = steps.get(index);
            Task task = backlog.task(step);
            if (task.pinned) {
                excesses.accept(new Sum().plus(1, start(index)).plus(-inUnit(task.pin())), "pin " + name(index));
            }
            if (backlog.isLast(step)) {
                long latestEnd = backlog.deadline(step.lot()) - task.wait;
                excesses.accept(end(index).plus(-inUnit(latestEnd)), "deadline " + name(index));
            }
        }
    }

    Turns.Turn turn(int index) {
        Placement step = steps.get(index);
        return new Turns.Turn(
                backlog.task(step).operation,
                step.machine(),
                backlog.shop.lots().get(step.lot()).family(),
                start(index),
                () -> end(index),
                inUnit(backlog.option(step).setup()),
                0,
                index > 0
                        && steps.get(index - 1).machine() == step.machine()
                        && steps.get(index - 1).start() == step.start()
                        && backlog.option(step).station().fill() != null);
    }

    /** A step's variable. */
    int start(int index) {
        return first + index;
    }

    Sum end(int index) {
        return new Sum().plus(1, start(index)).plus(inUnit(steps.get(index).duration()));
    }

    String name(int index) {
        Placement step = steps.get(index);
        return "order " + backlog.shop.lots().get(step.lot()).name() + " " + (step.step() + 1);
    }

    private double inUnit(long ticks) {
        return (double) ticks / (double) backlog.shop.unit().ticks();
    }
}
