package org.jobshop.dsl.planfile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalInt;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.calendar.ShopHours;

/** Times one step of a plan that the floor has followed, and says how it stands now. */
final class PastTimer {
    /** Enough for the work on the pieces that are left to come out right to the tick. */
    private static final int PIECE_DECIMALS = 15;

    private final Shop shop;
    private final ShopHours hours;
    private final long now;
    private final long then;

    PastTimer(Shop shop, AppliedPlan plan) {
        this.shop = shop;
        now = shop.timeline().now();
        then = plan.now();
        hours = ShopHours.since(
                shop,
                plan.steps().stream()
                        .filter(AppliedPlan.Step::isTimed)
                        .mapToLong(step -> step.at().start())
                        .reduce(0, Math::min));
    }

    /** As planned, unless it is ready later or meets a breakdown that the plan did not allow for. */
    Span run(AppliedPlan.Step step, long ready, long leastEnd) {
        Placement at = step.at();
        long start = ready;
        long end = at.end() + ready - at.start();
        Optional<Alternative> choice = operation(at).on(at.machine());
        if (choice.isPresent() && (ready > at.start() || meetsDowntime(at))) {
            Optional<BigDecimal> left = step.stored().left().filter(any -> ready == at.start());
            Mode mode = left.map(pieces -> Mode.alone(
                            operation(at), at.machine(), 0, shop.work(at.lot(), choice.get(), pieces), hours))
                    .orElseGet(() -> mode(step, choice.get()));
            StepTimer timer = left.isPresent()
                    ? StepTimer.alone(operation(at).withUnbroken(false), mode, then, 0)
                    : StepTimer.alone(operation(at), mode, ready, step.stored().changeover());
            start = step.stored().state() == StoredPlan.State.OPEN ? timer.start : ready;
            end = Math.max(timer.end, at.end());
        }
        return new Span(start, Math.max(end, leastEnd));
    }

    /** In an oven, a step takes as long as its load. */
    private Mode mode(AppliedPlan.Step step, Alternative on) {
        Placement at = step.at();
        long work = work(at, on);
        if (isInOven(at, on)) {
            work = Math.max(
                    work,
                    hours.forWork(operation(at), at.machine()).between(at.start(), at.end())
                            - on.setup()
                            - step.stored().changeover());
        }
        return Mode.alone(operation(at), at.machine(), on.setup(), work, hours);
    }

    private long work(Placement at, Alternative on) {
        return shop.work(at.lot(), on, at.share().orElseGet(() -> pieces(at)));
    }

    private BigDecimal pieces(Placement at) {
        return shop.pieces(at.lot(), at.route(), at.step());
    }

    private boolean isInOven(Placement at, Alternative on) {
        return on.perLot() && shop.machines().get(at.machine()).traits().holds().isPresent();
    }

    /**
     * A started step is timed as if nothing held it up. One that waits for people, for its lot or for the rest of its
     * load gets that time as work, so that it still ends as planned. Empty for any other.
     */
    Optional<Operation> lengthened(AppliedPlan.Step step, Span run) {
        Placement at = step.at();
        Operation operation = operation(at);
        Alternative on = operation.on(at.machine()).orElseThrow();
        boolean mayWait = !at.staff().isEmpty()
                || isInOven(at, on)
                || shop.machines().get(at.machine()).traits().setsUpAhead();
        long work = mayWait && at.share().isEmpty() && step.stored().left().isEmpty() ? work(at, on) : 0;
        if (work == 0) {
            return Optional.empty();
        }
        Mode mode = Mode.alone(operation, at.machine(), on.setup(), work, hours);
        long end = StepTimer.alone(
                        operation.withUnbroken(false),
                        mode,
                        run.from(),
                        step.stored().changeover())
                .end;
        if (end >= run.to()) {
            return Optional.empty();
        }
        Alternative longer =
                on.scaled(BigDecimal.valueOf(work + mode.workHours().between(end, run.to())), BigDecimal.valueOf(work));
        return Optional.of(operation.withAlternatives(operation.alternatives().stream()
                .map(each -> each.equals(on) ? longer : each)
                .toList()));
    }

    /** When the step's machine is free again, after the teardown. */
    long freeAfter(Placement at, long end) {
        return freeAfter(operation(at), at.machine(), end);
    }

    long freeAfter(Operation operation, int machine, long end) {
        return operation.teardown() == 0 || machine == AppliedPlan.GONE
                ? end
                : hours.machine(machine).after(end, operation.teardown());
    }

    private boolean meetsDowntime(Placement at) {
        return meets(shop.machines().get(at.machine()).availability(), at.start(), at.end())
                || shop.usesOn(operation(at), at.machine()).stream()
                        .anyMatch(use ->
                                meets(shop.resources().get(use.resource()).availability(), at.start(), at.end()))
                || at.staff().stream()
                        .anyMatch(stint ->
                                meets(shop.people().get(stint.person()).availability(), stint.from(), stint.to()));
    }

    private static boolean meets(Availability hours, long from, long to) {
        return hours.downtime().stream().anyMatch(down -> down.from() < to && down.to() > from);
    }

    /**
     * For a step that is over, or that runs on a machine that it can still use.
     *
     * @param waiting the pieces of its other shares that have not begun
     */
    StepFact factOf(AppliedPlan.Step step, Span run, BigDecimal waiting) {
        Placement at = step.at();
        Optional<Alternative> choice = operation(at).on(at.machine());
        OptionalInt machine = choice.isPresent() ? OptionalInt.of(at.machine()) : OptionalInt.empty();
        if (run.to() <= now) {
            return new StepFact.Done(at.step(), machine, Optional.of(run));
        }
        Alternative on = choice.orElseThrow();
        boolean counts = !on.perLot() && on.ticks().signum() > 0;
        if (at.share().isPresent() && counts) {
            // What is left of its setup counts as pieces, since a step with pieces left has none.
            BigDecimal left = piecesIn(at, on, run.to()).add(waiting).min(pieces(at));
            return new StepFact.Started(at.step(), machine, run.from(), Optional.of(left));
        }
        Optional<BigDecimal> left = step.stored().left().filter(any -> run.from() == at.start() && then <= now);
        // A time per lot is needed in full from when its pieces were counted.
        return left.isPresent() && !counts && then < now
                ? new StepFact.Started(at.step(), machine, then, Optional.empty())
                : new StepFact.Started(
                        at.step(), machine, run.from(), left.map(pieces -> piecesLeft(at, on, pieces, run.to())));
    }

    private BigDecimal piecesLeft(Placement at, Alternative on, BigDecimal before, long end) {
        BigDecimal most = before.min(pieces(at));
        return then == now
                ? most
                : Optional.of(piecesIn(at, on, end))
                        .filter(left -> left.signum() > 0)
                        .map(most::min)
                        .orElse(most);
    }

    /** Those that can be worked from now until then. */
    private BigDecimal piecesIn(Placement at, Alternative on, long end) {
        return BigDecimal.valueOf(hours.forWork(operation(at), at.machine()).between(now, end))
                .divide(on.ticks(), PIECE_DECIMALS, RoundingMode.UP);
    }

    private Operation operation(Placement at) {
        return shop.operation(at.lot(), at.route(), at.step());
    }
}
