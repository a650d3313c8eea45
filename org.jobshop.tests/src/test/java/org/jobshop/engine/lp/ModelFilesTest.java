package org.jobshop.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.engine.lp.Models.INFINITY;
import static org.jobshop.engine.lp.Models.named;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
    private static final LinearModel SAMPLE = new LinearModel(
            "Week 1",
            Sense.MAXIMIZE,
            "profit",
            List.of(
                    Variable.nonNegative("Fräse", false, 2.5),
                    Variable.nonNegative("end", true, -1),
                    new Variable("y", -INFINITY, INFINITY, false, 0),
                    new Variable("z", -INFINITY, 4, false, 1)),
            List.of(
                    new Row("a", List.of(new Term(0, 3), new Term(1, -0.1)), Relation.AT_MOST, 80),
                    new Row("b", List.of(new Term(2, -1)), Relation.EQUAL, -2),
                    new Row("idle", List.of(), Relation.AT_LEAST, 0)));

    @Test
    void writesLp() {
        assertThat(LpFormat.write(SAMPLE)).isEqualTo("""
                \\ Week_1 = "Week 1"
                \\ profit = "profit"
                \\ Frase = "Fräse"
                \\ x_end = "end"
                \\ y = "y"
                \\ z = "z"
                \\ a = "a"
                \\ b = "b"
                \\ idle = "idle"
                Maximize
                 profit: 2.5 Frase - 1 x_end + 0 y + 1 z
                Subject To
                 a: 3 Frase - 0.1 x_end <= 80
                 b: - 1 y = -2
                 idle: 0 Frase >= 0
                Bounds
                 y free
                 -inf <= z <= 4
                Generals
                 x_end
                End
                """);
    }

    @Test
    void writesMpsWithAMaximumNegated() {
        assertThat(MpsFormat.write(SAMPLE))
                .startsWith("* MPS minimises, so the objective is negated")
                .contains("\n* Frase = \"Fräse\"\n")
                .endsWith("""
                        NAME Week_1 FREE
                        ROWS
                         N profit
                         L a
                         E b
                         G idle
                        COLUMNS
                         Frase profit -2.5
                         Frase a 3
                         MARKER 'MARKER' 'INTORG'
                         x_end profit 1
                         x_end a -0.1
                         MARKER 'MARKER' 'INTEND'
                         y profit 0
                         y b -1
                         z profit -1
                        RHS
                         RHS a 80
                         RHS b -2
                         RHS idle 0
                        BOUNDS
                         LO BOUND x_end 0
                         PL BOUND x_end
                         FR BOUND y
                         MI BOUND z
                         UP BOUND z 4
                        ENDATA
                        """);
    }

    @Test
    void leavesAMinimumAsItIs() {
        assertThat(MpsFormat.write(named(List.of("a")))).contains(" a goal 1\n").doesNotContain("negated");
        assertThat(LpFormat.write(named(List.of("a")))).endsWith("Minimize\n goal: 1 a\nSubject To\n 0 a >= 0\nEnd\n");
    }

    @Test
    void keepsNamesReadableAndDistinct() {
        List<String> given = List.of(
                "CNC-01", "CNC 01", "cnc_01_2", "10-4471-A", "旋盤", "", "End", "e5", "Infeed", "a\\\"b\"", "goal");
        assertThat(String.join(" ", new FileNames(named(given)).variables))
                .isEqualTo("CNC_01 CNC_01_2 cnc_01_2_2 x_10_4471_A x x_2 x_End x_e5 x_Infeed a_b goal_2");
    }

    @Test
    void noNameBreaksOutOfItsComment() {
        assertThat(LpFormat.write(named(List.of("a\r\nEnd\u2028\"\0"))))
                .contains("\\ a_End = \"a<U+000D><U+000A>End<U+2028>\"\"<U+0000>\"\n");
    }

    @Test
    void aLongNameIsWholeInItsComments() {
        String file = MpsFormat.write(named(List.of("旋".repeat(3000), "w".repeat(3000), "w".repeat(3001))));
        assertThat(file.chars().filter(character -> character == '旋').count()).isEqualTo(3000);
        assertThat(file.lines()).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length < 255);
    }

    @ParameterizedTest
    @CsvSource({"80, 80", "-0.0, 0", "0.1, 0.1", "1e9, 1000000000", "2e-9, 2E-9", "1e30, 1E+30"})
    void writesNumbersShortly(double number, String text) {
        assertThat(FileNumbers.text(number)).isEqualTo(text);
    }

    @Test
    void losesNoDigit() {
        assertThat(FileNumbers.text(0.1 + 0.2)).isEqualTo("0.30000000000000004");
    }
}
