package org.jobshop.engine.solver.local.list;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Station;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Wish;

/** The changes of a task's turn and machine. Times are those of the schedule that is kept. */
final class Turns {
    // So many positions are looked through for a task's neighbours.
    private static final int REACH = 400;

    private final TaskModel model;
    private final TaskOrder order;
    private final Sequence kept;
    private final double span;

    Turns(TaskModel model, TaskOrder order, Sequence kept, double span) {
        this.model = model;
        this.order = order;
        this.kept = kept;
        this.span = span;
    }

    /** The task so many such ones away in a direction, or the farthest that there is; NONE if there is none. */
    int neighbour(int task, int direction, int count, IntPredicate such) {
        int found = Task.NONE;
        int position = order.positions[task] + direction;
        for (int left = count, looked = 0;
                left > 0 && looked < REACH && position >= 0 && position < order.size;
                looked++, position += direction) {
            int other = order.tasks[position];
            if (works(other) && such.test(other)) {
                found = other;
                left--;
            }
        }
        return found;
    }

    boolean works(int task) {
        return !model.tasks[task].isShare() || order.wishes[task].pieces() > 0;
    }

    private IntPredicate on(int machine) {
        return other -> order.mode(other).machine() == machine;
    }

    /** Ahead of, or behind, some of the tasks that it competes with. */
    void overtake(int task, int direction, Dice dice) {
        Station station = order.mode(task).station();
        boolean hasOthers = !station.uses().isEmpty() || model.materialsOf(task).length > 0;
        IntPredicate rivals = station.outside() || (hasOthers && dice.below(3) == 0)
                ? other -> competes(task, other)
                : on(order.mode(task).machine());
        pass(task, neighbour(task, direction, dice.length(1), rivals));
    }

    private void pass(int task, int other) {
        if (other != Task.NONE && order.positions[other] < order.positions[task]) {
            order.putBefore(task, other);
        } else if (other != Task.NONE) {
            order.putBehind(task, other);
        }
    }

    /** For people, a resource or a material. */
    private boolean competes(int task, int other) {
        for (int material : model.materialsOf(task)) {
            for (int its : model.materialsOf(other)) {
                if (material == its) {
                    return true;
                }
            }
        }
        Station own = order.mode(task).station();
        Station its = order.mode(other).station();
        boolean shared = own.seats().length > 0 && its.seats().length > 0;
        for (int use = 0; use < own.uses().size() && !shared; use++) {
            int resource = own.uses().get(use).resource();
            shared = its.uses().stream().anyMatch(each -> each.resource() == resource);
        }
        return shared && kept.end(model.tasks[other]) >= arrival(task);
    }

    long arrival(int task) {
        return Math.min(order.mode(task).arrival(model.tasks[task], kept.times), kept.starts[task]);
    }

    /** Next to a task of its family on its machine, which saves a changeover. */
    void regroup(int task, Dice dice) {
        int family = model.tasks[task].family;
        int other = neighbour(
                task,
                dice.coin() ? 1 : -1,
                dice.length(0.7),
                on(order.mode(task).machine()).and(each -> model.tasks[each].family == family));
        if (other != Task.NONE) {
            order.putNextTo(task, other);
        }
    }

    /** To another of its machines, at about the time that it could start there. */
    void reassign(int task, Dice dice) {
        int count = model.options[task].length;
        long time = dice.between(arrival(task), kept.starts[task] + (long) (dice.coin() ? 0 : span));
        int was = order.mode(task).machine();
        order.choose(task, (order.options[task] + 1 + dice.below(count - 1)) % count);
        int displaced = queue(task, time);
        if (displaced != Task.NONE && dice.below(3) == 0) {
            takeInExchange(displaced, was);
        }
    }

    private void takeInExchange(int task, int machine) {
        for (int option = 0; option < model.options[task].length; option++) {
            if (model.options[task][option].machine() == machine) {
                order.choose(task, option);
                queue(task, kept.starts[task]);
            }
        }
    }

    /** Puts a task ahead of those on its machine that start at a time or later, and behind the others. Returns the first of the former. */
    int queue(int task, long time) {
        IntPredicate there = on(order.mode(task).machine());
        if (order.mode(task).station().outside()) {
            return Task.NONE;
        }
        int later = Task.NONE;
        for (int position = order.positions[task] - 1; position >= 0; position--) {
            int other = order.tasks[position];
            if (there.test(other) && works(other)) {
                if (kept.starts[other] < time) {
                    break;
                }
                later = other;
            }
        }
        if (later != Task.NONE) {
            order.putBefore(task, later);
            return later;
        }
        int next = neighbour(task, 1, 1, there);
        for (; next != Task.NONE && kept.starts[next] < time && order.positions[next] > order.positions[task]; ) {
            int before = order.positions[task];
            order.putBehind(task, next);
            next = order.positions[task] > before && order.positions[task] > order.positions[next]
                    ? neighbour(task, 1, 1, there)
                    : Task.NONE;
        }
        return next;
    }

    /** Moves a task and the rest of its lot sooner. Each step follows the one before more closely than it did, or as closely. */
    void hasten(int task, Dice dice) {
        long gain = (long) (span * 2 * dice.exponential());
        double pace = dice.coin() ? 1 : dice.share();
        int[] steps = stepsOf(task);
        long time = 0;
        for (int index = dice.coin() ? 0 : indexOf(task, steps), first = index; index < steps.length; index++) {
            int step = steps[index];
            time = index == first ? kept.starts[step] - gain : time + waited(steps[index - 1], step, pace);
            if (time < kept.starts[step]) {
                queue(step, Math.max(time, model.tasks[step].earliest));
                order.closeUp(step);
            }
        }
    }

    private long waited(int before, int step, double pace) {
        long end = kept.end(model.tasks[before]);
        return end - kept.starts[before] + (long) (pace * (double) (kept.starts[step] - end));
    }

    /** Moves a task and the rest of its lot later. */
    void defer(int task, Dice dice) {
        long loss = (long) (span * 3 * dice.exponential());
        int[] steps = stepsOf(task);
        for (int index = steps.length - 1, first = dice.coin() ? 0 : indexOf(task, steps); index >= first; index--) {
            queue(steps[index], kept.starts[steps[index]] + loss);
            order.closeUp(steps[index]);
        }
    }

    private static int indexOf(int task, int[] steps) {
        int index = 0;
        while (steps[index] != task) {
            index++;
        }
        return index;
    }

    /** Those of a task's lot that work, in their order. */
    private int[] stepsOf(int task) {
        int lot = model.tasks[task].lot;
        return IntStream.range(model.graph.lotBegin(lot), model.graph.lotEnd(lot))
                .filter(step -> order.has(step) && works(step))
                .map(step -> order.positions[step])
                .sorted()
                .map(position -> order.tasks[position])
                .toArray();
    }

    /** Puts a task's lot on another of its routes, whose steps take the turns of the old ones. */
    void reroute(int task, Dice dice) {
        int lot = model.tasks[task].lot;
        List<Integer> routes = model.shop.routesOf(lot);
        int route = routes.get(
                (routes.indexOf(model.tasks[task].route) + 1 + dice.below(routes.size() - 1)) % routes.size());
        int[] old = IntStream.range(model.graph.lotBegin(lot), model.graph.lotEnd(lot))
                .filter(order::has)
                .toArray();
        int[] turns =
                IntStream.of(old).map(step -> order.positions[step]).sorted().toArray();
        IntStream.of(old).forEach(order::remove);
        int[] steps = IntStream.of(model.open)
                .filter(step -> model.tasks[step].lot == lot && model.tasks[step].route == route)
                .toArray();
        for (int index = 0; index < steps.length; index++) {
            order.insert(
                    steps[index],
                    dice.below(model.options[steps[index]].length),
                    turns[index * turns.length / steps.length]);
            order.wish(steps[index], Wish.NOTHING);
        }
    }

    /** Sorts the tasks by their starts, as far as that changes no machine's order. Tied ones stay together. */
    void tidy() {
        long[] keys = new long[model.tasks.length];
        for (int position = 0; position < order.size; position++) {
            int task = order.tasks[position];
            keys[task] = works(task) ? kept.starts[task] : keys[model.tasks[task].lead];
            for (int before : model.predecessors.of(task)) {
                keys[task] = order.has(before) && model.isTied(before, task)
                        ? Math.min(keys[task], keys[before])
                        : keys[task];
            }
            int place = position;
            int soonest = order.soonest(task);
            while (place > soonest
                    && keys[order.tasks[place - 1]] > keys[task]
                    && !isAhead(order.tasks[place - 1], task)) {
                place--;
            }
            order.shift(task, place);
        }
    }

    private boolean isAhead(int other, int task) {
        Mode mode = order.mode(task);
        return works(task)
                && works(other)
                && !mode.station().outside()
                && order.mode(other).machine() == mode.machine();
    }
}
