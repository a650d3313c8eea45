package org.jobshop.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.jobshop.testing.Specs.valid;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.engine.mix.MixGoal;
import org.jobshop.engine.mix.MixRequest;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Route.Arc;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.solver.repair.Steadiness;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoweringTest {
    @ParameterizedTest
    @CsvSource({
        "'', 1, 0.1, 360000",
        "unit minutes, 1, 1.5, 90000",
        "unit seconds, 1, 1.5 h, 5400000",
        "'', 2.5, 30min, 4500000",
        "'', 1, 45 s, 45000",
        "unit seconds, 1000, 0.0001, 100",
        "unit seconds, 3, 0.0005, 2"
    })
    void aLotsTimeIsRoundedUpAfterMultiplying(String unit, String quantity, String time, long ticks) {
        Shop shop = valid("machine M part P { quantity " + quantity + " op on M takes " + time + " } " + unit)
                .shop();
        assertThat(shop.operation(0, 0, 0).first().work(shop.lots().get(0).quantity()))
                .isEqualTo(ticks);
    }

    @Test
    void numbersFollowThePreviousOneAndGiveTheCodes() {
        Shop shop = valid("part 9 P { op on C takes 1 } part Q { op (1.10.1) takes 1 } machine A machine 7 B machine C")
                .shop();
        assertThat(shop.machines()).extracting(Machine::number).containsExactly(1, 7, 8);
        assertThat(shop.code(0, 0, 0)).hasToString("(891)");
        assertThat(shop.code(1, 0, 0)).hasToString("(1.10.1)");
    }

    @Test
    void aPrecedenceBlockReplacesTheListedOrder() {
        Shop shop =
                ShopLanguage.instance().read(Specs.example("branching-part")).shop();
        assertThat(shop.parts().get(0).routes().get(0).arcs())
                .containsExactlyInAnyOrder(
                        new Arc(0, 2), new Arc(1, 2), new Arc(0, 3), new Arc(2, 4), new Arc(3, 4), new Arc(4, 5));
    }

    @Test
    void aRoutesValueBeatsItsParts() {
        Part part = valid("""
                machine M
                part P {
                  profit 5  cost 2  demand 1.5..4
                  route R { profit 7 op on M takes 1 at cost 0.25 }
                  route S { cost 3 op on M takes 1 }
                }
                """).shop().parts().get(0);
        assertThat(part.routes())
                .extracting(
                        Route::name,
                        route -> route.profit().intValue(),
                        route -> route.cost().intValue())
                .containsExactly(tuple("R", 7, 2), tuple("S", 5, 3));
        assertThat(part.routes().get(0).operations().get(0).first().cost()).isEqualTo("0.25");
        assertThat(part.demand()).isEqualTo(new Part.Demand(new BigDecimal("1.5"), Optional.of(new BigDecimal("4"))));
    }

    @Test
    void aStepBetweenLotsIsFoundOnEachRoute() {
        Shop shop = valid("""
                machine M
                part A { op on M takes 1 }
                part B { route R { op on M takes 1 op fit on M takes 1 } route S { op fit on M takes 1 } }
                precedence { A -> B.fit }
                """).shop();
        assertThat(shop.lotArcs()).containsExactly(new LotArc(LotArc.End.whole(0), new LotArc.End(1, List.of(1, 0))));
    }

    @Test
    void readsWhatToCompute() {
        var spec = valid("""
                shop "Cell ""A""\"  horizon 90 min  start 2027-01-04 06:00
                machine M part P { op on M takes 1 }
                schedule { effort 2.5 minimize late method exact steady 30 min move 12.5 % freeze 8 h }
                limits { confidence 90 actual 96 }
                mix { whole minimize cost }
                """);
        assertThat(spec.settings())
                .isEqualTo(new Settings(
                        Objective.LATE,
                        2.5,
                        90,
                        OptionalLong.of(345_600_000),
                        Optional.of(new MixRequest(MixGoal.COST, true, List.of())),
                        true,
                        new Steadiness(1_800_000, 0.125, 28_800_000),
                        false,
                        Optional.empty(),
                        Map.of(),
                        List.of()));
        assertThat(spec.shop().title()).isEqualTo("Cell \"A\"");
        assertThat(spec.shop().timeline().horizon()).hasValue(5_400_000);
        assertThat(spec.shop().timeline().start())
                .contains(LocalDateTime.of(2027, 1, 4, 6, 0).atZone(ZoneId.systemDefault()));
    }
}
