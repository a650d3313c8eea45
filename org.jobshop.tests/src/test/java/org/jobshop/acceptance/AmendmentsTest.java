package org.jobshop.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Specs.assertOnly;

import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Amendments, priorities and rests, with plans that were worked by hand. */
class AmendmentsTest {
    private static final long HOUR = Unit.HOURS.ticks();
    private static final String SHOP = """
            machine Saw  machine Lathe  machine Spare  resource Setter  family Steel, Brass  priority Rush 10
            part Shaft { op cut on Saw takes 1  op turn on Lathe takes 2 setup 1 }
            part Stub { op turn on Spare takes 1 }
            order A of Shaft { quantity 3  weight 2 }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 3 + 1 + 6 as it stands.
            amend order A { }                                                                    | 10
            amend order A { quantity 1 }                                                         | 4
            amend order A { quantity 1 }  amend order A { quantity 2 }                           | 7
            amend part Shaft { release 5 }                                                       | 15
            amend part Shaft { op turn { setup 4 } }                                             | 13
            amend part Shaft { op turn { takes 5 per lot } }                                     | 9
            amend part Shaft { op cut { wait 2 }  op cut { wait 5 } }                            | 15
            amend part Shaft { op turn { or on Spare takes 1 setup 0 } }                         | 6
            amend part Shaft { op turn { or on Lathe takes 3 setup 0 } }                         | 12
            amend part Shaft { op turn { uses Setter for setup } }  down Setter 0 .. 7           | 14
            # A whole step replaces the one of its name, in its turn, or else comes last.
            amend part Shaft { op cut on Saw takes 2 wait 1 }                                    | 14
            amend part Shaft { op wash on Spare takes 1 }                                        | 13
            amend order A { pinned turn 20 }  amend order A { pinned turn 5 }                    | 12
            amend order A { pinned cut 1 }  amend order A { pinned turn 5 }                      | 12
            # A setup and one piece.
            amend order A { done cut  rest turn 1 }                                              | 3
            amend order A { done cut  rest turn 1  pinned turn 4 }                               | 7
            # On a machine that the routing does not name, it leaves the lathe to B: 1 + 1 + 2.
            now 0  amend order A { started turn on Spare 0 }  order B of Shaft                   | 7
            now latest  amend order A { done cut 0 .. 5 }                                        | 12
            """)
    void anAmendmentChangesThePlan(String amendment, String hours) {
        Planned.of(SHOP + amendment).endsAt(hours);
    }

    @Test
    void machinesResourcesAndCalendarsAreAmended() {
        Planned planned = Planned.of(SHOP + """
                start 2027-01-04 06:00
                calendar Days { mon .. fri 06:00 .. 14:00 }
                amend calendar Days { closed 2027-01-05 }
                amend machine Lathe { calendar Days  changeover Steel -> Brass 1 h  changeover any -> Steel 2 h }
                amend machine Lathe { changeover Steel -> Brass 3 h }
                amend resource Setter { count 2 }
                """);
        Shop shop = planned.schedule().shop();
        assertThat(shop.resources().get(0).count()).isEqualTo(2);
        assertThat(shop.machines().get(1).changeovers())
                .extracting(each -> each.ticks() / HOUR)
                .containsExactly(3L, 2L);
        // Monday has 5 of the 7 hours, and Tuesday is closed.
        planned.endsAt("Wed 6 08:00");
    }

    @Test
    void aPriorityAndAWeightReplaceEachOther() {
        assertThat(lot("amend order A { priority Rush }").weight()).isEqualByComparingTo("10");
        assertThat(lot("amend order A { priority Rush }  amend order A { weight 4 }")
                        .weight())
                .isEqualByComparingTo("4");
        assertThat(lot("amend part Shaft { priority Rush }").weight()).isEqualByComparingTo("2");
    }

    private static Lot lot(String more) {
        return Specs.valid(SHOP + more).shop().lots().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amend order ⟦B⟧ { due 4 }                                                   | gone         | no order named B
            amend part ⟦Shaf⟧ { profit 1 }                                              | unknown-name | Did you mean Shaft?
            amend part Shaft { op ⟦trun⟧ { wait 1 } }                                   | unknown-name | turn
            amend part Shaft { op turn { takes 1 per lot ⟦transfer⟧ 2 } }               | bad-value    | no batches
            amend order A { due 40  ⟦due⟧ 50 }                                          | duplicate    | due
            amend order A { weight 1  ⟦priority⟧ Rush }                                 | duplicate    | sets the weight
            amend order A { priority ⟦Hot⟧ }                                            | unknown-name | priority Hot 2
            amend order A { rest turn ⟦4⟧ }                                             | bad-value    | quantity of 3
            amend order A { pinned turn on ⟦Spare⟧ 9 }                                  | bad-value    | Lathe
            now 5  amend order A { pinned ⟦cut⟧ 4 }                                     | overtaken    | before now
            now 5  amend order A { done cut }  amend order A { pinned ⟦cut⟧ 6 }         | overtaken    | cut is done
            now 5  amend order A { pinned ⟦cut⟧ 6 }  amend order A { started turn 5 }   | overtaken    | turn is started
            now 5  amend order A { started ⟦cut⟧ 1 }  amend order A { done turn }       | overtaken    | turn is done
            """)
    void whatCannotHoldIsNamed(String marked, String code, String words) {
        assertOnly(SHOP + marked, code, words);
    }
}
