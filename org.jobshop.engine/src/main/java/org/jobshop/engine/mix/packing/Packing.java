package org.jobshop.engine.mix.packing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;

/**
 * Sweeps all steps to their earliest and their latest gaps in turn. That closes idle time and shows each step's slack, by
 * which the {@link Lots} change. A round of sweeps goes from loose lots to tight ones, and each further round loosens the
 * best so far.
 */
public final class Packing {
    /** The work at effort 1 ends after so many moved steps, or so many sweeps. */
    private static final double MOVES = 1e6;

    private static final double SWEEPS = 3000;
    private static final double ROUND = 400;
    /** A further round starts at a stage up to this one. */
    private static final double LATEST_RESTART = 0.6;
    /** The chance that a new lot is tried after a step has moved. */
    private static final double NEW_LOTS = 0.05;

    private final Yard yard;
    private final Timetable table;
    private final Gaps gaps;
    private final Lots lots;
    private final Map<Slot, Placement> orders;
    private final SplittableRandom random;
    private double work;

    public Packing(Yard yard, SplittableRandom random) {
        this.yard = yard;
        this.random = random;
        PartialSchedule facts = new PartialSchedule(yard.model());
        table = new Timetable(facts, yard.supplies().holds(yard.model(), yard.horizon()), yard.horizon());
        orders = new Bookings(yard, facts, table).enter();
        gaps = new Gaps(table, yard.leastSlack());
        lots = new Lots(yard, table, gaps, random);
    }

    /** Ends when {@code progress}, the share of the run that some work uses up, reaches 1. The default work is 1. */
    public Packed pack(DoubleUnaryOperator progress) {
        double best = Double.NEGATIVE_INFINITY;
        Runnable backToBest = () -> {};
        for (double stage = 0; progress.applyAsDouble(work) < 1; stage = random.nextDouble(LATEST_RESTART)) {
            round(stage, progress);
            if (lots.gain() >= best) {
                best = lots.gain();
                Consumer<List<Slot>> times = table.mark(slots());
                Runnable pieces = lots.mark();
                backToBest = () -> {
                    times.accept(slots());
                    pieces.run();
                };
            } else {
                backToBest.run();
            }
            lots.varyCharges();
        }
        return result();
    }

    /** It ends with the run at the latest, and with all steps early. */
    private void round(double first, DoubleUnaryOperator progress) {
        double begun = progress.applyAsDouble(work);
        double stage = first;
        for (int sweeps = 2; stage < 1; sweeps += 2) {
            sweep(false, stage);
            sweep(true, stage);
            double ofRun = begun >= 1 ? 1 : (progress.applyAsDouble(work) - begun) / (1 - begun);
            stage = first + Math.max(sweeps / ROUND, (1 - first) * ofRun);
        }
    }

    private List<Slot> slots() {
        List<Slot> slots = new ArrayList<>(orders.keySet());
        lots.all.forEach(lot -> slots.addAll(lot.slots));
        return slots;
    }

    private void sweep(boolean early, double stage) {
        lots.plan(stage);
        gaps.beginSweep(early, lots.thrift());
        List<Slot> slots = slots();
        slots.sort(Comparator.comparingLong(slot -> early ? slot.at.start() : -slot.at.end()));
        lots.tryNew(early, early ? 0 : yard.horizon());
        for (int turn = 0; turn < slots.size(); turn++) {
            Slot slot = slots.get(turn);
            if (!gaps.hasMoved(slot)) {
                long reached = early ? slot.at.start() : slot.at.end();
                move(slot);
                // Mostly one whose turn comes soon.
                double far = random.nextDouble();
                Slot later = slots.get(turn + (int) (far * far * (slots.size() - turn)));
                if (!later.fixed && !gaps.hasMoved(later)) {
                    gaps.jump(later, reached);
                }
                if (random.nextDouble() < NEW_LOTS) {
                    lots.tryNew(early, reached);
                }
            }
        }
        lots.reachAims();
        work += Math.max(slots.size() / MOVES, 1 / SWEEPS);
    }

    private void move(Slot slot) {
        if (!slot.fixed && !gaps.move(slot) && slot.lot != null && lots.giveUpAim(slot.lot)) {
            gaps.move(slot);
        }
        gaps.pass(slot);
    }

    private Packed result() {
        List<Packed.Lot> packed = lots.all.stream()
                .sorted(Comparator.comparingInt((GrowingLot lot) -> lot.product.sample())
                        .thenComparingLong(lot -> lot.slots.get(0).at.start()))
                .map(lot -> new Packed.Lot(
                        lot.product,
                        lot.pieces,
                        lot.slots.stream()
                                .map(Packing::placement)
                                .sorted(Comparator.comparingInt(Placement::step))
                                .toList()))
                .toList();
        return new Packed(
                packed,
                orders.entrySet().stream()
                        .map(order -> order.getKey().fixed ? order.getValue() : placement(order.getKey()))
                        .toList());
    }

    private static Placement placement(Slot slot) {
        Task task = slot.task;
        return new Placement(task.lot, task.route, task.step, slot.at.mode().machine(), slot.at.start(), slot.at.end());
    }
}
