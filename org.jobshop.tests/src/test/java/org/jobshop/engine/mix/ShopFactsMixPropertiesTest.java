package org.jobshop.engine.mix;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.timing.Coverage;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

/** Mixes of random plants with ovens, suppliers, people, scrap and stock, against whole lots that the search fits in. */
@Slow
class ShopFactsMixPropertiesTest {
    private static final int PLANTS = Integer.getInteger("plants", 25);
    private static final int MOST_PIECES = 4;
    private static final Run RUN = Run.standard()
            .withObjective(Objective.TARDINESS)
            .withStop(StopRule.effort(0.003))
            .withThreads(1);
    private static final String PLANT = """
            start 2027-01-04 06:00  calendar Days { mon .. fri 06:00 .. 18:00 }  family F, G
            machine A { calendar Days  family G  changeover any -> any 1 }  machine B { setup ahead }  group AB { A, B }
            machine Oven { holds 5 }  supplier Plater { calendar Days }  resource Jig { count 2 }
            person Ann { calendar Days  skills Set, Run }  person Bob { skills Run }
            material Bar { stock 6  arrives 12 9 h }
            """;

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String step(Random random, boolean first) {
        String uses = pick(random, "", "", " uses Run", " uses Set for setup", " uses 2 Jig", " uses Run 50 %");
        return pick(
                        random,
                        "op on A takes 1 setup 1" + uses + pick(random, "", " teardown 1", first ? " blocks" : ""),
                        "op on B takes 2 setup 2" + uses + pick(random, "", first ? " transfer 2" : " within 3"),
                        "op on AB takes 2 setup 1 split 2" + uses,
                        "op on Oven takes 4 per lot setup 1" + uses,
                        "op on Plater takes " + pick(random, "3", "1 days"))
                + pick(random, "", "", " yield 75 %", " needs 1 Bar");
    }

    /** Q is built from P in every third plant, and P is then not for sale. */
    private static Shop plant(int seed) {
        Random random = new Random(seed * 7919L);
        StringBuilder text = new StringBuilder(PLANT + "horizon " + (14 + random.nextInt(30)));
        boolean built = seed % 3 == 0;
        for (String part : List.of("P", "Q")) {
            boolean component = built && part.equals("P");
            text.append("\npart %s { family %s  profit %d  demand .. %d  %s%s  %s }"
                    .formatted(
                            part,
                            pick(random, "F", "G"),
                            component ? 0 : 1 + random.nextInt(5),
                            MOST_PIECES,
                            step(random, true),
                            built && !component ? " needs 1 P" : "",
                            step(random, false)));
        }
        for (int order = random.nextInt(3); order < 2; order++) {
            text.append("\norder O%d of P { quantity %d  due %d h }"
                    .formatted(order, 1 + random.nextInt(3), 10 + random.nextInt(40)));
        }
        return Specs.valid(text.toString()).shop();
    }

    private static Optional<Schedule> plan(Shop shop) {
        try {
            return Optional.of(new Search().solve(shop, RUN).schedule());
        } catch (NoPlanException none) {
            return Optional.empty();
        }
    }

    /** Whether the search finds a plan for so many of each part, in which all is in time. */
    private static boolean fits(Backlog backlog, int... pieces) {
        List<Lot> lots = new ArrayList<>();
        backlog.shop
                .lots()
                .forEach(order ->
                        lots.add(order.withDue(OptionalLong.of(backlog.deadline(lots.size())), BigDecimal.ONE)));
        for (int part = 0; part < pieces.length; part++) {
            if (pieces[part] > 0) {
                lots.add(Lot.of("L" + part, part, OptionalInt.empty(), BigDecimal.valueOf(pieces[part]))
                        .withFamily(backlog.shop.parts().get(part).family())
                        .withDue(OptionalLong.of(backlog.horizon), BigDecimal.ONE));
            }
        }
        Shop shop = backlog.shop.withLots(lots, List.of());
        return Coverage.of(shop).lots().size() == lots.size()
                && plan(shop)
                        .filter(plan -> Objective.LATE.valueOf(plan).signum() == 0)
                        .isPresent();
    }

    @Test
    void theMixIsFeasibleAndNoLotsThatFitBeatItsBound() {
        int earning = 0;
        for (int seed = 0; seed < PLANTS; seed++) {
            Shop shop = plant(seed);
            Backlog backlog = Backlog.of(shop, orders -> plan(orders).orElseThrow());
            ProductMix chooser = new ProductMix(
                    backlog, Mixes.request(MixGoal.PROFIT, seed % 2 == 0), Optional.empty(), new Search());
            Mix best = chooser.solve(MixMethod.BEST, RUN.withStop(StopRule.effort(0.03)));

            Schedule schedule = best.solution().schedule();
            assertThat(Verifier.check(schedule)).as("seed %d", seed).isEmpty();
            assertThat(best.end()).isLessThanOrEqualTo(backlog.horizon);
            for (int order = 0; order < backlog.shop.lots().size(); order++) {
                assertThat(schedule.completions()[best.lotCount() + order])
                        .isLessThanOrEqualTo(backlog.deadline(order));
            }
            double flow = Mixes.flowBound(backlog) + 1e-6;
            assertThat(best.value().doubleValue()).as("seed %d", seed).isLessThanOrEqualTo(flow);
            for (int pair = 1; pair < (MOST_PIECES + 1) * (MOST_PIECES + 1); pair++) {
                int[] pieces = {pair % (MOST_PIECES + 1), pair / (MOST_PIECES + 1)};
                int profit = pieces[0] * profitOf(shop, 0) + pieces[1] * profitOf(shop, 1);
                assertThat(profit > Math.min(flow, best.bound().doubleValue()) && fits(backlog, pieces))
                        .as("seed %d, %d and %d pieces", seed, pieces[0], pieces[1])
                        .isFalse();
            }
            earning += best.value().signum();
        }
        assertThat(earning).isGreaterThan(PLANTS / 2);
    }

    private static int profitOf(Shop shop, int part) {
        return shop.parts().get(part).routes().get(0).profit().intValueExact();
    }
}
