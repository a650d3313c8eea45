package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.mix.Sequence.Step;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.solver.Progress;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Fits a mix's lots in among the orders, none of which may miss its deadline. */
final class Interleaving {
    private final MixLots lots;
    private final Backlog backlog;
    private final List<Placement> orders;
    private final List<BigDecimal> quantities;

    Interleaving(MixLots lots) {
        this.lots = lots;
        backlog = lots.problem().backlog;
        orders = backlog.steps();
        quantities = lots.made();
    }

    /**
     * The schedule that overruns least; empty if the open hours run out.
     *
     * @param alone of the lots without the orders
     */
    Optional<Schedule> schedule(Schedule alone, Run run) {
        Optional<Fitted> best = Fitted.better(timed(inGaps(alone)), timed(last(alone)));
        if (best.filter(Fitted::fits).isEmpty() && !backlog.isLarge()) {
            best = Fitted.better(replanned(run), best);
        }
        return best.map(Fitted::schedule);
    }

    private Optional<Fitted> timed(Sequence sequence) {
        return sequence.timed(lots.problem(), quantities);
    }

    /** The search may move the orders within their deadlines, also to other machines and routes. */
    private Optional<Fitted> replanned(Run run) {
        try {
            Run forDeadlines = run.withObjective(Objective.TARDINESS).withProgress(Progress.NONE);
            return timed(Sequence.of(
                    lots,
                    new Search()
                            .solve(MixSchedule.withDeadlines(lots), forDeadlines)
                            .schedule()));
        } catch (NoPlanException | RefusedException none) {
            return Optional.empty();
        }
    }

    /** Each step comes after all that the orders do on its machine. */
    Sequence last(Schedule alone) {
        return Sequence.of(lots, alone).after(orders);
    }

    /** Goes through the orders' plan, and places each step of the mix as soon as it fits before the next order's. */
    Sequence inGaps(Schedule alone) {
        Sequence own = Sequence.of(lots, alone);
        Board board = new Board(lots, orders);
        // A step that takes stock any sooner than it does alone might take the orders'.
        long[] supplied = new long[board.placed.model.tasks.length];
        for (Placement step : alone.placements()) {
            Task task = board.task(new Step(step.lot(), step.step()));
            supplied[task.id] = task.operation.handling().needs().isEmpty() ? 0 : step.start();
        }
        List<Step> waiting = new ArrayList<>(own.steps());
        List<Step> placed = new ArrayList<>();
        List<Sequence.Booking> bookings = new ArrayList<>();
        for (int next = 0; next < orders.size(); next++) {
            List<Placement> later = orders.subList(next, orders.size());
            for (Step step : List.copyOf(waiting)) {
                Task task = board.task(step);
                if (supplied[task.id] <= later.get(0).start()
                        && IntStream.of(board.placed.model.predecessors.of(task.id))
                                .allMatch(board.placed::isPlaced)
                        && fitsBefore(later, board, task)) {
                    board.place(step);
                    waiting.remove(step);
                    placed.add(step);
                }
            }
            board.place(orders.get(next));
            bookings.add(new Sequence.Booking(placed.size(), orders.get(next)));
        }
        placed.addAll(waiting);
        return new Sequence(own.ways(), placed, bookings);
    }

    private static boolean fitsBefore(List<Placement> later, Board board, Task task) {
        TaskModel model = board.placed.model;
        Mode option = model.options[task.id][0];
        long end = board.placed.probe(task, option);
        long free = board.placed.timer.machineFree;
        for (int next = 0;
                next < later.size()
                        && end < OpenHours.NEVER
                        && !option.station().outside();
                next++) {
            Placement order = later.get(next);
            if (order.machine() == option.machine()) {
                int family = board.task(order).family;
                long more = model.changeover(order.machine(), task.family, family)
                        - model.changeover(order.machine(), board.placed.machineFamily(order.machine()), family);
                return option.setupHours().after(free, Math.max(0, more)) <= order.start();
            }
            if (order.start() < end
                    && share(
                            option.station().uses(), model.shop.usesOn(board.task(order).operation, order.machine()))) {
                return false;
            }
        }
        return end < OpenHours.NEVER;
    }

    private static boolean share(List<Operation.Use> some, List<Operation.Use> others) {
        return some.stream().anyMatch(use -> others.stream().anyMatch(each -> each.resource() == use.resource()));
    }
}
