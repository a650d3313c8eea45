package org.jobshop.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.testing.Specs.assertOnly;
import static org.jobshop.testing.Specs.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealShopSyntaxTest {
    private static final String EVERYTHING = """
            unit minutes
            start 2027-01-04 06:00
            now 2027-01-04 12:00
            horizon 200 h
            calendar Days {
              mon .. fri 06:00 .. 10:00 , 10:30 .. 14:30
              closed 2027-01-06 .. 2027-01-07
              open 2027-01-09 06:00 .. 12:00
            }
            family Steel , Brass
            machine Saw { calendar Days }
            machine Lathe {
              changeover Steel -> Brass 45
              changeover any -> Steel 20
            }
            machine Mill
            group Cutters { Lathe , Mill }
            resource Setter { count 1 calendar Days }
            down Lathe 2027-01-05 08:00 .. 2027-01-05
            part Shaft {
              family Steel
              op cut on Saw takes 2 setup 10 transfer 10
              op turn on Cutters takes 9 setup 30 uses Setter for setup
              op finish on Saw takes 3 h per lot or on Mill takes 4 at cost 1 unbroken wait 2 h
            }
            order A of Shaft {
              quantity 40
              done cut 2027-01-04 06:00 .. 90 min
              started turn on Lathe 2027-01-04 07:30 left 16
            }
            order B of Shaft {
              release 1 h
              due 2027-01-12
              weight 3
              pinned cut 2027-01-05 06:00
            }
            precedence { A . turn -> B }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            calendar C { mon⟦-⟧fri 06:00 .. 14:00 }            | A range has two dots. Write .. in place of '-'.
            calendar C { mon 06:00 ⟦to⟧ 14:00 }                | Write .. in place of 'to'.
            calendar C { mon 06:00⟦-⟧14:00 }                   | A range has two dots
            calendar C { ⟦Monday⟧ 06:00 .. 14:00 }             | three small letters. Write mon.
            calendar C { mon .. ⟦thurs⟧ 06:00 .. 14:00 }       | Write thu.
            calendar C { mon ⟦6⟧ .. 14 }                       | a colon and minutes. Write 6:00.
            calendar C { mon ⟦06.00⟧..14.00 }                  | Write 06:00.
            calendar C { mon ⟦6am⟧ .. 2pm }                    | Write 06:00.
            calendar C { mon .. fri ⟦}⟧                        | Expected ',' or a time such as 06:00 after 'fri'
            calendar C { mon 06:00 ⟦}⟧                         | Expected '..' after
            calendar C { ⟦06⟧:00 .. 14:00 }                    | Expected a weekday such as mon, 'closed', 'open' or '}'
            calendar C { closed ⟦24.12.2027⟧ }                 | year, month and day. Write 2027-12-24
            calendar C { closed 2027-12-24⟦,⟧ 2027-12-31 }     | Write 'closed' before each date
            calendar C { ⟦closd⟧ 2027-12-24 }                  | Did you mean 'closed'?
            machine M ⟦calendar Days⟧ machine N                | Write { calendar Days }.
            machine M { ⟦calendar⟧ D { mon 06:00 .. 14:00 } }  | A calendar is declared outside all braces
            machine M { changeover A ⟦B⟧ 5 }                   | Expected '->' after 'A'
            machine M { changeover A -> B ⟦}⟧                  | Expected a number after 'B'
            machine M { ⟦down⟧ 1 .. 2 }                        | 'down' cannot stand here. It belongs outside all braces.
            machine M ⟦changeover⟧ A -> B 5                    | between the braces of a machine
            machine M { ⟦mon⟧ 06:00 .. 14:00 }                 | between the braces of a calendar
            group G { ⟦A⟧ B }                                  | A list has commas
            group G { ⟦}⟧                                      | Expected a name after '{'
            down M 2027-01-05 08:00 .. ⟦12:00⟧                 | needs its date before it, as in 2027-01-04 12:00.
            down M 2027-01-05 ⟦-⟧ 2027-01-06                   | A range has two dots
            now ⟦4.1.2027⟧                                     | Write 2027-01-04 for 4 January.
            now ⟦1/4/2027⟧                                     | 2027-04-01 for 1 April, or 2027-01-04 for 4 January
            now ⟦2027-01⟧ machine M                            | '2027-01' is not a date
            now 2027-01-04 ⟦12⟧ machine M                      | Write 12:00.
            now 2027-01-04⟦T12⟧:00                             | A space separates the date from the time
            now ⟦2 days⟧                                       | Write 48 h
            include ⟦plant⟧.shop                               | Expected text in double quotes
            part P { op on A ⟦or⟧ B takes 2 }                  | Each machine has its own time
            part P { op on A takes 1 or ⟦B⟧ takes 2 }          | Add 'on' before 'B'.
            part P { op on A takes 1 ⟦on⟧ B takes 2 }          | another machine for it with 'or'
            part P { op on A takes 1 per ⟦piece⟧ }             | Without 'per lot', the time is per piece.
            part P { op on A takes 1 setup 2 ⟦per⟧ lot }       | directly after the time
            part P { op on A takes 1 uses R⟦,⟧ S }             | uses A uses B
            part P { op on A takes 1 needs 0.3 m ⟦Bar⟧ }       | An amount has no unit. Remove 'm'
            material Bar { stock 10 ⟦kg⟧ }                     | An amount has no unit. Remove 'kg'
            part P { op on A takes 1 needs 2 Bar⟦,⟧ 1 Nut }    | needs 2 Bar needs 1 Nut
            part P { op on A takes 1 needs 2 Bar ⟦per⟧ lot }   | A need is always for each piece
            part P { op on A takes 1 uses 50 ⟦%⟧ Operator }    | uses Operator 50 %
            part P { op on A takes 1 uses R for setup ⟦10⟧ }   | 'for setup' has no time of its own
            part P { op on A takes 1 ⟦setpu⟧ 2 }               | Did you mean 'setup'?
            part P { ⟦setup⟧ 2 op on A takes 1 }               | It belongs to an operation
            part P { family A⟦,⟧ B }                           | A lot has one family.
            part P { route R { ⟦due⟧ 5 } }                     | to the part, outside its routes, or to an order
            order ⟦WO-101⟧ of P                                | Write "WO-101".
            order ⟦4711⟧ of P                                  | Write "4711".
            order O ⟦{⟧ }                                      | names its part before the braces
            order O of P { ⟦op⟧ on M takes 1 }                 | between the braces of a part
            order O of P { due ⟦14:00⟧ }                       | needs its date before it
            order O of P { started ⟦2027-01-04⟧ 06:00 }        | The step's name is missing.
            order O of P { started cut ⟦}⟧                     | Expected 'on', a date such as 2027-01-04 or a number
            order O of P { done cut 5 ⟦}⟧                      | '..' after '5'
            order O of P { done cut 2027-01-04 08:00 ⟦}⟧ | after '08:00'. 'done' takes a start and an end
            down M 2027-01-⟦05⟧ | write its date twice
            down M 2027-01-05 ⟦machine⟧ M | 'down' takes a start and an end
            calendar C { closed 2027-01-06 ⟦10⟧:00 .. 12:00 } | For some hours, use 'down'
            calendar C { closed 2027-01-06 .. 2027-01-07 ⟦10⟧:00 } | 'closed' takes whole days
            part P { op on A takes 1 uses ⟦S 2⟧ }              | Write 2 S.
            part P { op on A ⟦setup⟧ 1 takes 1 } | 'setup' comes after 'takes' and its time
            part P { op ⟦setup⟧ 1 on A takes 1 } | 'setup' comes after 'takes' and its time
            part P { op on A ⟦uses⟧ S takes 1 } | 'uses' comes after 'takes' and its time
            order O of P { done (111) ⟦1. 5⟧ .. 2 }            | Write 1.5.
            order O of P { pinned cut 5 ⟦left⟧ 2 }             | after the instant at which a step started
            order O of P ⟦due⟧ 5                               | between the braces of an order or a part
            """)
    void saysWhatWasExpected(String marked, String words) {
        assertOnly(marked, "syntax", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            machine M { calendar D ¶⟦calendar⟧ D { ¶mon 06:00 .. 14:00 ¶}      | The '{' on line 1 is still open
            order A of P { ¶due 5 ¶⟦order⟧ B of P { ¶due 6 ¶}                  | Add '}' before 'order'.
            calendar C { ¶mon 06:00 .. 14:00 ¶⟦family⟧ A, B ¶machine M         | Add '}' before 'family'.
            machine M { ¶⟦down⟧ M 1 .. 2 ¶calendar D ¶} ¶machine N             | outside all braces
            order A of P ¶⟦done⟧ cut ¶started turn 5 ¶order B of P             | between the braces of an order
            order A of P { ¶⟦family⟧ ¶due 5 ¶}                                 | Expected a name after 'family'.
            precedence { a ⟦b⟧ ¶done -> open ¶due , closed -> ¶down ¶}         | Expected ',' or '->'
            """)
    void oneSlipOverSeveralLinesGivesOneMessage(String marked, String words) {
        assertOnly(marked.replace('¶', '\n'), "syntax", words);
    }

    @Test
    void slipsInSeveralBlocksEachGiveAMessage() {
        Spec spec = read("""
                calendar C {
                  mon 6 .. 14
                  closed 24.12.2027
                }
                down M 1 - 2
                order A of P {
                  done cut 1
                  due 14:00
                }
                """);
        assertThat(spec.diagnostics()).extracting(Diagnostic::line).containsExactly(2, 3, 5, 7, 8);
    }

    @Test
    @Slow
    void everyTruncationGivesAtMostOneSyntaxError() {
        assertThat(read(EVERYTHING).diagnostics()).isEmpty();
        for (int length = 1; length < EVERYTHING.length(); length++) {
            assertThat(read(EVERYTHING.substring(0, length)).diagnostics())
                    .as(EVERYTHING.substring(0, length))
                    .filteredOn(found -> found.code().equals("syntax"))
                    .hasSizeLessThan(2);
        }
    }

    @Test
    @Slow
    void swappedWordsGiveAShopOrOurOwnWords() {
        List<String> words = List.of(EVERYTHING.split(" ", -1));
        List<String> extremes = List.of("0", "-1", "0.0000001", "9999999999", "9999-12-31", "0001-01-01", "24:00");
        Random random = new Random(1964);
        int valid = 0;
        for (int round = 0; round < 600; round++) {
            List<String> changed = new ArrayList<>(words);
            List<String> source = random.nextBoolean() ? words : extremes;
            changed.set(random.nextInt(words.size()), source.get(random.nextInt(source.size())));
            String text = String.join(" ", changed);
            Spec spec = read(text);
            valid += spec.hasErrors() ? 0 : 1;
            assertThat(spec.lowered().isPresent()).as(text).isNotEqualTo(spec.hasErrors());
            assertThat(spec.diagnostics()).as(text).allSatisfy(diagnostic -> {
                assertThat(diagnostic.code()).matches("[a-z-]+");
                assertThat(diagnostic.message()).doesNotContain("viable", "mismatched", "RULE_", "EOF", "null");
            });
        }
        assertThat(valid).isPositive();
    }
}
