package org.jobshop.engine.limits;

import java.math.BigDecimal;
import java.util.List;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Support;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/**
 * What is left of one step, on one machine.
 *
 * @param ready the latest of {@code now}, its releases and its pin
 * @param unbroken whether it has yet to find a stretch that holds it
 * @param share of its machine that it takes: less than 1 in an oven's load, and 0 at a supplier
 */
record Task(Operation operation, Mode mode, long ready, boolean unbroken, double share) {
    static final Support SUPPORT = new Support(
            "The control limits",
            Feature.and(
                    Trait.withFeatures(Feature.FIXED_TIMES),
                    Feature.UNBROKEN,
                    Feature.TEARDOWNS,
                    Feature.MACHINE_USES,
                    Feature.MACHINE_FAMILIES,
                    Feature.YIELDS,
                    Feature.DEADLINES),
            "Work them out in a copy of the spec without that.");

    /** One for each machine that the step may take; none if it is done. */
    static List<Task> choices(int lot, Operation operation, BigDecimal pieces, StepState state, ShopHours hours) {
        Shop shop = hours.shop();
        long now = shop.timeline().now();
        long ready = Math.max(
                now,
                Math.max(shop.lots().get(lot).release(), operation.handling().release()));
        if (state instanceof StepState.Running running) {
            Alternative chosen = operation.on(running.machine()).orElseThrow();
            long toWork = shop.work(lot, chosen, chosen.perLot() ? pieces : pieces.subtract(running.piecesDone()));
            return List.of(open(lot, operation, pieces, chosen, now, hours).leftOf(running, toWork, hours));
        }
        if (state instanceof StepState.Pinned pinned) {
            Alternative chosen = operation.on(pinned.machine()).orElseThrow();
            return List.of(open(lot, operation, pieces, chosen, Math.max(ready, pinned.start()), hours));
        }
        return state.begun()
                ? List.of()
                : operation.alternatives().stream()
                        .map(alternative -> open(lot, operation, pieces, alternative, ready, hours))
                        .toList();
    }

    private static Task open(
            int lot, Operation operation, BigDecimal pieces, Alternative alternative, long ready, ShopHours hours) {
        Shop shop = hours.shop();
        Machine.Traits traits = shop.machines().get(alternative.machine()).traits();
        Mode mode = Mode.alone(
                operation, alternative.machine(), alternative.setup(), shop.work(lot, alternative, pieces), hours);
        double share = shop.fill(lot, alternative, pieces)
                .map(fill -> Math.min(
                        1, fill.doubleValue() / traits.holds().orElseThrow().doubleValue()))
                .orElse(traits.supplier() ? 0.0 : 1.0);
        return new Task(operation, mode, ready, operation.unbroken(), share);
    }

    private Task leftOf(StepState.Running running, long toWork, ShopHours hours) {
        long toSetUp = running.setsUp() ? setup() : 0;
        long setupLeft = toSetUp - mode.setupHours().between(running.from(), ready);
        long workLeft = toWork - workHours().between(mode.setupHours().after(running.from(), toSetUp), ready);
        Mode left = Mode.alone(operation, machine(), Math.max(0, setupLeft), Math.max(0, workLeft), hours);
        return new Task(operation, left, ready, false, share);
    }

    int machine() {
        return mode.machine();
    }

    long setup() {
        return mode.setup();
    }

    OpenHours workHours() {
        return mode.workHours();
    }

    long ticks() {
        return mode.ticks() + operation.teardown();
    }

    /** The ticks that it takes of its machine's time. */
    long load() {
        return share == 1 ? ticks() : Math.round(share * (double) ticks());
    }

    /** When it ends if nothing but closed hours holds it up from this instant on. */
    long end(long from, long changeover) {
        long start = Math.max(from, ready);
        StepTimer timed = StepTimer.alone(operation.withUnbroken(unbroken), mode, start, changeover);
        long end = Math.max(timed.end, timed.machineFree);
        return end < OpenHours.NEVER
                ? end
                : after(workHours(), after(mode.setupHours(), start, changeover + setup()), mode.work());
    }

    /** Hours that run out stop the clock at their last close. */
    static long after(OpenHours hours, long from, long ticks) {
        long end = hours.after(from, ticks);
        return end < OpenHours.NEVER ? end : Math.max(from, hours.settled());
    }
}
