package org.jobshop.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Specs.assertOnly;
import static org.jobshop.testing.Specs.read;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Time 0 is a Monday at 06:00, and Days has 8 hours on each working day. */
class FitDiagnosticsTest {
    private static final String SHOP = """
            start 2027-01-04 06:00
            calendar Days { mon .. fri 06:00 .. 14:00 }  calendar Late { mon .. fri 14:00 .. 24:00 }
            calendar Noon { mon .. fri 12:00 .. 15:00 }  calendar Once { open 2027-01-04 06:00 .. 09:00 }
            machine D { calendar Days }  machine L { calendar Late }  machine F  machine G
            resource Night { calendar Late }  resource Setter { calendar Noon }  resource Guest { calendar Once }
            part Base { op on D takes 0 or on L takes 0 or on F takes 0 or on G takes 0 }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            part P { op a on D takes 7 setup 1.5 ⟦unbroken⟧ } | Step a of part P needs 8 h 30 min without a break on D, but the longest open stretch is 8 h.
            part P { op a on D takes 11 or on L takes 11 ⟦unbroken⟧ } | on L, but the longest open stretch is 10 h. No other machine or route fits either.
            part P { op a on D takes 3 uses Setter ⟦unbroken⟧ } | needs 3 h without a break on D with Setter, but the longest open stretch is 2 h.
            part P { op a on D takes 1 setup 3 uses Setter for setup ⟦unbroken⟧ } | needs 3 h without a break on D with Setter
            part P { op a on D takes 1 ⟦unbroken⟧ } order X of P order Y of P { quantity 9 } order Z of P { quantity 10 } | Step a of order Y needs 9 h
            part P { route R { op a on D takes 9 ⟦unbroken⟧ } route S { op on L takes 11 unbroken } } | No other machine or route
            part P { pinned a on D 0 h op a on D takes 9 or on F takes 9 ⟦unbroken⟧ } | needs 9 h without a break on D
            part P { op a on D takes 1 uses ⟦Night⟧ } part Q { op on D takes 2 uses Night } | needs D and Night, which are never open at the same time.
            part P { op a on D takes 1 setup 1 uses ⟦Night⟧ for setup } | never open at the same time
            part P { op a on D takes 0 uses ⟦Night⟧ } | never open at the same time
            part P { op a on F takes 1 or on G takes 1 uses ⟦Night⟧ uses Guest } | needs F and Night and Guest
            part P { op a on F takes 4 uses ⟦Guest⟧ } | are open together for only 3 h of the 4 h that it takes
            now 1 h part P { op a on F takes 3 uses ⟦Guest⟧ } | for only 2 h of the 3 h
            calendar None { } machine N { calendar None } part P { ⟦op⟧ a on N takes 1 uses Night } | needs N, which is never open. Add hours to its calendar.
            """)
    void hours(String added, String words) {
        assertOnly(SHOP + added, "never-fits", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            part P { op a on D takes 9 } order X of P { pinned a 0 h } order Y of P { pinned a ⟦24.5 h⟧ } | This pin at 2027-01-05 06:30 falls within step a of order X, which is pinned on line 7 and holds machine D until 2027-01-05 07:00
            part P { op a on F takes 1 setup 1 } order X of P { pinned a ⟦1.5 h⟧ } order Y of P { pinned a 0 h } | within step a of order Y
            part P { op a on F takes 2 pinned a 0 h } part Q { op z on F takes 0 pinned z ⟦1 h⟧ } | falls within step a of part P
            part P { op a on F takes 2 wait 1 op b on G takes 1 op c on F takes 1 pinned a 0 h pinned c ⟦1 h⟧ } | follows step a, which is pinned on line 7, so it cannot start before 2027-01-04 10:00
            part P { op a on F takes 1 op b on G takes 1 pinned a 5 h pinned b ⟦0 h⟧ } | cannot start before 2027-01-04 12:00
            part P { quantity 6 op a on F takes 1 transfer 2 op b on G takes 1 pinned a 0 h pinned b ⟦1 h⟧ } | cannot start before 2027-01-04 08:00
            """)
    void pins(String added, String words) {
        assertOnly(SHOP + added, "never-fits", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            part P { due ⟦2027-01-04⟧ op on D takes 8 setup 1 } | part P cannot be complete before 2027-01-05 07:00, which is 7 h after it is due at 2027-01-04 24:00.
            part P { release 2027-01-08 13:00 due ⟦2027-01-11 06:00⟧ op on D takes 2 } | before 2027-01-11 07:00, which is 1 h after
            part P { due ⟦6 h⟧ op on F takes 1 wait 2 op on G takes 1 wait 3 } | which is 1 h after
            part P { due ⟦7 h⟧ op on D takes 1 setup 1 uses Setter for setup } | before 2027-01-04 14:00
            part P { due ⟦8 h⟧ op on D takes 9 or on L takes 1 } | before 2027-01-04 15:00
            part P { quantity 5 due ⟦5 h⟧ op on F takes 1 transfer 2 op on G takes 0.5 } | which is 30 min after
            part P { quantity 5 due ⟦12 h⟧ op on F takes 1 transfer 2 op on G takes 2 setup 1 } | which is 1 h after
            part P { quantity 5 due ⟦6 h⟧ op on F takes 1 transfer 2 op on G takes 2 per lot } | which is 1 h after
            now 10 h part P { quantity 9 due ⟦12 h⟧ started a 0 h left 3 op a on F takes 1 setup 5 } | which is 1 h after
            now 2 h part P { due ⟦5 h⟧ started a 0 h op a on F takes 4 setup 1 op on G takes 1 } | which is 1 h after
            now 2 h part P { due ⟦5 h⟧ done a 0 h .. 1 h op a on F takes 9 wait 4 op on G takes 1 } | which is 1 h after
            now 2 h part P { quantity 9 due ⟦5 h⟧ started a 0 h left 3 op a on F takes 4 per lot } | which is 1 h after
            part P { due ⟦5 h⟧ pinned a 5 h op a on F takes 1 } | which is 1 h after
            down F 1 h .. 4 h part P { due ⟦4 h⟧ op on F takes 2 } | which is 1 h after
            part P { due 2 h op on F takes 1 } order X of P order ⟦Y⟧ of P { quantity 3 } | order Y cannot be complete before
            horizon 24 part ⟦P⟧ { release 7 h op on D takes 2 } | which is 1 h after the horizon ends at 2027-01-05 06:00
            horizon 48 machine ⟦M⟧ { calendar Days } part P { op on M takes 5 setup 1 } order X of P order Y of P order Z of P | Machine M has 18 h of work, which is 2 h more than the 16 h that it is open within the horizon.
            machine ⟦M⟧ { calendar Days } part P { due 2027-01-04 op on M takes 5 } order X of P order Y of P order Z of P { due 2027-01-05 } | has 10 h of work that is due by 2027-01-04 24:00, which is 2 h more than the 8 h that it is open
            now 2 h machine ⟦M⟧ part P { due 6 h op a on M takes 4 } order X of P { started a 0 h } order Y of P | has 6 h of work that is due by 2027-01-04 12:00, which is 2 h more than the 4 h
            """)
    void overloads(String added, String words) {
        assertOnly(SHOP + added, "overloaded", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            part P { op on D takes 7 setup 1 unbroken }
            part P { op on D takes 9 or on L takes 10 unbroken }
            part P { route R { op on D takes 9 unbroken } route S { op on F takes 99 unbroken } }
            part P { started a 0 h op a on D takes 9 unbroken }
            part P { op on D takes 1 or on L takes 1 uses Night }
            part P { op on F takes 9 setup 3 uses Setter for setup unbroken }
            part P { op on F takes 3 uses Guest }
            horizon 8 mix { } part P { profit 1 op on F takes 5 } part Q { profit 1 quantity 2 op on F takes 5 }
            part P { op a on F takes 2 } order X of P { pinned a 0 h } order Y of P { pinned a 2 h }
            part P { op a on F takes 2 pinned a 0 h } part Q { op z on F takes 0 pinned z 0 h }
            part P { quantity 6 op a on F takes 1 transfer 2 op b on G takes 1 pinned a 0 h pinned b 2 h }
            part P { release 5 h op a on F takes 1 op b on G takes 1 pinned b 0 h }
            part P { quantity 5 due 5.5 h op on F takes 1 transfer 2 op on G takes 0.5 }
            part P { due 2 h route R { op on F takes 9 } route S { op on G takes 2 } }
            part P { due 1 h done a op a on F takes 9 op on G takes 1 }
            now 5 h part P { due 1 h done a 0 h .. 5 h op a on F takes 1 }
            part P { due 5 h op on F takes 5 or on G takes 5 } order X of P order Y of P
            """)
    void whatMayFitGetsNoMessage(String added) {
        assertThat(read(SHOP + added).diagnostics()).isEmpty();
    }
}
