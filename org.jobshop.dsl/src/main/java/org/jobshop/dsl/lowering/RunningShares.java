package org.jobshop.dsl.lowering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.planfile.SharedShop;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.calendar.ShopHours;

/**
 * A split step that has started on several machines. The engine has one fact for a step, so the share that ends last
 * stands for it, and each other machine is closed until its own share ends.
 */
final class RunningShares {
    private final Shop shop;
    private final ShopHours hours;
    private final int lot;
    private final int route;
    private final StepFact.Started fact;
    private final Operation operation;
    private final BigDecimal all;
    private final List<Share> shares;

    private record Share(int machine, long start, long changeover, BigDecimal pieces) {
        Share plus(BigDecimal more) {
            return new Share(machine, start, changeover, pieces.add(more));
        }
    }

    private RunningShares(SpecIndex index, Shop shop, int lot, StepFact.Started fact, List<Fact> lines) {
        this.shop = shop;
        this.lot = lot;
        this.fact = fact;
        route = shop.routesOf(lot).get(0);
        operation = shop.operation(lot, route, fact.step());
        all = shop.pieces(lot, route, fact.step());
        KnownWork known = KnownWork.of(shop);
        shares = new ArrayList<>();
        for (Fact line : lines) {
            int machine = index.machines().position(line.getMachine());
            long changeover = shop.lots()
                    .get(lot)
                    .family()
                    .map(to -> known.changeover(machine, to))
                    .orElse(0L);
            shares.add(new Share(machine, Times.of(index).tick(((Started) line).getAt()), changeover, BigDecimal.ZERO));
        }
        shares.sort(Comparator.comparingLong(Share::start).thenComparingInt(Share::machine));
        hours = ShopHours.since(shop, shares.get(0).start());
    }

    /** The spec's shop with each such step shared out. */
    static SharedShop lower(SpecIndex index) {
        return index.cached(SharedShop.class, () -> shared(index));
    }

    private static SharedShop shared(SpecIndex index) {
        List<Placement> others = new ArrayList<>();
        Shop shop = ShopLowering.lower(index);
        for (LotIndex lot : ShopLowering.isTimed(index) ? index.lots() : List.<LotIndex>of()) {
            for (int each = 0; each < lot.facts().size(); each++) {
                List<Fact> lines = lot.linesOf(lot.facts().get(each));
                if (lines.size() > 1
                        && shop.lots().get(lot.position()).facts().get(each) instanceof StepFact.Started fact) {
                    SharedShop next = new RunningShares(index, shop, lot.position(), fact, lines).shared();
                    shop = next.shop();
                    others.addAll(next.shares());
                }
            }
        }
        return new SharedShop(shop, others);
    }

    /** So that the step ends soonest. Some share has room for an even part of what remains, so no part is too large. */
    private void divide() {
        BigDecimal open = fact.piecesLeft().orElse(toDo());
        for (int round = 0; open.signum() > 0; round++) {
            // A machine that has begun works at least one piece.
            boolean first = round < shares.size();
            BigDecimal even = open.divide(BigDecimal.valueOf(shares.size()), 0, RoundingMode.DOWN);
            BigDecimal part = (first ? BigDecimal.ONE : even.max(BigDecimal.ONE)).min(open);
            Share taker = first
                    ? shares.get(round)
                    : Collections.min(shares, Comparator.comparingLong(share -> end(share.plus(part))));
            shares.set(shares.indexOf(taker), taker.plus(part));
            open = open.subtract(part);
        }
    }

    /** The pieces that the operation's times are for. */
    private BigDecimal toDo() {
        return operation.first().rest().orElse(all);
    }

    private long end(Share share) {
        Alternative on = operation.on(share.machine()).orElseThrow().withRest(share.pieces(), toDo());
        boolean setsUp = fact.piecesLeft().isEmpty();
        Mode mode = Mode.alone(operation, share.machine(), setsUp ? on.setup() : 0, shop.work(lot, on, all), hours);
        long from = setsUp ? share.start() : shop.timeline().now();
        return StepTimer.alone(operation.withUnbroken(false), mode, from, setsUp ? share.changeover() : 0).end;
    }

    private SharedShop shared() {
        divide();
        Share last = shares.stream()
                .filter(share -> share.pieces().signum() > 0)
                .max(Comparator.comparingLong(this::end))
                .orElseThrow();
        List<Machine> machines = new ArrayList<>(shop.machines());
        List<Placement> others = shares.stream()
                .filter(share -> !share.equals(last))
                .map(share -> new Placement(
                        lot,
                        route,
                        fact.step(),
                        share.machine(),
                        share.start(),
                        Math.max(end(share), shop.timeline().now())))
                .toList();
        others.forEach(share -> machines.set(share.machine(), heldBy(share)));
        Optional<BigDecimal> left = fact.piecesLeft().map(any -> last.pieces());
        List<StepFact> facts = new ArrayList<>(shop.lots().get(lot).facts());
        facts.set(
                facts.indexOf(fact),
                new StepFact.Started(fact.step(), OptionalInt.of(last.machine()), last.start(), left));
        List<Part> parts = new ArrayList<>(shop.parts());
        parts.add(shop.partOf(lot)
                .withStep(
                        route, fact.step(), left.isPresent() ? operation : operation.withRest(last.pieces(), toDo())));
        List<Lot> lots = new ArrayList<>(shop.lots());
        lots.set(lot, lots.get(lot).withFacts(facts).withPart(parts.size() - 1));
        return new SharedShop(
                shop.withParts(parts)
                        .withLots(lots, shop.lotArcs())
                        .withPlant(shop.timeline(), machines, shop.resources()),
                others);
    }

    private Machine heldBy(Placement share) {
        Machine machine = shop.machines().get(share.machine());
        long free = operation.teardown() == 0
                ? share.end()
                : hours.machine(share.machine()).after(share.end(), operation.teardown());
        Machine setUp = machine.withTraits(
                machine.traits().withFamily(shop.lots().get(lot).family().or(machine.traits()::family)));
        return free > share.start()
                ? setUp.withAvailability(machine.availability().alsoDown(new Span(share.start(), free)))
                : setUp;
    }
}
