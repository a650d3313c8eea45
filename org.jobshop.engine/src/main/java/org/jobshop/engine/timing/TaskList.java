package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.graph.OperationGraph;

/** Makes a task for each operation of a graph, and gives each its slots. */
final class TaskList {
    private static final StepState UNUSED_SHARE = new StepState.Finished(OptionalInt.empty(), Optional.empty());

    private final Shop shop;
    private final KnownWork known;
    private final Map<String, Integer> families;
    private final IdentityHashMap<Operation, Task.Uses> uses = new IdentityHashMap<>();
    private final List<Task> tasks = new ArrayList<>();
    private int slot;
    private double ticks;

    private TaskList(Shop shop, KnownWork known, Map<String, Integer> families) {
        this.shop = shop;
        this.known = known;
        this.families = families;
    }

    /** The graph is that of the {@link SplitShop}. */
    static Task[] of(Shop shop, OperationGraph graph, KnownWork known, Map<String, Integer> families) {
        TaskList list = new TaskList(shop, known, families);
        for (int first = 0; first < graph.operations(); first = graph.routeEnd(first)) {
            list.addRoute(graph.lot(first), graph.route(first));
        }
        return list.tasks.toArray(Task[]::new);
    }

    static RefusedException tooManyBatches(Shop shop, int lot) {
        return new RefusedException("With lot " + shop.lots().get(lot).name() + ", there are more than "
                + Capacity.MAX_BATCHES + " transfer batches in one step or " + Capacity.MAX_ALL_BATCHES
                + " in all. Use larger batches.");
    }

    private void addRoute(int index, int route) {
        Lot lot = shop.lots().get(index);
        List<BigDecimal> pieces = shop.route(index, route).pieces(lot.quantity());
        int family = lot.family().map(families::get).orElse(Task.NONE);
        int first = tasks.size();
        for (int step : SplitShop.steps(shop.route(index, route))) {
            add(new Task.Origin(tasks.size(), index, route, step, first + step, family, pieces.get(step)), lot);
        }
    }

    private void add(Task.Origin at, Lot lot) {
        Operation operation = shop.operation(at.lot(), at.route(), at.step());
        BigDecimal batches = operation
                .transfer()
                .map(size -> at.pieces().divide(size, 0, RoundingMode.CEILING))
                .orElse(BigDecimal.ONE);
        if (batches.doubleValue() > Capacity.MAX_BATCHES || slot - 2L * at.id() > Capacity.MAX_ALL_BATCHES) {
            throw tooManyBatches(shop, at.lot());
        }
        ticks += longest(operation, at);
        if (ticks > (double) OpenHours.NEVER / 4) {
            throw new RefusedException("With lot " + lot.name() + ", the shop's work passes " + Capacity.MAX_HOURS
                    + " hours. Use smaller times or quantities.");
        }
        StepState state = known.state(at.lot(), at.step());
        long release = Math.max(
                Math.max(0, shop.timeline().now()),
                Math.max(lot.release(), operation.handling().release()));
        Task task = new Task(
                at,
                operation,
                uses.computeIfAbsent(operation, step -> Task.Uses.of(shop, step)),
                at.lead() == at.id() || state instanceof StepState.Open ? state : UNUSED_SHARE,
                release,
                slot,
                batches.intValue());
        tasks.add(task);
        slot = task.lastSlot + 1;
    }

    private double longest(Operation operation, Task.Origin at) {
        double longest = 0;
        for (Alternative each : operation.alternatives()) {
            double times = each.perLot()
                    ? shop.loads(at.lot(), each, at.pieces()).doubleValue()
                    : at.pieces().doubleValue();
            longest = Math.max(longest, (double) each.setup() + each.ticks().doubleValue() * times);
        }
        return longest + (double) operation.waitAfter();
    }
}
