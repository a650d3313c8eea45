package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.problems.GapProblems;
import org.jobshop.dsl.problems.StepProblems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.LastFamilies;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;

/** What the done and started steps leave open. It is a warning where the plan can be safe, and otherwise an error. */
final class GapCheck {
    private static final int PIECE_DECIMALS = 6;

    private final SpecIndex index;
    private final Work work;
    private final Findings findings;
    private final Shop shop;
    private final Clock clock;

    /** The machines whose family a running step has settled. */
    private final BitSet settled = new BitSet();

    private GapCheck(SpecIndex index, Work work, Findings findings) {
        this.index = index;
        this.work = work;
        this.findings = findings;
        shop = work.shop();
        clock = Clock.of(shop);
    }

    static void run(SpecIndex index, Work work, Findings findings) {
        GapCheck check = new GapCheck(index, work, findings);
        index.lots().stream().filter(lot -> !lot.settling().isEmpty()).forEach(check::lot);
        IntStream.range(0, work.shop().machines().size()).forEach(check::family);
    }

    private void lot(LotIndex lot) {
        for (int step = 0;
                step < work.route(lot.position(), routeOf(lot)).operations().size();
                step++) {
            StepState state = work.state(lot.position(), step);
            if (state.waiting().isPresent()) {
                waiting(lot, step, state.waiting().get());
            } else if (state instanceof StepState.Running running) {
                running(lot, step, running);
            } else if (!state.begun()) {
                within(lot, step);
            }
        }
    }

    private void within(LotIndex lot, int step) {
        OptionalLong within = operation(lot, step).handling().within();
        if (within.isEmpty()) {
            return;
        }
        for (int earlier : work.steps(lot.position(), routeOf(lot)).graph().predecessors(step)) {
            StepState state = work.state(lot.position(), earlier);
            Optional<Long> limit = state instanceof StepState.Done done
                    ? Optional.of(done.when().to() + operation(lot, earlier).waitAfter() + within.getAsLong())
                    : Optional.empty();
            if (state instanceof StepState.Finished
                    || limit.filter(tick -> tick < shop.timeline().now()).isPresent()) {
                findings.add(
                        placeOf(lot, earlier),
                        StepProblems.lapsed(label(lot, step), label(lot, earlier), limit.map(clock::instant)));
            }
        }
    }

    private void waiting(LotIndex lot, int step, StepState.Wait wait) {
        findings.add(
                placeOf(lot, step),
                GapProblems.waitFromNow(
                        label(lot, step),
                        clock.duration(operation(lot, step).waitAfter()),
                        clock.instant(wait.until()),
                        wait.firstBatchArrived()));
    }

    private void running(LotIndex lot, int step, StepState.Running running) {
        if (work.known().isGuess(lot.position(), step)) {
            feeder(lot, step, running);
        }
        if (running.setsUp()) {
            overrun(lot, step, running);
        } else if (shop.lots().get(lot.position()).family().isPresent()) {
            settled.set(running.machine());
        }
    }

    /** A step that may have stood still for batches can take any time. */
    private void overrun(LotIndex lot, int step, StepState.Running running) {
        for (int earlier : work.steps(lot.position(), routeOf(lot)).graph().predecessors(step)) {
            if (operation(lot, earlier).transfer().isPresent()) {
                return;
            }
        }
        long changeover = shop.lots()
                .get(lot.position())
                .family()
                .map(to -> work.known().changeover(running.machine(), to))
                .orElse(0L);
        Alternative choice = operation(lot, step).on(running.machine()).orElseThrow();
        Mode mode = work.mode(lot.position(), routeOf(lot), step, choice);
        // It has started, so it no longer waits for a stretch that is long enough.
        long end = StepTimer.alone(operation(lot, step).withUnbroken(false), mode, running.start(), changeover).end;
        if (end < shop.timeline().now()) {
            findings.add(placeOf(lot, step), GapProblems.shouldHaveEnded(label(lot, step), clock.instant(end)));
        }
    }

    private void feeder(LotIndex lot, int step, StepState.Running running) {
        List<StepFact> facts = shop.lots().get(lot.position()).facts();
        Started started = (Started) IntStream.range(0, facts.size())
                .filter(each -> facts.get(each) instanceof StepFact.Started fact && fact.start() == running.start())
                .mapToObj(lot.facts()::get)
                .findFirst()
                .orElseThrow();
        String where = label(lot, step) + " on " + work.machineName(running.machine()) + " "
                + Place.whole(started.getAt()).text();
        BigDecimal left = piecesLeft(lot, step, running);
        findings.add(
                Place.keyword(started),
                GapProblems.feederInDoubt(
                        label(lot, step),
                        Place.whole(started.getStep()).text(),
                        operation(lot, step).alternatives().stream()
                                .map(each -> work.machineName(each.machine()))
                                .toList(),
                        left.signum() > 0
                                ? "started " + where + " left "
                                        + left.stripTrailingZeros().toPlainString()
                                : "done " + where + " .. "
                                        + clock.written(Math.max(
                                                running.start(), shop.timeline().now()))));
    }

    /** At now, if the step has worked on since its first batch. */
    private BigDecimal piecesLeft(LotIndex lot, int step, StepState.Running running) {
        Alternative choice = operation(lot, step).on(running.machine()).orElseThrow();
        if (choice.ticks().signum() == 0) {
            return BigDecimal.ZERO;
        }
        long worked = work.mode(lot.position(), routeOf(lot), step, choice)
                .workHours()
                .between(running.from(), shop.timeline().now());
        return shop.pieces(lot.position(), routeOf(lot), step)
                .subtract(running.piecesDone())
                .subtract(BigDecimal.valueOf(worked).divide(choice.ticks(), PIECE_DECIMALS, RoundingMode.CEILING));
    }

    private void family(int machine) {
        LastFamilies families = work.known().families();
        if (settled.get(machine) || !families.isInDoubt(machine)) {
            return;
        }
        List<LastFamilies.Visit> visits = families.lastOn(machine);
        LastFamilies.Visit last = visits.get(visits.size() - 1);
        LotIndex lot = index.lots().get(last.lot());
        findings.add(
                placeOf(lot, last.step()),
                GapProblems.familyInDoubt(
                        work.machineName(machine),
                        families.on(machine).stream().map(Names::written).toList(),
                        label(lot, last.step())));
    }

    /** The step in its own fact, or the lot's name where other facts imply it. */
    private Place placeOf(LotIndex lot, int step) {
        List<StepFact> facts = shop.lots().get(lot.position()).facts();
        Optional<Fact> own = IntStream.range(0, lot.facts().size())
                .filter(each -> facts.get(each).step() == step)
                .mapToObj(lot.facts()::get)
                .findFirst();
        return own.map(fact -> Place.whole(fact.getStep())).orElseGet(() -> Place.name(lot.owner()));
    }

    private int routeOf(LotIndex lot) {
        return shop.routesOf(lot.position()).get(0);
    }

    private Operation operation(LotIndex lot, int step) {
        return shop.operation(lot.position(), routeOf(lot), step);
    }

    private String label(LotIndex lot, int step) {
        return lot.partRoutes().get(routeOf(lot)).label(step);
    }
}
