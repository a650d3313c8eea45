package org.jobshop.dsl.generator.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.jobshop.testing.WorkedShop;
import org.junit.jupiter.api.Test;

/** Why the first order of a shop with people, stock, ovens, suppliers or ties ends when it does. */
class ShopFactsReasonsTest {
    private static final String SHOP = "machine Saw  machine Mill\n";

    private static Reasons.Reason why(String spec) {
        return WorkedShop.plan(spec).details().reasons().forLot(0).orElseThrow();
    }

    @Test
    void theOnlySetterIsBusy() {
        assertThat(why(SHOP + """
                        person Ann { skills Setter }
                        part A { due 1  op face on Mill takes 1 uses Setter }
                        part B { due 3  weight 9  op cut on Saw takes 3 uses Setter }
                        """).summary())
                .isEqualTo("It gave way to the heavier B (weight 9 against 1), which had Setter first."
                        + " It waited 3 h for Setter (busy with B); the work took 1 h.");
    }

    @Test
    void halfAPersonIsTooLittleForAWholeOne() {
        assertThat(why(SHOP + """
                        person Ann { skills Setter, Minder }
                        part A { op face on Mill takes 1 uses Setter }
                        part B { op cut on Saw takes 3 uses Minder 50 %  pinned cut 0 }
                        """).summary()).isEqualTo("It waited 3 h for Setter (busy with B); the work took 1 h.");
    }

    @Test
    void aCrewWaitsForItsSecondMemberAndAnAbsenceIsNamed() {
        String people = SHOP + """
                start 2027-01-04 06:00
                calendar Late { mon .. fri 14:00 .. 22:00 }
                person Ann { skills Fitter }  person Bob { calendar Late  skills Fitter }
                part A { op fit on Mill takes 1 uses 2 Fitter }
                """;
        assertThat(why(people).steps()).startsWith("Mon 2027-01-04 06:00: fit waited 8 h between shifts (Fitter off).");
        assertThat(why(people + "down Ann 2027-01-04 14:00 .. 2027-01-04 16:00").summary())
                .isEqualTo("It waited 8 h between shifts and 2 h while Fitter was absent; the work took 1 h.");
    }

    /** Ann goes home at 14:00 with 2 h left, and Bob is pinned to B until 17:00. */
    @Test
    void aStepPausesUntilSomebodyIsFreeToTakeItOver() {
        assertThat(why(SHOP + """
                        start 2027-01-04 06:00
                        calendar Early { mon .. fri 06:00 .. 14:00 }  calendar Late { mon .. fri 14:00 .. 22:00 }
                        person Ann { calendar Early  skills Fitter }  person Bob { calendar Late  skills Fitter }
                        part A { op fit on Mill takes 10 uses Fitter }
                        part B { op cut on Saw takes 3 uses Fitter  pinned cut 2027-01-04 14:00 }
                        """).steps())
                .startsWith("Mon 2027-01-04 06:00: fit ran on Mill: 10 h work, paused 3 h for Fitter to be free.");
    }

    @Test
    void aDeliveryDecidesWhateverCameBefore() {
        String shop = SHOP + """
                material Bar { stock 4  arrives 4 10 }
                part P { op cut on Saw takes 1 per lot  op face on Mill takes 1 per lot needs Bar }
                """;
        assertThat(why(shop + "order A of P { quantity 5 }").summary())
                .isEqualTo("It waited 10 h for the delivery of Bar; the work took 1 h.");
        assertThat(why(shop + "order A of P { quantity 4  due 20 }  order B of P { quantity 4  due 2 }")
                        .summary())
                .isEqualTo("It waited 10 h for the delivery of Bar (other steps took the stock); the work took 1 h.");
    }

    @Test
    void theChainGoesIntoTheOrderThatMakesAComponent() {
        Reasons.Reason reason = why(SHOP + """
                part Gear { op cut on Saw takes 1 }  part Box { op fit on Mill takes 1 needs 4 Gear }
                order A of Box  order G of Gear { quantity 4 }
                """);
        assertThat(reason.summary())
                .isEqualTo("Together with the Gear from G, which must come first, the work took 5 h; it never waited.");
        assertThat(reason.steps()).contains("4 h: fit had its Gear from G.");
    }

    @Test
    void anOvenWaitsForTheRestOfItsLoad() {
        assertThat(why("""
                        machine Oven { holds 10 }  part P { op bake on Oven takes 5 per lot }
                        order A of P { due 7 }  order B of P { release 2  due 7 }
                        """).summary()).isEqualTo("The work took 5 h; it waited 2 h for B to join its load in Oven.");
    }

    /** It is cut by Friday 17:00, sent on Monday 08:00, and back on Wednesday 08:00. B is no queue there. */
    @Test
    void aSupplierOpensAndThenKeepsTheLot() {
        Reasons.Reason reason = why(SHOP + """
                start 2027-01-08 16:00
                calendar Office { mon .. fri 08:00 .. 16:00 }  supplier Plater { calendar Office }
                part A { op cut on Saw takes 1  op plate on Plater takes 2 days }
                part B { op plate on Plater takes 1 day }
                """);
        assertThat(reason.summary())
                .isEqualTo("It waited 63 h over the weekend and 48 h at Plater; the work took 1 h.");
        assertThat(reason.steps()).contains("Mon 2027-01-11 08:00: plate was at Plater for 48 h.");
    }

    /** B is cut by 1, stands on the saw until it is milled at 4, and the saw is cleaned until 5. */
    @Test
    void aFinishedLotBlocksTheMachine() {
        assertThat(Placed.why(SHOP + """
                        part A { op cut on Saw takes 1 }
                        part B { op cut on Saw takes 1 blocks teardown 1  op face on Mill takes 1  release face 4 }
                        """, "A.cut 5 6", "B.cut 0 1", "B.face 4 5")
                        .summary())
                .isEqualTo("It waited 5 h for Saw behind B (3 h of it blocked, 1 h teardown); the work took 1 h.");
    }

    @Test
    void aStepHasAReleaseOfItsOwn() {
        assertThat(why(SHOP + "part A { op cut on Saw takes 1  op face on Mill takes 2  release face 6 }")
                        .summary())
                .isEqualTo("It waited 6 h for the release of face; the work took 2 h.");
    }

    /** The mill is B's until 5, so cut may end at 5 at the soonest. */
    @Test
    void aStepIsHeldBackSoThatTheNextCanFollow() {
        assertThat(Placed.why(SHOP + """
                        part A { op cut on Saw takes 1  op face on Mill takes 1 within 0 }
                        part B { op face on Mill takes 5 }
                        """, "A.cut 4 5", "A.face 5 6", "B.face 0 5")
                        .summary())
                .isEqualTo("It waited 4 h so that face could follow on Mill at once; the work took 2 h.");
    }

    @Test
    void theBufferPutsAStepOff() {
        assertThat(why(SHOP + "part A { due 100  op cut on Saw takes 2 }  schedule { buffer 10 }")
                        .summary())
                .isEqualTo("It waited 88 h so as not to be earlier than the buffer asks; the work took 2 h.");
    }

    @Test
    void aSetupAheadOfTheLotIsNoPartOfItsChain() {
        assertThat(why("""
                        machine Saw  machine Mill { setup ahead }
                        part A { op cut on Saw takes 3  op face on Mill takes 1 setup 2 }
                        """).steps())
                .containsExactly(
                        "0 h: cut ran on Saw: 3 h work.",
                        "3 h: face had been set up ahead and continued on Mill: 1 h work.",
                        "4 h: A is complete.");
    }

    @Test
    void anOrderGivesWayToADeadline() {
        assertThat(why(SHOP + """
                        part P { op cut on Saw takes 2 }
                        order A of P { due 2  weight 9 }  order B of P { deadline 3 }
                        """).summary()).startsWith("It gave way to B (deadline 3 h), which had Saw first.");
    }
}
