package org.jobshop.engine.mix.packing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.timing.Holds;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;
import org.jspecify.annotations.Nullable;

/**
 * Steps with times that keep the shop's rules, of which any can be taken out and put into any gap. A step may have more
 * time than it needs, so the shop's own timing of the same order ends no step later.
 */
final class Timetable {
    final TaskModel model;
    final Lane[] lanes;
    final Holds[] holds;

    /** No step of the mix ends later. */
    final long horizon;

    Timetable(PartialSchedule facts, Holds[] holds, long horizon) {
        model = facts.model;
        lanes = IntStream.range(0, model.machineHours.length)
                .mapToObj(machine -> new Lane(facts, machine))
                .toArray(Lane[]::new);
        this.holds = holds;
        this.horizon = horizon;
    }

    /** Returns what brings back this state, in which these are all the steps, from one in which others are. */
    Consumer<List<Slot>> mark(List<Slot> slots) {
        List<Spot> spots = slots.stream().map(slot -> slot.at).toList();
        List<List<Slot>> turns = Stream.of(lanes).map(Lane::slots).toList();
        return others -> {
            others.forEach(slot -> hold(slot.at, -1));
            for (int index = 0; index < slots.size(); index++) {
                slots.get(index).at = spots.get(index);
                hold(spots.get(index), 1);
            }
            Stream.of(lanes).forEach(lane -> lane.reset(turns.get(lane.machine)));
        };
    }

    Lane laneOf(Slot slot) {
        return lanes[slot.at.mode().machine()];
    }

    /** Puts a step where it is known to fit. */
    void put(Slot slot, Spot spot, int gap) {
        slot.at = spot;
        laneOf(slot).add(gap, slot);
        hold(slot.at, 1);
        if (slot.setsFamily()) {
            mendChangeover(laneOf(slot), gap + 1);
        }
    }

    /**
     * Takes out the step with this index in its lane. False if the next step then has no room for its changeover, so
     * that this one must go back into the same gap.
     */
    boolean lift(Slot slot, int index) {
        laneOf(slot).remove(index);
        hold(slot.at, -1);
        return !slot.setsFamily() || mendChangeover(laneOf(slot), index);
    }

    /** Takes out all these steps, or none. */
    boolean remove(List<Slot> slots) {
        if (slots.isEmpty()) {
            return true;
        }
        Slot last = slots.get(slots.size() - 1);
        int index = laneOf(last).indexOf(last);
        if (lift(last, index) && remove(slots.subList(0, slots.size() - 1))) {
            return true;
        }
        put(last, last.at, index);
        return false;
    }

    void hold(Spot at, int times) {
        for (Option.Claim claim : at.option().claims()) {
            holds[claim.supply()].take(at.start(), claim.until(at.setupEnd(), at.end()), times * claim.amount());
        }
    }

    private boolean mendChangeover(Lane lane, int gap) {
        int index = lane.nextToChange(gap);
        if (index == lane.size()) {
            return true;
        }
        Slot next = lane.get(index);
        Spot spot = withChangeover(lane, index, lane.changeover(index, next.task.family));
        if (spot != null && spot.changeover() != next.at.changeover()) {
            hold(next.at, -1);
            next.at = spot;
            hold(next.at, 1);
        }
        return spot != null;
    }

    /** A step's times with another changeover, for which its start moves; null if there is no room. */
    @Nullable
    Spot withChangeover(Lane lane, int index, long changeover) {
        Slot slot = lane.get(index);
        Spot at = slot.at;
        if (changeover == at.changeover() || slot.fixed || slot.task.operation.unbroken()) {
            return changeover <= at.changeover() ? at : null;
        }
        long preparation = changeover + at.mode().setup();
        long start = at.mode().setupHours().before(at.setupEnd(), preparation);
        if (start < Math.max(lane.opens(index), slot.ready())
                || at.mode().setupHours().between(start, at.setupEnd()) < preparation) {
            return null;
        }
        for (Option.Claim claim : at.option().claims()) {
            if (holds[claim.supply()].firstShort(start, at.start(), claim.amount()) < at.start()) {
                return null;
            }
        }
        return at.preparing(start, changeover);
    }
}
