package org.jobshop.engine.mix;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.PlantOracle;
import org.jobshop.testing.RandomPlants;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;

/** Mixes beside random orders, against the orders' own plan and against the oracle. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@Slow
class MixBesideOrdersPropertiesTest {
    private static final int MOST_PIECES = 8;
    private static final Run RUN =
            Run.standard().withStop(StopRule.effort(0.01)).withThreads(1);

    private static Optional<Schedule> plan(Shop shop) {
        try {
            return Optional.of(new Search()
                    .solve(shop, RUN.withObjective(Objective.TARDINESS))
                    .schedule());
        } catch (NoPlanException none) {
            return Optional.empty();
        }
    }

    private static ProductMix chooser(Schedule plan, boolean whole) {
        return new ProductMix(
                Backlog.of(plan.shop(), orders -> plan),
                Mixes.request(MixGoal.PROFIT, whole),
                Optional.empty(),
                new Search());
    }

    private static long deadline(Schedule plan, int order) {
        long horizon = plan.shop().timeline().horizon().orElseThrow();
        long promised = Math.min(horizon, plan.shop().lots().get(order).due().orElse(horizon));
        return Math.max(promised, plan.completions()[order]);
    }

    /** Every piece earns 1. */
    private static Shop forSale(Shop shop, int hours) {
        List<Part> parts = shop.parts().stream()
                .map(part -> new Part(
                        part.number(),
                        part.name(),
                        part.routes().stream()
                                .map(route -> new Route(
                                        route.name(),
                                        route.operations(),
                                        route.arcs(),
                                        BigDecimal.ONE,
                                        BigDecimal.ZERO))
                                .toList(),
                        part.quantity(),
                        new Part.Demand(BigDecimal.ZERO, Optional.of(BigDecimal.TEN)),
                        shop.lots().get(shop.parts().indexOf(part)).family()))
                .toList();
        return new Shop(
                "",
                Mixes.withHorizon(shop.timeline(), hours * Unit.HOURS.ticks()),
                shop.machines(),
                shop.resources(),
                parts,
                shop.lots(),
                shop.lotArcs(),
                true);
    }

    @Property(tries = 10, seed = "61")
    void noMethodDelaysAnOrderOrBeatsTheBound(@ForAll long seed) {
        Random random = new Random(seed);
        Optional<Schedule> plan = plan(forSale(RandomPlants.tiny(seed), 10 + random.nextInt(100)));
        Assume.that(plan.isPresent());
        ProductMix chooser = chooser(plan.get(), random.nextBoolean());
        Mix best = chooser.solve(MixMethod.BEST, RUN);
        for (Mix mix : List.of(best, chooser.solve(MixMethod.LP, RUN), chooser.solve(MixMethod.DERATED, RUN))) {
            Schedule schedule = mix.solution().schedule();
            assertThat(Verifier.check(schedule)).isEmpty();
            for (int order = 0; order < plan.get().shop().lots().size(); order++) {
                assertThat(schedule.completions()[mix.lotCount() + order])
                        .isLessThanOrEqualTo(deadline(plan.get(), order));
            }
            assertThat(!mix.fits() || mix.value().compareTo(best.value()) <= 0).isTrue();
            assertThat(best.value()).isLessThanOrEqualTo(mix.bound());
        }
    }

    @Property(tries = 20, seed = "62")
    void noLotThatTheOracleFitsInBeatsTheBound(@ForAll long seed) {
        Schedule plan = plan(oneProduct(new Random(seed))).orElseThrow();
        int most = 0;
        while (most < MOST_PIECES && fits(plan, most + 1)) {
            most++;
        }
        Mix best = chooser(plan, true).solve(MixMethod.BEST, RUN);
        assertThat(best.value().doubleValue()).isLessThanOrEqualTo(most);
        assertThat(best.bound().doubleValue()).isGreaterThanOrEqualTo(most);
    }

    private static Shop oneProduct(Random random) {
        StringBuilder text =
                new StringBuilder("machine A  machine B  resource R  now 1  horizon " + (8 + random.nextInt(12)));
        text.append("\npart P { profit 1  demand .. " + MOST_PIECES + "  op on A takes 1  op on B takes 0.5 }");
        for (int order = 0; order < 2; order++) {
            String first = List.of("A takes 3", "B takes 4", "A takes 5 uses R", "A takes 2 or on B takes 4")
                    .get(random.nextInt(4));
            String second =
                    List.of("A takes 2", "B takes 3 wait 1", "B takes 6").get(random.nextInt(3));
            String member = List.of(
                            "",
                            "release " + random.nextInt(12),
                            "done a",
                            order == 0 ? "started a on " + first.charAt(0) + " 0" : "")
                    .get(random.nextInt(4));
            text.append("\npart Q%d { op a on %s  op on %s }  order O%d of Q%d { due %d  %s }"
                    .formatted(order, first, second, order, order, random.nextInt(25), member));
        }
        return Specs.valid(text.toString()).shop();
    }

    private static boolean fits(Schedule plan, int pieces) {
        Shop shop = plan.shop();
        List<Lot> lots = new ArrayList<>();
        for (Lot lot : shop.lots()) {
            OptionalLong due = OptionalLong.of(deadline(plan, lots.size()));
            lots.add(new Lot(
                    lot.name(),
                    lot.part(),
                    lot.route(),
                    lot.quantity(),
                    lot.release(),
                    due,
                    BigDecimal.ONE,
                    lot.family(),
                    lot.facts()));
        }
        lots.add(new Lot(
                "P",
                0,
                OptionalInt.empty(),
                BigDecimal.valueOf(pieces),
                0,
                shop.timeline().horizon(),
                BigDecimal.ONE,
                Optional.empty(),
                List.of()));
        return Objective.LATE
                        .valueOf(PlantOracle.best(shop.withLots(lots, List.of()), Objective.LATE)
                                .orElseThrow())
                        .signum()
                == 0;
    }
}
