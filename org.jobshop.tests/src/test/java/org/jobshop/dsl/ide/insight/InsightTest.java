package org.jobshop.dsl.ide.insight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.report.Reports;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.syntax.Role;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Word;
import org.jobshop.testing.AtDesk;
import org.jobshop.testing.Desk;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;

class InsightTest extends AtDesk {
    /** Two pieces take 4 + 1 hours on the saw, and then 6 on the lathe. */
    private static final String SHAFT = """
            machine Saw
            machine 12 Lathe
            part Shaft {
              quantity 2
              op cut on Saw takes 2 setup 1
              op on Lathe takes 3
            }
            """;

    private Hover hover(String marked) {
        Desk.Cursor cursor = desk.open(marked);
        return cursor.services().hover(cursor.offset()).orElseThrow();
    }

    private void report(String text) throws IOException {
        Path file = desk.write("test.shop", text);
        ShopGenerator.report(ShopLanguage.instance().read(file), Watch.patient(() -> false, done -> {}))
                .writeTo(Reports.folderOf(file));
    }

    private List<String> hints(Hint.Kind kind, String name, String text) {
        return desk.open(name, text).services().hints().stream()
                .filter(hint -> hint.kind() == kind)
                .map(Hint::label)
                .toList();
    }

    @Test
    void everyKeywordIsExplainedWithAnExampleThatParses() throws IOException {
        String grammar =
                Files.readString(Specs.PROJECT.resolve("org.jobshop.dsl/src/main/java/org/jobshop/dsl/Shop.xtext"));
        List<String> keywords = Pattern.compile("'([a-z]+)'")
                .matcher(grammar.substring(0, grammar.indexOf("terminal DIGITS")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(keywords).contains("takes", "sun", "exact");
        for (String keyword : keywords) {
            Word word = new Word(new Token(keyword, keyword, 0, 1), new Role("", "", "", Optional.empty(), ""));
            Hover hover = Keywords.explain(word).orElseThrow(() -> new AssertionError(keyword));
            assertThat(hover.example()).isNotBlank();
            assertThat(ShopLanguage.instance().syntaxFaults(hover.example()))
                    .as(keyword)
                    .isEmpty();
        }
    }

    @Test
    void anOrderThatIsLeftOutSaysWhy() {
        String shop = "machine Saw  material Bar { stock 1 }  part Leg { op on Saw takes 1 needs 3 Bar }\n";

        assertThat(hover(shop + "order A‸1 of Leg").lines())
                .containsExactly("1 of part Leg.", "It is left out of the plan, because it lacks 2 Bar.");
        assertThat(hover(shop + "order A of Leg { parent B1 }  order B‸1 of Leg")
                        .lines())
                .endsWith("It is left out of the plan, because it must wait for A, which is left out.");
        assertThat(hover(shop.replace("Leg", "L‸eg")).lines())
                .endsWith("It is left out of the plan, because it lacks 2 Bar.");
    }

    @Test
    void aKeywordIsExplainedInTheSenseThatItHasThere() {
        assertThat(hover("cal‸endar Days { }").lines().get(0)).startsWith("Declares working hours");
        assertThat(hover("machine M { cal‸endar Days }").lines().get(0)).startsWith("The hours that this machine");
        assertThat(hover("machine cal‸endar").title()).isEqualTo("Machine 1: calendar");
    }

    @Test
    void aMachineAPartAndAStepHaveTheirCodeLoadAndPlannedTimes() throws IOException {
        assertThat(hover(SHAFT.replace("on Saw", "on S‸aw")).lines())
                .endsWith("There is no report yet. Save to make one.");
        report(SHAFT);
        assertThat(hover(SHAFT.replace("on Lathe", "on L‸athe")).lines())
                .containsExactly(
                        "Its operations have the codes (12 j o).",
                        "Load: 6 h in 1 step.",
                        "In the last report: 1 step, from 5 h to 11 h.");
        assertThat(hover(SHAFT.replace("Shaft", "S‸haft")).lines())
                .containsExactly(
                        "Its operations have the codes (m 1 o).",
                        "Load: 11 h in 2 steps.",
                        "In the last report: from 0 h to 11 h.");
        assertThat(hover(SHAFT.replace("op on", "o‸p on")).lines())
                .startsWith(
                        "Code (12.1.2): machine 12 (Lathe), part 1, step 2.",
                        "Load: 6 h.",
                        "In the last report: Shaft on Lathe, from 5 h to 11 h.");
    }

    @Test
    void plannedTimesFollowAStepsNameThroughEditsAndErrors() throws IOException {
        report("start 2027-01-04 06:00\n" + SHAFT);
        assertThat(hover("machine {\n" + SHAFT.replace("op cut", "op wash on Saw takes 1\nop c‸ut"))
                        .lines())
                .containsExactly(
                        "Code (112): machine 1 (Saw), part 1, step 2.",
                        "In the last report: Shaft on Saw, from 2027-01-04 06:00 to 2027-01-04 11:00.");
    }

    @Test
    void otherNamesShowTheirDeclaration() {
        assertThat(hover("resource R { count 2 }\nmachine M part P { op on M takes 1 uses ‸R }")
                        .example())
                .isEqualTo("resource R { count 2 }");
    }

    @Test
    void derivedCodesAreHintedEvenAmongErrors() {
        assertThat(hints(Hint.Kind.CODE, "a.shop", SHAFT + "part Q { op (121) takes 1\nop on None takes 1\n?"))
                .containsExactly("(111)   ", "(12.1.2)");
    }

    @Test
    void aLoadLeavesOutWhatIsDoneAndIsARangeWhereThereIsAChoice() {
        desk.write("week.shop", """
                include "plant.shop"
                now 10
                order A of P { quantity 10  started turn on L 0 left 4 }
                order B of P
                """);
        // A has 4 × 2 left on L. B takes 1 on S, and then 2 on L or 3 on S.
        assertThat(hints(Hint.Kind.LOAD, "plant.shop", """
                        calendar Always { mon .. sun 00:00 .. 24:00 }
                        machine S machine L machine Idle
                        part P { op cut on S takes 1  op turn on L takes 2 or on S takes 3 }
                        """))
                .containsExactly("load: 1 h to 4 h in 2 steps", "load: 8 h to 10 h in 2 steps", "load: no work");
    }

    @Test
    void aMachinesLoadHasItsTeardowns() {
        assertThat(hints(Hint.Kind.LOAD, "a.shop", "machine M part P { op on M takes 7 teardown 2 }"))
                .containsExactly("load: 9 h in 1 step");
    }

    @Test
    void theLimitsAreHintedForACorrectSpecOnly() {
        // One machine's work can take neither more nor less than its sum.
        assertThat(hints(Hint.Kind.LIMITS, "a.shop", "machine M part P { op on M takes 7 } part Q { op on M takes 5 }"))
                .singleElement()
                .asString()
                .startsWith("control limits: both at 12 h");
        assertThat(hints(
                        Hint.Kind.LIMITS,
                        "a.shop",
                        "machine M machine N part P { op on M takes 7 wait 1 } part Q { op on N takes 5 }"))
                .containsExactly("lower bound: 8 h (control limits are in the report)");
        assertThat(hints(Hint.Kind.LIMITS, "a.shop", "machine M part P { op on N takes 7 }"))
                .isEmpty();
    }

    @Test
    void aBlockThatIsStillOpenAtTheEndHasAHover() {
        Desk.Cursor cursor = desk.open("calendar Da‸ys { mon 06:00 .. 14:00");
        assertThat(cursor.services().hover(cursor.offset()).orElseThrow().example())
                .isEqualTo("calendar Days { mon 06:00 .. 14:00");
    }
}
