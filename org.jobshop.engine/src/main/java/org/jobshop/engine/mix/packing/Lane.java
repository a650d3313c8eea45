package org.jobshop.engine.mix.packing;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/** One machine's steps in their turn. Gap 0 lies before the first. A supplier is never busy, so its lane stays empty. */
final class Lane {
    final int machine;
    private final TaskModel model;
    private final boolean outside;
    private final long ready;
    private final int firstFamily;
    private final List<Slot> slots = new ArrayList<>();

    Lane(PartialSchedule facts, int machine) {
        this.machine = machine;
        model = facts.model;
        outside = model.shop.machines().get(machine).traits().supplier();
        ready = facts.machineFree(machine);
        firstFamily = facts.machineFamily(machine);
    }

    int size() {
        return slots.size();
    }

    Slot get(int index) {
        return slots.get(index);
    }

    void add(int gap, Slot slot) {
        if (!outside) {
            slots.add(gap, slot);
        }
    }

    void remove(int index) {
        if (!outside) {
            slots.remove(index);
        }
    }

    List<Slot> slots() {
        return List.copyOf(slots);
    }

    void reset(List<Slot> others) {
        slots.clear();
        slots.addAll(others);
    }

    int indexOf(Slot slot) {
        int index = gapAt(slot.at.start());
        while (!outside && slots.get(index) != slot) {
            index++;
        }
        return index;
    }

    /** The first gap that does not close before this instant. */
    int gapAt(long tick) {
        int low = 0;
        int high = slots.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slots.get(middle).at.start() < tick) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    long opens(int gap) {
        return gap == 0 ? ready : slots.get(gap - 1).at.free();
    }

    long closes(int gap) {
        return gap == slots.size() ? OpenHours.NEVER : slots.get(gap).at.start();
    }

    /** The index of the step whose changeover depends on what stands in a gap; the size if there is none. */
    int nextToChange(int gap) {
        int index = model.hasChangeovers(machine) ? Math.min(gap, slots.size()) : slots.size();
        while (index < slots.size() && !slots.get(index).setsFamily()) {
            index++;
        }
        return index;
    }

    /** What a step of this family needs in a gap. */
    long changeover(int gap, int family) {
        if (!model.hasChangeovers(machine)) {
            return 0;
        }
        int index = gap - 1;
        while (index >= 0 && !slots.get(index).setsFamily()) {
            index--;
        }
        return model.changeover(machine, index < 0 ? firstFamily : slots.get(index).task.family, family);
    }
}
