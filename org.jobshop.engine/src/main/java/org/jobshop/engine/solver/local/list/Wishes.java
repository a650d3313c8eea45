package org.jobshop.engine.solver.local.list;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.solver.local.plan.Dice;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Station;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Wish;

/** The changes of what a task shares with others: an oven's load, a split step's pieces, and its people. */
final class Wishes {
    private final TaskModel model;
    private final TaskOrder order;
    private final Sequence kept;
    private final Turns turns;

    Wishes(TaskModel model, TaskOrder order, Sequence kept, Turns turns) {
        this.model = model;
        this.order = order;
        this.kept = kept;
        this.turns = turns;
    }

    /** Asks for one of the people who could fill a seat. */
    void restaff(int task, Dice dice) {
        Station.Seat[] seats = order.mode(task).station().seats();
        int[] people = seats[dice.below(seats.length)].people();
        int person = people[dice.below(people.length)];
        order.wish(
                task,
                order.wishes[task].withPeople(person == order.wishes[task].person() ? Task.NONE : person, List.of()));
    }

    /** Puts a task into another load, takes it out of its own, or moves its whole load. */
    void reload(int task, Dice dice) {
        int kind = dice.below(6);
        if (kind == 0) {
            List<Wish.Load> others = Stream.of(Wish.Load.values())
                    .filter(load -> load != order.wishes[task].load())
                    .toList();
            order.wish(task, order.wishes[task].withLoad(others.get(dice.below(others.size()))));
            return;
        }
        if (kind == 1) {
            List<Integer> load = loadOf(task);
            int other = turns.neighbour(
                    task,
                    dice.coin() ? 1 : -1,
                    dice.length(1),
                    each -> !load.contains(each)
                            && order.mode(each).machine() == order.mode(task).machine());
            if (other != Task.NONE) {
                List<Integer> passed = loadOf(other);
                boolean sooner = order.positions[other] < order.positions[task];
                gather(load, sooner ? passed.get(0) : passed.get(passed.size() - 1));
            }
            return;
        }
        join(task, kind == 2, dice);
    }

    /** The load then starts where it did, or where the task did. */
    private void join(int task, boolean withItsLoad, Dice dice) {
        List<Integer> own = loadOf(task);
        int option = withItsLoad ? order.options[task] : dice.below(model.options[task].length);
        Mode mode = model.options[task][option];
        int other = turns.neighbour(
                task,
                dice.coin() ? 1 : -1,
                dice.length(1.5),
                each -> !own.contains(each)
                        && model.mayShareLoad(model.tasks[task], mode, model.tasks[each], order.mode(each)));
        if (other == Task.NONE) {
            return;
        }
        List<Integer> load = new ArrayList<>(loadOf(other));
        List<Integer> joining = withItsLoad ? own : List.of(task);
        int anchor = dice.coin() ? load.get(0) : task;
        while (!load.isEmpty() && !fits(load, joining, mode)) {
            int ousted = load.remove(dice.below(load.size()));
            order.wish(ousted, order.wishes[ousted].withLoad(Wish.Load.IF_THERE));
        }
        order.choose(task, option);
        load.addAll(joining);
        gather(load, anchor);
    }

    private boolean fits(List<Integer> load, List<Integer> joining, Mode mode) {
        BigDecimal room =
                model.shop.machines().get(mode.machine()).traits().holds().orElseThrow();
        for (int task : Stream.concat(load.stream(), joining.stream()).toList()) {
            Mode there = model.options[task][model.optionOn(task, mode.machine())];
            room = room.subtract(Objects.requireNonNull(there.station().fill()));
        }
        return room.signum() >= 0;
    }

    /** In their order. */
    private List<Integer> loadOf(int task) {
        int machine = order.mode(task).machine();
        List<Integer> load = new ArrayList<>(List.of(task));
        for (int direction = -1; direction <= 1 && order.mode(task).station().fill() != null; direction += 2) {
            int other =
                    turns.neighbour(task, direction, 1, each -> order.mode(each).machine() == machine);
            while (other != Task.NONE
                    && kept.starts[other] == kept.starts[task]
                    && order.mode(other).station().fill() != null) {
                load.add(direction < 0 ? 0 : load.size(), other);
                other = turns.neighbour(
                        other, direction, 1, each -> order.mode(each).machine() == machine);
            }
        }
        return load;
    }

    /** Makes these tasks one load, just past another task. The longest leads it. */
    private void gather(List<Integer> load, int anchor) {
        List<Integer> sorted = load.stream()
                .sorted(Comparator.comparing(order::mode, Mode.LONGER.reversed()))
                .toList();
        int leader = sorted.get(0);
        if (order.positions[leader] > order.positions[anchor]) {
            order.putBefore(leader, anchor);
        } else {
            order.putBehind(leader, anchor);
        }
        order.wish(leader, order.wishes[leader].withLoad(Wish.Load.IF_THERE));
        for (int index = 1; index < sorted.size(); index++) {
            int task = sorted.get(index);
            order.putNextTo(task, sorted.get(index - 1));
            order.wish(task, order.wishes[task].withLoad(Wish.Load.AWAITED));
        }
    }

    /** Gives one of a split step's further shares other pieces, or none. */
    void resplit(int lead, Dice dice) {
        int[] shares = model.sharesOf(lead);
        int share = shares[dice.below(shares.length)];
        long had = order.wishes[share].pieces();
        long others = IntStream.of(shares)
                        .mapToLong(each -> order.wishes[each].pieces())
                        .sum()
                - had;
        // The first share keeps some.
        long most = model.tasks[lead].pieces.setScale(0, RoundingMode.CEILING).longValue() - 1 - others;
        if (had == 0) {
            begin(share, shares, most, dice);
        } else if (dice.below(4) == 0) {
            give(share, 0);
        } else {
            long step = 1 + (long) (dice.exponential() * (double) most / 12);
            int other = shares[dice.below(shares.length)];
            long taken = other == share ? 0 : Math.min(step, Math.max(0, order.wishes[other].pieces() - 1));
            give(other, order.wishes[other].pieces() - taken);
            give(share, Math.max(0, Math.min(most + taken, had + (taken > 0 ? taken : dice.coin() ? step : -step))));
        }
    }

    /** On a machine that no other share has, mostly with all shares made equal. */
    private void begin(int share, int[] shares, long most, Dice dice) {
        int lead = model.tasks[share].lead;
        int[] working = IntStream.of(shares).filter(turns::works).toArray();
        int[] free = IntStream.range(0, model.options[share].length)
                .filter(option -> option != order.options[lead]
                        && IntStream.of(working).noneMatch(each -> order.options[each] == option))
                .toArray();
        long even = model.tasks[lead].pieces.longValue() / (working.length + 2);
        if (free.length == 0 || (even == 0 && most <= 0)) {
            return;
        }
        if (even > 0 && (most <= 0 || dice.below(3) > 0)) {
            IntStream.of(working).forEach(each -> give(each, even));
            give(share, even);
        } else {
            give(share, dice.between(1, most + 1));
        }
        order.choose(share, free[dice.below(free.length)]);
        order.putNextTo(share, lead);
        if (dice.coin()) {
            turns.queue(share, dice.between(turns.arrival(lead), kept.starts[lead]));
        }
    }

    private void give(int share, long pieces) {
        order.wish(share, order.wishes[share].withPieces(pieces));
    }
}
