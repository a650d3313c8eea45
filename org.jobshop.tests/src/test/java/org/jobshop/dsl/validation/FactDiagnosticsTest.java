package org.jobshop.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Specs.assertOnly;
import static org.jobshop.testing.Specs.read;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactDiagnosticsTest {
    private static final String SHOP = """
            machine A machine B machine C
            part P {
              quantity 10
              op cut on A takes 1 transfer 2   op turn on B takes 1 or on C takes 1 transfer 2
              op mill on C takes 1             op pack on A takes 1
            }
            part Q { quantity 4 op cut on A takes 1 transfer 2  op bake on B takes 1 per lot }
            part R {
              route Old { op cut on A takes 1 op file on B takes 1 }
              route New { op cut on A takes 1 op laser on C takes 1 }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            order O of P { done ⟦cutt⟧ } | unknown-name | no step cutt in part P. Did you mean cut?
            order O of P { done ⟦(211)⟧ } | unknown-name | Did you mean (111)?
            order O of P { done cut on ⟦AA⟧ } | unknown-name | no machine named AA
            order O of R { done ⟦lazer⟧ } | unknown-name | no step lazer in part R. Did you mean laser?
            order O of R { route Old done ⟦laser⟧ } | unknown-name | no step laser in route Old of part R
            order O of R { route ⟦Nev⟧ done laser } | unknown-name | no route named Nev in part R. Did you mean New?
            order O of R order N of R precedence { O.⟦file⟧ -> N } | unknown-name | no step file in route New of part R
            order O of R { ⟦done⟧ cut } | bad-value | those of order O fit the routes Old and New. Add: route Old
            part S { route X { op a on A takes 1 } route Y { op a on A takes 2 } ⟦done⟧ a } | bad-value | Make it an order
            order O of R { done file pinned ⟦laser⟧ 5 } | bad-value | No route has both step laser and the steps named before it
            order O of P { done cut started ⟦(111)⟧ 1 } | duplicate | Step cut is already given as 'done' on line 12
            order O of P { started ⟦turn⟧ 1 } | bad-value | Step turn can run on B or C. Say which, as in: turn on B
            order O of P { pinned ⟦turn⟧ 9 } | bad-value | Say which
            order O of P { done turn on ⟦A⟧ } | bad-value | Step turn runs on B or C, not on A.
            order O of P { started cut 0 left ⟦0⟧ } | bad-value | With none left, write 'done'.
            order O of P { started cut 0 left ⟦10.5⟧ } | bad-value | at most the lot's 10, so 10.5 will not do
            order O of P { done cut 1 .. ⟦9⟧ started turn on B 4 } | no-now | as in: now 9 h
            order O of P { done cut 1 .. 2 } order N of Q { started cut ⟦4⟧ } | no-now | recorded up to 4 h
            order O of P { done cut ⟦3⟧ .. 2 } | bad-value | Write 2 .. 3.
            now 2 order O of P { started cut ⟦3⟧ } | bad-value | 3 is after now, which is 2. Move 'now' on, or write 'pinned'
            now 2 order O of P { done cut 3 .. ⟦4⟧ } | bad-value | write 'started' for a step that still runs
            start 2027-01-04 now 12 h order O of P { done cut 1 h .. ⟦2027-01-04⟧ } | bad-value | the end of 2027-01-04 is after now
            part S { ⟦done⟧ a done b op a on A takes 1 op b on A takes 1 } order O of S | syntax | Move this 'done', and any like it, into the order
            part S { op a on ⟦AA⟧ takes 1 or on B takes 1 done a on A } | unknown-name | no machine named AA
            """)
    void oneFact(String added, String code, String words) {
        assertOnly(SHOP + added, code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            order O of P { ⟦started⟧ cut 0 done mill } | bad-value | Step cut is started, but step mill, which follows it, is done (line 12). Write 'done cut'
            order O of P { ⟦pinned⟧ cut 5 done turn } | bad-value | Step cut is pinned, but step turn
            order O of P { ⟦pinned⟧ cut 5 started turn on B 0 } | bad-value | which follows it, has started
            order O of P { ⟦started⟧ mill 0 started pack 1 } | bad-value | Steps overlap only where 'transfer' passes pieces on.
            order O of P { ⟦started⟧ turn on B 0 started pack 1 } | bad-value | but step pack, which follows it, has started
            order O of Q { ⟦started⟧ cut 0 started bake 1 } | bad-value | but step bake
            order O of P { started cut 0 } order N of Q { ⟦started⟧ cut 1 } | bad-value | Machine A does one step at a time, and step cut of order O has started on it too (line 12)
            order O of P order N of Q { done cut } precedence { O -> ⟦N⟧ } | begun-early | N has begun, although O must come first and is not done
            order O of P { started pack 0 } order M of P order N of Q { done bake } precedence { O.pack, M -> ⟦N.cut⟧ } | begun-early | N.cut has begun, although O.pack
            """)
    void factsAgainstEachOther(String added, String code, String words) {
        assertOnly(SHOP + added, code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            order O of P { done turn }
            now 2 order O of P { started cut 0 started mill 2 }
            now 9 order O of P { done cut 5 .. 9 done turn 1 .. 2 }
            order O of P { started cut 0 pinned pack 99 }
            now 2 order O of P { done cut -1 .. 2 started turn on C 2 left 10 }
            order O of P { done pack } order N of Q { started cut 0 } precedence { O -> N }
            order O of P { started turn on B 0 } order N of Q { done cut } precedence { O -> N.bake }
            order O of P order N of Q { pinned cut 99 } precedence { O -> N }
            order O of R { done file } order N of R precedence { O.file -> N }
            part S { op a on A takes 1 op b on B takes 1 op c on C takes 1 precedence { a, b -> c } started a 0 done b }
            """)
    void whatIsRightGetsNoMessage(String added) {
        assertThat(read(SHOP + added).diagnostics()).isEmpty();
    }
}
