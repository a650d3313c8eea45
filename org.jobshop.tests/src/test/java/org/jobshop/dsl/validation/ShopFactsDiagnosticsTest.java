package org.jobshop.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.dsl.ide.fixes.Fix;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.testing.AtDesk;
import org.jobshop.testing.Desk;
import org.jobshop.testing.Specs;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row is added to a small correct shop. Where it names a fix, that is the first one, and it leaves no message. */
class ShopFactsDiagnosticsTest extends AtDesk {
    private static final String SHOP = """
            machine Saw  machine Mill { count 2 }  machine Oven { holds 10 }  supplier Plater
            resource Crane  material Bar { stock 100 }
            person Ann { skills Setter, Fitter }  person Bob { skills Fitter }
            part Gear { op cut on Saw takes 1  op mill on Mill takes 1 uses Setter  op bake on Oven takes 2 per lot  op plate on Plater takes 1 day }
            """;

    private void check(String marked, String code, String words, @Nullable String fix) {
        Specs.assertOnly(SHOP + marked, code, words);
        if (fix != null) {
            SpecServices services =
                    desk.open(SHOP + marked.replaceAll("[⟦⟧]", "")).services();
            List<Fix> fixes = services.fixes(services.view().diagnostics().get(0));
            assertThat(fixes).extracting(Fix::title).startsWith(fix);
            String fixed = Desk.results(fixes.get(0).change().get()).get("test.shop");
            assertThat(Specs.read(fixed).diagnostics()).as(fixed).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            on Saw takes ⟦2 days⟧                            | syntax | Write 48 h for that long round the clock, or 16 h | Change to 48 h
            on Plater takes ⟦1.5 days⟧                       | bad-value | whole number |
            on Plater takes ⟦2 weeks⟧                        | syntax | At a supplier, write 10 days. |
            on Plater takes ⟦3 working days⟧                 | syntax | write 3 days. |
            on Saw takes 1 wait ⟦2 days⟧                     | syntax | Write 48 h | Change to 48 h
            on Plater takes 1 ⟦setup⟧ 1                      | no-effect | never busy | Remove 'setup 1'
            on Plater takes 1 ⟦uses⟧ Crane for setup         | no-effect | 'uses' does not count | Remove 'uses Crane for setup'
            on Plater takes 1 ⟦transfer⟧ 1                   | bad-value | no batches | Remove 'transfer 1'
            on Saw takes 1 ⟦within⟧ 2                        | no-effect | No step comes before | Remove 'within 2'
            on Saw takes 1 op on Saw takes 1 within ⟦-1⟧     | bad-value | cannot be negative |
            on Saw takes 1 ⟦blocks⟧                          | no-effect | No step follows | Remove 'blocks'
            on Saw takes 1 split ⟦2⟧                         | no-effect | only one machine | Remove 'split 2'
            on Mill takes 1 split ⟦3⟧                        | no-effect | only 2 machines | Change to 2
            on Mill takes 1 split ⟦1.5⟧                      | bad-value | whole number |
            on Mill takes 1 per lot ⟦split⟧ 2                | bad-value | no quicker | Remove 'split 2'
            on Mill takes 1 transfer 1 ⟦split⟧ 2             | bad-value | all shares | Remove 'split 2'
            on Mill takes 1 split 2 ⟦split⟧ 2                | duplicate | already given | Remove 'split 2'
            on Saw takes 1 yield ⟦0⟧ %                       | bad-value | above 0 |
            on Saw takes 1 yield ⟦105⟧ %                     | bad-value | at most 100 |
            on Saw takes 1 yield ⟦0.95⟧ %                    | bad-value | Write 95 %. | Change to 95
            on Saw takes 1 yield ⟦95⟧                        | syntax | Add % | Change to 95 %
            on Saw takes 1 ⟦scrap⟧ 5 %                       | syntax | yield 95 % |
            on Saw takes 1 setup ⟦ahead⟧                     | syntax | braces of a machine |
            on Saw takes 1 uses ⟦3⟧ Fitter                   | never-fits | needs 3 people with the skill Fitter | Change to 2
            on Saw takes 1 uses ⟦2⟧ Crane                    | never-fits | the shop has only 1 | Change to 1
            on Saw takes 1 uses ⟦2⟧ Ann                      | never-fits | one person | Change to 1
            on Saw takes 1 uses ⟦0.5⟧ Fitter                 | bad-value | Operator 50 % |
            on Saw takes 1 uses Fitter ⟦33.3⟧ %              | bad-value | write 33 % |
            on Saw takes 1 uses ⟦Fitter 2⟧                   | syntax | Write 2 Fitter. | Change to 2 Fitter
            on Saw takes 1 uses Fitter uses ⟦Fitter⟧         | duplicate | uses 2 Fitter | Remove 'uses Fitter'
            on Saw takes 1 uses ⟦Welder⟧                     | unknown-name | among a person's skills | Declare resource Welder
            on Saw takes 1 uses ⟦Fiter⟧                      | unknown-name | Did you mean Fitter? | Change to Fitter
            on Saw takes 1 uses ⟦Bar⟧                        | unknown-name | Write: needs 1 Bar | Change to needs Bar
            on Saw takes 1 needs ⟦Crane⟧                     | unknown-name | Write: uses Crane | Change to uses Crane
            on Saw takes 1 needs ⟦Bar 2⟧                     | syntax | Write 2 Bar. | Change to 2 Bar
            on Saw takes 1 needs ⟦0⟧ Bar                     | bad-value | more than 0 |
            on Saw takes 1 needs Bar needs 2 ⟦Bar⟧           | duplicate | already needs Bar | Remove 'needs 2 Bar'
            on Saw takes 1 needs ⟦P⟧                         | precedence-cycle | P needs P. | Remove 'needs P'
            """)
    void aClause(String clauses, String code, String words, @Nullable String fix) {
        check("part P { op " + clauses + " }", code, words, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            amend machine Saw { count ⟦0⟧ }                       | bad-value | from 1 to 1000 |
            amend machine "Mill 1" { ⟦count⟧ 2 }                  | bad-value | amend machine Mill. |
            amend machine Saw { speed ⟦0⟧ % }                     | bad-value | more than 0 |
            amend machine Saw { speed ⟦0.8⟧ % }                   | bad-value | Write 80 %. | Change to 80
            amend machine Oven { holds ⟦0⟧ }                      | bad-value | more than 0 |
            amend machine Oven { ⟦capacity⟧ 20 }                  | syntax | 'holds' in place of | Change to holds
            amend machine Plater { ⟦holds⟧ 2 }                    | bad-value | is a supplier | Remove 'holds 2'
            amend supplier Plater { ⟦holds⟧ 2 }                   | syntax | braces of a machine |
            amend supplier ⟦Saw⟧ { }                              | unknown-name | Saw is a machine, not a supplier |
            amend machine Saw { ⟦skills⟧ A }                      | syntax | braces of a person |
            amend machine Saw { uses Crane  uses ⟦Crane⟧ }        | duplicate | This machine already uses | Remove 'uses Crane'
            machine ⟦"Mill 2"⟧                                    | duplicate | already a machine named "Mill 2" |
            group ⟦Mill⟧ { Saw }                                  | duplicate | 'on Mill' could mean either |
            group G { Mill, ⟦"Mill 1"⟧ }                          | duplicate | already in group G | Remove '"Mill 1"'
            machine ⟦Spare⟧ { count 3 }                           | unused-machine | machine Spare. |
            person ⟦Saw⟧                                          | duplicate | 'down Saw' could mean either |
            person ⟦Crane⟧                                        | duplicate | 'uses Crane' could mean either |
            person Cy { skills ⟦Crane⟧ }                          | duplicate | already a resource |
            person Cy { skills ⟦Bob⟧ }                            | duplicate | already a person |
            person Cy { skills Setter, ⟦Setter⟧ }                 | duplicate | already has the skill | Remove 'Setter'
            person Cy { skills ⟦setter⟧ }                         | no-effect | Did you mean Setter? | Change to Setter
            down ⟦Setter⟧ 1 .. 2                                  | unknown-name | Setter is a skill |
            ⟦overtime⟧ Ann 1 .. 2                                 | no-effect | has no calendar |
            part P { ⟦op⟧ a on Saw takes 1 uses Setter uses Ann } | never-fits | needs 2 people at once as Setter and Ann, but only Ann |
            part P { size 11  ⟦op⟧ on Oven takes 1 per lot }      | never-fits | holds only 10 |
            amend part Gear { size ⟦0⟧ }                          | bad-value | more than 0 |
            material ⟦Gear⟧                                       | duplicate | 'needs Gear' could mean either |
            material Tin { stock ⟦-1⟧ }                           | bad-value | cannot be negative |
            material Tin { stock ⟦1.500⟧ }                        | bad-value | thousands mark | Change to 1500
            material Tin { arrives 2027-01⟦-⟧06 50 }              | syntax | amount comes before the date |
            now 9  material Tin { ⟦arrives⟧ 5 8 }                 | overtaken | count it in 'stock' | Remove 'arrives 5 8'
            part A { op on Saw takes 1 needs B } part B { op on Saw takes 1 needs ⟦A⟧ } | precedence-cycle | B needs A needs B. | Remove 'needs A'
            part ⟦P⟧ { quantity 60  op on Saw takes 1 needs 2 Bar } | not-covered | It lacks 20 Bar. |
            order A of Gear { parent B } order B of Gear { parent ⟦A⟧ } | precedence-cycle | A -> B -> A | Remove 'parent A'
            order A of Gear { parent ⟦Z⟧ }                        | unknown-name | no order named Z |
            part P { op on Saw takes 1 needs Gear } amend part Gear { stock 1 } order B of P order A of Gear { customer X ⟦parent⟧ B } | no-effect | are shipped |
            part P { op on Saw takes 1 needs Gear } order ⟦B⟧ of P order A of Gear { customer X } | not-covered | The pieces of A do not count |
            machine Kiln { count 2  ⟦holds⟧ 9 } part P { op on Kiln takes 4 } | no-effect | go in one by one |
            down ⟦Mill 2⟧ 2027-01-05 .. 2027-01-06                | syntax | Write "Mill 2" |
            order A of Gear { deadline ⟦27⟧ }                     | overloaded | 1 h after its deadline |
            order ⟦A⟧ of Gear { quantity 30000 }                  | too-large | uses people |
            order A of Gear { release ⟦mil⟧ 5 }                   | unknown-name | Did you mean mill? | Change to mill
            order A of Gear { release mill 5  ⟦release⟧ mill 6 }  | duplicate | already given | Remove 'release mill 6'
            order A of Gear { release ⟦2027⟧-01 }                 | syntax | not a date |
            order A of Gear { started mill on ⟦Mill⟧ 0 }          | bad-value | stands for 2 machines | Change to "Mill 1"
            order A of Gear { stopped mill left ⟦2⟧ }             | bad-value | more than the lot's quantity of 1 |
            order A of Gear { rest mill 1  ⟦stopped⟧ mill left 1 } | duplicate | already given as 'rest' |
            order A of Gear { ⟦stopped⟧ mill left 1  done bake }  | overtaken | is over | Remove 'stopped mill left 1'
            amend part Gear { ⟦stopped⟧ mill left 1 } order A of Gear | syntax | into the order |
            now 1  order A of Gear { started bake 0 } order B of Gear { ⟦started⟧ bake 1 } | bad-value | one load at a time |
            now 9  amend part Gear { op mill { within 2 } } order A of Gear { done ⟦cut⟧ 0 .. 1 } | within-lapsed | had to start by 3 h |
            amend part Gear { op mill { within 2 } } order A of Gear { done ⟦cut⟧ } | within-lapsed | nothing says when |
            schedule { buffer ⟦0.5 days⟧ }                        | bad-value | whole number |
            schedule { buffer ⟦1 week⟧ }                          | syntax | Write 5 days. | Change to 5 days
            """)
    void aDeclaration(String marked, String code, String words, @Nullable String fix) {
        check(marked, code, words, fix);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "now 1  order A of Gear { started bake 0 } order B of Gear { started bake 0 }",
                "now 1  order A of Gear { started plate 0 } order B of Gear { started plate 1 }",
                "order A of Gear { pinned bake 5  pinned plate 8 } order B of Gear { pinned bake 5  pinned plate 9 }",
                "order A of Gear { due 30 } order B of Gear { due 31 } order C of Gear { due 32 }",
                "amend part Gear { op bake { yield 50 % } } order A of Gear { quantity 4  started cut 0 left 8 }",
                "part P { op on Saw takes 1 setup 1 or on Plater takes 2 days uses Crane }",
                "part P { op on Saw takes 1 uses Fitter uses Setter }",
                "machine 9 days  part 7 size { size 2  release 5h  op yield on days takes 3 yield 90 % }",
                "person Cy { skills Setter2 }"
            })
    void isCorrect(String more) {
        assertThat(Specs.read(SHOP + more).diagnostics()).isEmpty();
    }

    @Test
    void anOrderThatIsLeftOutLoadsNoMachineAndKeepsItsParentOut() {
        List<Diagnostic> found = Specs.read(SHOP + """
                part Pin { op on Saw takes 1 needs Bar }
                order A of Pin { quantity 101  due 1  parent B }
                order B of Gear
                """).diagnostics();
        assertThat(found).extracting(Diagnostic::code).containsOnly(ProblemKind.NOT_COVERED.code());
        assertThat(found.get(1).message()).contains("order B", "wait for order A");
    }

    @Test
    void aChildIsNamedWhereItsSparePiecesAreTooFew() {
        Specs.assertOnly("""
                machine M  part Gear { op on M takes 1 }  part Box { op on M takes 1 needs 4 Gear }
                order B of Box  order G of Gear { quantity 7  parent B }  order ⟦C⟧ of Box
""", "not-covered", "The pieces of G go to its parent first.");
    }

    @Test
    void peopleWhoAreNeverThereTogetherFormNoCrew() {
        Specs.assertOnly(
                """
                start 2027-01-04 06:00
                calendar Early { mon .. fri 06:00 .. 14:00 }  calendar Late { mon .. fri 14:00 .. 22:00 }
                person Ann { calendar Early  skills Fitter }  person Bob { calendar Late  skills Fitter }
                machine Jig { uses 2 ⟦Fitter⟧ }  part P { op on Jig takes 1 }
                """,
                "never-fits",
                "needs 2 people with the skill Fitter at once, but too few of Ann and Bob are ever at work together");
    }
}
