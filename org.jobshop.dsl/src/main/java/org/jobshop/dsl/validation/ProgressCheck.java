package org.jobshop.dsl.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.index.Link;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.LotLinks;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Done;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.problems.FactProblems;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.model.StepState;
import org.jspecify.annotations.Nullable;

/** Holds the facts against each other: within a lot, on a machine, and between lots. */
final class ProgressCheck {
    private final SpecIndex index;
    private final Work work;
    private final Findings findings;
    private final Map<Integer, Running> runningOn = new HashMap<>();
    private final BitSet begunLots = new BitSet();
    private final BitSet doneLots = new BitSet();

    private record Running(LotIndex lot, int route, int step, Fact fact) {}

    /** A later fact, and whether it needs all of an earlier step's pieces or only some. */
    private record Witness(Fact fact, boolean needsAll) {}

    private ProgressCheck(SpecIndex index, Work work, Findings findings) {
        this.index = index;
        this.work = work;
        this.findings = findings;
    }

    static void run(SpecIndex index, Work work, Findings findings) {
        ProgressCheck check = new ProgressCheck(index, work, findings);
        index.lots().stream()
                .filter(lot -> !work.shop().lots().get(lot.position()).facts().isEmpty())
                .forEach(check::lot);
        if (findings.errors() == 0) {
            check.betweenLots();
        }
    }

    /** Walks the route backwards, handing each step what the facts after it say of it. */
    private void lot(LotIndex lot) {
        int position = lot.position();
        int route = work.shop().routesOf(position).get(0);
        Map<Integer, Fact> facts = new HashMap<>();
        List<StepFact> lowered = work.shop().lots().get(position).facts();
        for (int each = 0; each < lot.facts().size(); each++) {
            facts.put(lowered.get(each).step(), lot.facts().get(each));
        }
        Work.Steps steps = work.steps(position, route);
        Map<Integer, Witness> witnesses = new HashMap<>();
        for (int place = steps.order().size() - 1; place >= 0; place--) {
            int step = steps.order().get(place);
            Witness witness = judge(lot, route, step, facts.get(step), witnesses.get(step));
            if (witness != null) {
                for (int earlier : steps.graph().predecessors(step)) {
                    witnesses.merge(earlier, witness, (one, other) -> one.needsAll() ? one : other);
                }
            }
        }
        lot.rests().stream()
                .filter(Rest::isStopped)
                .filter(rest -> lot.partRoutes()
                        .get(route)
                        .find(rest.getStep())
                        .filter(step -> isDone(position, step))
                        .isPresent())
                .forEach(rest -> findings.add(
                        Place.keyword(rest),
                        FactProblems.stoppedButOver(Place.whole(rest.getStep()).text())));
        begunLots.set(
                position,
                steps.order().stream()
                        .anyMatch(step -> work.state(position, step).begun()));
        doneLots.set(position, steps.order().stream().allMatch(step -> isDone(position, step)));
    }

    /** Returns what the step says of those before it. */
    private @Nullable Witness judge(LotIndex lot, int route, int step, @Nullable Fact fact, @Nullable Witness later) {
        Operation operation = work.shop().operation(lot.position(), route, step);
        boolean over =
                later != null && (later.needsAll() || operation.transfer().isEmpty());
        if (fact == null) {
            return later == null ? null : new Witness(later.fact(), over);
        }
        if (later != null && (fact instanceof Pinned || (fact instanceof Started && over))) {
            contradiction(fact, later.fact());
            return new Witness(later.fact(), over);
        }
        if (work.state(lot.position(), step) instanceof StepState.Running running) {
            for (Fact line : lot.linesOf(fact)) {
                occupy(
                        line.getMachine() == null
                                ? running.machine()
                                : index.machines().position(line.getMachine()),
                        new Running(lot, route, step, line));
            }
            return new Witness(
                    fact, operation.on(running.machine()).orElseThrow().perLot());
        }
        return fact instanceof Done ? new Witness(fact, true) : null;
    }

    private void contradiction(Fact fact, Fact later) {
        Place place = Place.keyword(fact);
        String step = Place.whole(fact.getStep()).text();
        Place other = Place.whole(later.getStep());
        findings.add(
                place,
                later instanceof Done
                        ? FactProblems.beforeDone(step, place.text(), other.text(), other.citedAt(place))
                        : FactProblems.beforeStarted(step, place.text(), other.text(), other.citedAt(place)));
    }

    private void occupy(int machine, Running running) {
        Running first = runningOn.putIfAbsent(machine, running);
        Machine.Traits traits = work.shop().machines().get(machine).traits();
        boolean oven = traits.holds().isPresent();
        if (first != null && !traits.supplier() && !(oven && startOf(first) == startOf(running))) {
            Place place = Place.keyword(running.fact());
            String other = first.lot().label(first.route(), first.step());
            String where = Place.keyword(first.fact()).citedAt(place);
            findings.add(
                    place,
                    oven
                            ? FactProblems.otherLoad(work.machineName(machine), other, where)
                            : FactProblems.machineTaken(work.machineName(machine), other, where));
        }
    }

    private long startOf(Running running) {
        return ((StepState.Running) work.state(running.lot().position(), running.step())).start();
    }

    private boolean isDone(int lot, int step) {
        StepState state = work.state(lot, step);
        return state instanceof StepState.Done || state instanceof StepState.Finished;
    }

    private void betweenLots() {
        Set<LotReference> warned = new HashSet<>();
        for (Link<LotReference> link : LotLinks.of(index)) {
            Optional<LotReference> unfinished =
                    link.left().stream().filter(each -> !isDone(each)).findFirst();
            for (LotReference later : link.right()) {
                if (unfinished.isPresent() && hasBegun(later) && warned.add(later)) {
                    Place place = Place.whole(later);
                    findings.add(
                            place,
                            FactProblems.begunEarly(
                                    place.text(), Place.whole(unfinished.get()).text()));
                }
            }
        }
    }

    private boolean isDone(LotReference reference) {
        LotIndex lot = index.lot(reference.getLot()).orElseThrow();
        return step(lot, reference).map(step -> isDone(lot.position(), step)).orElse(doneLots.get(lot.position()));
    }

    private boolean hasBegun(LotReference reference) {
        LotIndex lot = index.lot(reference.getLot()).orElseThrow();
        return step(lot, reference)
                .map(step -> work.state(lot.position(), step).begun())
                .orElse(begunLots.get(lot.position()));
    }

    /** A lot with facts has one route, and in any other every step is open. */
    private static Optional<Integer> step(LotIndex lot, LotReference reference) {
        return Optional.ofNullable(reference.getStep()).flatMap(lot.routes().get(0)::find);
    }
}
