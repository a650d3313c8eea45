package org.jobshop.engine.mix.packing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** A lot of the mix in a timetable. Each of its steps has time for its pieces at least. */
final class GrowingLot {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    final Product product;
    /** Each after its predecessors. */
    final List<Slot> slots = new ArrayList<>();

    BigDecimal pieces = BigDecimal.ZERO;
    /** What the steps that are moved now get time for. It becomes the pieces once all have it. */
    BigDecimal aim = BigDecimal.ZERO;
    /** In sweeps. */
    int age;
    /** The share by which it tries to grow while the last room is filled. */
    double stride;

    private final Yard yard;
    /** The product's lots in the timetable, no two of which may have the very same machines. */
    private final List<GrowingLot> siblings;
    /** A hash of its machines. */
    private long way;

    GrowingLot(Yard yard, Product product, int[] tasks, List<GrowingLot> siblings) {
        this.yard = yard;
        this.product = product;
        this.siblings = siblings;
        TaskModel model = yard.model();
        Slot[] byStep = new Slot[tasks.length];
        for (int id : tasks) {
            Slot slot = new Slot(model.tasks[id], new Option[model.options[id].length], this);
            slot.latestEnd = yard.horizon() - slot.task.wait;
            for (int before : model.predecessors.of(id)) {
                if (!model.tasks[before].isShare()) {
                    slot.follow(byStep[model.tasks[before].step]);
                }
            }
            byStep[slot.task.step] = slot;
            slots.add(slot);
        }
    }

    /** Here the lot moves whole and shares no load. Batches and shared loads can only make it quicker. */
    void aimAt(BigDecimal quantity) {
        aim = quantity;
        TaskModel model = yard.model();
        for (Slot slot : slots) {
            Task task = slot.task;
            BigDecimal worked =
                    model.shop.route(task.lot, task.route).pieces(quantity).get(task.step);
            for (int option = 0; option < slot.options.length; option++) {
                Mode mode = model.options[task.id][option];
                long work =
                        model.shop.work(task.lot, task.operation.alternatives().get(option), worked);
                slot.options[option] = yard.supplies()
                        .option(
                                option,
                                mode.inOneGo(work),
                                task.operation.handling().needs(),
                                worked);
            }
        }
    }

    void noteMachines() {
        way = wayWith(slots.get(0), slots.get(0).at.option().index());
    }

    /** Whether it would still differ from its siblings. */
    boolean mayTake(Slot slot, int option) {
        long other = wayWith(slot, option);
        for (int index = 0; index < siblings.size(); index++) {
            if (siblings.get(index).way == other && siblings.get(index) != this) {
                return false;
            }
        }
        return true;
    }

    private long wayWith(Slot changed, int option) {
        long code = 0;
        for (int index = 0; index < slots.size(); index++) {
            Slot slot = slots.get(index);
            code = (code + 2 + (slot == changed ? option : slot.at.option().index())) * MIXER;
        }
        return code;
    }

    /** What its work and materials could earn elsewhere, and its preparation, each times a factor. */
    double price(double ofWork, double ofPreparation) {
        double price = 0;
        for (Slot slot : slots) {
            Spot at = slot.at;
            price += ofWork * at.option().working()
                    + ofPreparation
                            * at.option().preparing()
                            * (double) (at.mode().setup() + at.changeover());
        }
        return price;
    }

    /** How fast the logarithms of its steps' slack fall as its own logarithm rises. */
    double pressure() {
        double pressure = 0;
        for (Slot slot : slots) {
            boolean perLot = slot.task
                    .operation
                    .alternatives()
                    .get(slot.at.option().index())
                    .perLot();
            pressure += perLot ? 0 : (double) slot.at.mode().work() / (slot.slack + yard.leastSlack());
        }
        return pressure;
    }

    /** By how much they would rise without the lot. */
    double burden() {
        double burden = 0;
        for (Slot slot : slots) {
            long held = slot.at.mode().station().outside() ? 0 : slot.at.mode().ticks() + slot.at.changeover();
            burden += FastMath.log1p((double) held / (slot.slack + yard.leastSlack()));
        }
        return burden;
    }
}
