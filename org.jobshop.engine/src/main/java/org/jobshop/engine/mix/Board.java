package org.jobshop.engine.mix;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.Transcript;
import org.jobshop.engine.timing.Wish;

/** Times the steps of a mix's lots among those of the orders, which keep their machines, shares, loads and people. */
final class Board {
    final PartialSchedule placed;

    private final TaskModel model;
    private final Transcript orders;
    private final Backlog backlog;
    private final int lots;

    /** @param steps of the orders, with the backlog's numbers for their lots */
    Board(MixLots mix, List<Placement> steps) {
        backlog = mix.problem().backlog;
        model = TaskModel.of(MixSchedule.withOrders(mix, steps));
        lots = model.lots() - backlog.shop.lots().size();
        placed = new PartialSchedule(model);
        orders = new Transcript(model, Backlog.shifted(steps, lots));
        System.arraycopy(orders.wishes, 0, placed.placed.wishes, 0, orders.wishes.length);
    }

    Task task(Sequence.Step step) {
        return model.tasks[model.graph.lotBegin(step.lot()) + step.step()];
    }

    Task task(Placement order) {
        return orders.taskOf(order.withLot(lots + order.lot())).orElseThrow();
    }

    void place(Sequence.Step step) {
        Task task = task(step);
        if (step.joinsLoad() && model.isCoupled()) {
            placed.placed.wishes[task.id] = Wish.NOTHING.withLoad(Wish.Load.AWAITED);
        }
        placed.place(task, 0);
    }

    void place(Placement order) {
        Task task = task(order);
        if (backlog.isLarge() && model.isCoupled()) {
            // A step that starts sooner may take the people, the load or the stock of another, and make that late.
            placed.placed.wishes[task.id] = placed.placed.wishes[task.id].withNotBefore(order.start());
        }
        placed.place(task, model.optionOn(task.id, order.machine()));
        for (int share : model.sharesOf(task.id)) {
            if (orders.placementOf(model.tasks[share]).isEmpty()) {
                placed.place(model.tasks[share], 0);
            }
        }
    }

    /** Empty if a step breaks a rule or fits nowhere, or an order suffers. */
    Optional<Schedule> schedule() {
        boolean delays = IntStream.range(lots, model.lots())
                .anyMatch(lot -> placed.completion(lot) > backlog.deadline(lot - lots));
        return placed.faults() > 0 || delays ? Optional.empty() : Optional.of(placed.schedule());
    }
}
