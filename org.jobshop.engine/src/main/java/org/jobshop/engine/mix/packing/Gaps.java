package org.jobshop.engine.mix.packing;

import org.apache.commons.math3.util.FastMath;
import org.jobshop.engine.timing.Holds;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jspecify.annotations.Nullable;

/**
 * Moves steps into the gaps that leave the most slack. In a sweep to earlier times, the steps that have yet to move stand
 * as late as they can, so the room before them is true slack. The same holds the other way round.
 */
final class Gaps {
    /** How much the slack of a step's own lot counts, beside that of its machine. */
    private static final double OWN_LOT = 0.5;

    private final Timetable table;
    private final Fit fit;
    private final StepTimer timer;
    private final double leastSlack;

    // The sweep.
    private int sweep;
    private boolean early;
    private double thrift;

    // The question at hand, and the best answer so far.
    private long ready;
    private long due;
    private double slackToBeat;
    private @Nullable Spot best;
    private int bestGap;
    private double bestCost;
    private double bestSlack;

    Gaps(Timetable table, double leastSlack) {
        this.table = table;
        this.leastSlack = leastSlack;
        fit = new Fit(table);
        timer = fit.timer;
    }

    /** @param byPrice what the price of a machine's time counts, against the logarithm of slack */
    void beginSweep(boolean toEarliest, double byPrice) {
        sweep++;
        early = toEarliest;
        thrift = byPrice;
    }

    boolean hasMoved(Slot slot) {
        return slot.sweep == sweep;
    }

    /** The sweep is past a step, whether it has moved or not. */
    void pass(Slot slot) {
        slot.sweep = sweep;
    }

    /** False if the step, with the work that it has now, fits nowhere. It then stays as it was. */
    boolean move(Slot slot) {
        Spot old = slot.at;
        int index = table.laneOf(slot).indexOf(slot);
        ask(slot.ready(), slot.due(), -1);
        boolean loose = table.lift(slot, index);
        tryGap(slot, slot.options[old.option().index()], index);
        if (loose) {
            tryMachines(slot, early ? old.start() : old.end(), index, true);
        }
        if (!settle(slot)) {
            table.put(slot, old, index);
            slot.slack = 0;
        }
        return best != null;
    }

    /** Takes a step out of its turn to where the sweep has got, if it has more slack there. */
    void jump(Slot slot, long reached) {
        for (Slot other : early ? slot.before : slot.after) {
            if (!hasMoved(other)) {
                return;
            }
        }
        Spot old = slot.at;
        int index = table.laneOf(slot).indexOf(slot);
        ask(slot.ready(), slot.due(), slot.slack);
        if (table.lift(slot, index)) {
            tryMachines(slot, reached, index, false);
        }
        if (!settle(slot)) {
            table.put(slot, old, index);
        }
    }

    /** Puts in a new step, if it fits beyond this instant in the sweep's direction. */
    boolean insert(Slot slot, long from) {
        ask(early ? Math.max(from, slot.ready()) : slot.ready(), early ? slot.due() : Math.min(from, slot.due()), -1);
        tryMachines(slot, early ? due : ready, Task.NONE, true);
        return settle(slot);
    }

    private void ask(long from, long to, double slack) {
        ready = from;
        due = to;
        slackToBeat = slack;
        best = null;
        bestCost = Double.POSITIVE_INFINITY;
    }

    private boolean settle(Slot slot) {
        if (best != null) {
            table.put(slot, best, bestGap);
            slot.slack = bestSlack;
            slot.sweep = sweep;
            if (slot.lot != null) {
                slot.lot.noteMachines();
            }
        }
        return best != null;
    }

    /** Tries the gaps that the sweep has reached, and maybe those behind it, but not the one that the step has left. */
    private void tryMachines(Slot slot, long reached, int left, boolean behind) {
        for (Option option : slot.options) {
            if (slot.lot == null || slot.lot.mayTake(slot, option.index())) {
                Lane lane = table.lanes[option.mode().machine()];
                int front = front(lane, reached);
                int first = early && behind ? lane.gapAt(ready) : front;
                int last = !early && behind ? lane.gapAt(due) : front;
                int skipped = option.index() == slot.at.option().index() ? left : Task.NONE;
                for (int gap = first; gap <= last; gap++) {
                    if (gap != skipped && mayHold(lane, gap, option.mode())) {
                        tryGap(slot, option, gap);
                    }
                }
            }
        }
    }

    private int front(Lane lane, long reached) {
        int front = lane.gapAt(reached);
        while (early && front < lane.size() && hasMoved(lane.get(front))) {
            front++;
        }
        while (!early && front > 0 && hasMoved(lane.get(front - 1))) {
            front--;
        }
        return front;
    }

    /** A quick test. The next step may need no changeover after this one. */
    private boolean mayHold(Lane lane, int gap, Mode mode) {
        long from = Math.max(ready, lane.opens(gap));
        long to = Math.min(due, lane.closes(gap));
        long needed = mode.ticks() - (gap < lane.size() ? lane.get(gap).at.changeover() : 0);
        return to - from >= needed && mode.workHours().between(from, to) >= needed;
    }

    private void tryGap(Slot slot, Option option, int gap) {
        Task task = slot.task;
        Lane lane = table.lanes[option.mode().machine()];
        boolean setsFamily = task.setsFamily(option.mode());
        long changeover = setsFamily ? lane.changeover(gap, task.family) : 0;
        long closes = lane.closes(gap);
        long added = 0;
        int next = setsFamily ? lane.nextToChange(gap) : lane.size();
        if (next < lane.size()) {
            int family = lane.get(next).task.family;
            Spot changed = table.withChangeover(lane, next, table.model.changeover(lane.machine, task.family, family));
            if (changed == null) {
                return;
            }
            closes = next == gap ? changed.start() : closes;
            added = changed.changeover() - lane.changeover(next, family);
        }
        long opens = Math.max(ready, lane.opens(gap));
        if (early
                ? fit.earliest(task, option, changeover, opens, due, closes)
                : fit.latest(task, option, changeover, opens, due, closes)) {
            judge(option, lane, gap, closes, changeover, added);
        }
    }

    /** Keeps the times in the timer if they are the best so far. {@code added} is the next step's further changeover. */
    private void judge(Option option, Lane lane, int gap, long closes, long changeover, long added) {
        OpenHours hours = option.mode().workHours();
        long opens = Math.max(0, lane.opens(gap));
        long end = Math.min(closes, table.horizon);
        double hidden = hiddenSlack(lane, early ? gap : gap - 1);
        double without = hidden + (double) hours.between(opens, Math.min(lane.closes(gap), table.horizon));
        double ofMachine = option.mode().station().outside()
                ? without
                : hidden + (double) (early ? hours.between(timer.machineFree, end) : hours.between(opens, timer.start));
        double ofLot = (double) (early ? hours.between(timer.end, due) : hours.between(ready, timer.start));
        double cost = FastMath.log((without + leastSlack) / (ofMachine + leastSlack))
                - OWN_LOT * FastMath.log(ofLot + leastSlack)
                + thrift
                        * (option.working()
                                + option.preparing() * (double) (option.mode().setup() + changeover + added));
        if (cost >= bestCost) {
            return;
        }
        double slack =
                Math.min(Math.min(ofMachine, ofLot), slackOfClaims(option, Math.max(ready, opens), Math.min(due, end)));
        if (slack > slackToBeat) {
            best = new Spot(option, timer.start, timer.setupEnd, timer.end, timer.machineFree, changeover);
            bestGap = gap;
            bestCost = cost;
            bestSlack = slack;
        }
    }

    /** A neighbour that has moved already could give way again. */
    private double hiddenSlack(Lane lane, int index) {
        return index >= 0 && index < lane.size() && hasMoved(lane.get(index)) ? lane.get(index).slack : 0;
    }

    private double slackOfClaims(Option option, long from, long to) {
        OpenHours hours = option.mode().workHours();
        double slack = Double.POSITIVE_INFINITY;
        for (Option.Claim claim : option.claims()) {
            if (claim.term() == Option.Term.STEP) {
                Holds holds = table.holds[claim.supply()];
                long open = early
                        ? hours.between(timer.end, holds.firstShort(timer.end, to, claim.amount()))
                        : hours.between(holds.freeSince(from, timer.start, claim.amount()), timer.start);
                slack = Math.min(slack, (double) open);
            }
        }
        return slack;
    }
}
