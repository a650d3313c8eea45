package org.jobshop.engine.verify;

import static org.jobshop.engine.verify.Rows.accepts;
import static org.jobshop.engine.verify.Rows.rejects;

import org.junit.jupiter.api.Test;

/** Longest waits, blocking, splits, yields and stock, on cases worked by hand. */
class HandlingRulesTest {
    private static final String LINE = "machine M  machine N  machine O  machine Ahead { setup ahead }\n";

    @Test
    void aStepWaitsForItsOwnRelease() {
        String spec = LINE + "part P { op a on M takes 1  op b on N takes 1 }  order A of P { release b 5 }";
        accepts(spec, "A 1 M 0 1 | A 2 N 5 6");
        rejects(spec, "A 1 M 0 1 | A 2 N 4 5", "before-release", "before its release at 5 h");
    }

    @Test
    void withinCountsFromTheEndOfTheWait() {
        String spec = LINE + "part A { op on M takes 1 wait 2  op on N takes 1 within 4 }";
        accepts(spec, "A 1 M 0 1 | A 2 N 7 8");
        rejects(spec, "A 1 M 0 1 | A 2 N 8 9", "waits-too-long", "Move it to 7 h or earlier");
    }

    @Test
    void withinGoesByTheTakeUp() {
        String spec = LINE + "part A { op on M takes 3  op on Ahead takes 1 setup 2 within 0 }";
        accepts(spec, "A 1 M 0 3 | A 2 Ahead 1 4");
        accepts(spec, "A 1 M 0 3 | A 2 Ahead 3 6");
        rejects(spec, "A 1 M 0 3 | A 2 Ahead 4 7", "waits-too-long", "starts at 4 h");
        rejects(
                LINE
                        + "part A { op a on M takes 1  op b on N takes 3  op c on Ahead takes 1 setup 2 within 0  precedence { a, b -> c } }",
                "A 1 M 0 1 | A 2 N 0 3 | A 3 Ahead 1 4",
                "waits-too-long",
                "takes its lot up at 3 h");
    }

    @Test
    void aLimitThatHasLapsedIsIgnored() {
        String spec = LINE + "part A { op a on M takes 1  op b on N takes 1 within 4  done a 0 .. 1 }  now ";
        rejects(spec + "5", "A 1 M 0 1 | A 2 N 6 7", "waits-too-long", "within 4 h");
        accepts(spec + "6", "A 1 M 0 1 | A 2 N 9 10");
    }

    @Test
    void aBlockedMachineIsFreeAfterTheTakeUpAndTheTeardown() {
        String spec =
                LINE + "part A { op on M takes 1 blocks teardown 1  op on N takes 1 }  part B { op on M takes 1 }";
        accepts(spec, "A 1 M 0 1 | A 2 N 4 5 | B 1 M 5 6");
        rejects(spec, "A 1 M 0 1 | A 2 N 4 5 | B 1 M 2 3", "blocked", "blocks that machine from 1 h to 4 h");
        rejects(spec, "A 1 M 0 1 | A 2 N 4 5 | B 1 M 4 5", "overlap", "from 4 h to 5 h");
    }

    @Test
    void twoBlockingLotsMaySwapMachines() {
        accepts(
                LINE + "part A { op on M takes 1 blocks  op on N takes 1 }"
                        + " part B { op on N takes 2 blocks  op on M takes 1 }",
                "A 1 M 0 1 | A 2 N 2 3 | B 1 N 0 2 | B 2 M 2 3");
    }

    @Test
    void aLotThatStaysOnItsMachineWaitsOnlyForTheTeardown() {
        String spec =
                LINE + "part A { op on M takes 1 blocks teardown 1  op on M takes 1 }  part B { op on M takes 1 }";
        accepts(spec, "A 1 M 0 1 | A 2 M 2 3 | B 1 M 3 4");
        rejects(spec, "A 1 M 0 1 | A 2 M 1 2 | B 1 M 3 4", "overlap", "teardown");
    }

    @Test
    void aDoneStepBlocksUnlessALaterFactHasItsMachine() {
        String spec = LINE + """
                now 4
                part A { op a on M takes 1 blocks  op b on N takes 1  done a 0 .. 1 }
                part B { op on M takes 1 }
                """;
        rejects(spec, "A 1 M 0 1 | A 2 N 6 7 | B 1 M 4 5", "blocked", "Start it at 6 h or later.");
        accepts(spec + "part C { op c on M takes 1  done c 2 .. 3 }", "A 1 M 0 1 | A 2 N 6 7 | B 1 M 4 5 | C 1 M 2 3");
    }

    @Test
    void sharesAddUpAndEachHasItsSetup() {
        String spec = LINE + """
                group Any { M, N, O }
                part A { quantity 10  op on Any takes 1 setup 1 split 2  op on M takes 0.1 }
                """;
        String then = " | A 2 M 20 21";
        accepts(spec, "A 1 M 0 7 6 | A 1 N 0 5 4" + then);
        accepts(spec, "A 1 N 0 11 10" + then);
        rejects(spec, "A 1 M 0 7 6 | A 1 N 0 4 4" + then, "wrong-duration", "End it at 5 h.");
        rejects(spec, "A 1 M 0 7 6 | A 1 N 0 4 3" + then, "wrong-split", "works 9 pieces, but has to work 10");
        rejects(spec, "A 1 M 0 7 6" + then, "wrong-split", "works 6 pieces");
        rejects(spec, "A 1 M 0 6.5 5.5 | A 1 N 0 5.5 4.5" + then, "wrong-split", "parts of pieces");
        rejects(spec, "A 1 M 0 7 6 | A 1 M 7 12 4" + then, "wrong-split", "two shares on M");
        rejects(spec, "A 1 M 0 5 4 | A 1 N 0 4 3 | A 1 O 0 4 3" + then, "wrong-split", "at most 2");
        rejects(spec, "A 1 M 0 11 | A 1 N 0 11" + then, "wrong-split", "a quantity above 0");
        rejects(spec, "A 1 M 0 5 4 | A 1 N 0 7 6 | A 2 M 6 7", "precedence", "which ends at 7 h");
    }

    @Test
    void aPinnedStepIsNotSplit() {
        rejects(
                LINE + "part A { quantity 2  op a on M takes 1 or on N takes 1 split 2  pinned a on M 0 }",
                "A 1 M 0 1 1",
                "wrong-split",
                "works 1 pieces, but has to work 2");
    }

    @Test
    void theStepsUpToAYieldMakeEnough() {
        String spec = LINE + "part A { quantity 7  op on M takes 1  op on N takes 1 yield 80 %  op on O takes 1 }";
        accepts(spec, "A 1 M 0 9 | A 2 N 9 18 | A 3 O 18 25");
        rejects(spec, "A 1 M 0 7 | A 2 N 9 18 | A 3 O 18 25", "wrong-duration", "End it at 9 h.");
    }

    @Test
    void aBatchBringsOnlyItsGoodPieces() {
        // The batches arrive at 3, 6 and 8, and bring 1, 2 and 1 good pieces.
        String spec = LINE + "part A { quantity 4  op on M takes 1 yield 50 % transfer 3  op on N takes 2 }";
        accepts(spec, "A 1 M 0 8 | A 2 N 3 12");
        rejects(spec, "A 1 M 0 8 | A 2 N 3 11", "transfer", "End it at 12 h.");
    }

    @Test
    void aStepFindsItsMaterialOnlyOnceItHasArrived() {
        String spec = LINE + """
                material Bar { stock 10  arrives 5 6 }
                part P { op on M takes 1 per lot needs 2 Bar }
                order A of P { quantity 4 }  order B of P { quantity 3 }
                """;
        accepts(spec, "A 1 M 0 1 | B 1 M 6 7");
        accepts(spec, "A 1 M 6 7 | B 1 M 0 1");
        rejects(spec, "A 1 M 0 1 | B 1 M 5 6", "out-of-stock", "needs 6 Bar at 5 h, but the stock is 2 then.");
    }

    @Test
    void aLotAddsToStockWhenItIsCompleteUnlessItShips() {
        String spec = LINE + """
                part Gear { op on M takes 1 wait 1 }  part Box { op on N takes 1 needs 2 Gear }
                order Sold of Gear { quantity 2  customer "Acme" }  order Kept of Gear { quantity 2 }  order B of Box
                """;
        accepts(spec, "Sold 1 M 0 2 | Kept 1 M 2 4 | B 1 N 5 6");
        rejects(spec, "Sold 1 M 0 2 | Kept 1 M 2 4 | B 1 N 4 5", "out-of-stock", "needs 2 Gear");
    }

    @Test
    void aMissedDeadlineIsNoViolation() {
        accepts(LINE + "part A { deadline 1  op on M takes 2 }", "A 1 M 0 2");
    }
}
