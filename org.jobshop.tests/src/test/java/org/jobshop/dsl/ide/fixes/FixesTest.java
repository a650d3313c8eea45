package org.jobshop.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.testing.AtDesk;
import org.jobshop.testing.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesTest extends AtDesk {
    private static final String STEPS = "machine M\npart P {\n  op a on M takes 1\n  op b on M takes 1\n"
            + "  op c on M takes 1\n  op d on M takes 1\n  precedence {\n    %s\n  }\n}\n";

    /** Those of the first problem. */
    private List<Fix> fixes(String text) {
        SpecServices services = desk.open(text).services();
        return services.fixes(services.view().diagnostics().get(0));
    }

    private Map<String, String> changed(String text, String title) {
        List<Fix> fixes = fixes(text);
        assertThat(fixes).extracting(Fix::title).contains(title);
        return Desk.results(fixes.stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow()
                .change()
                .get());
    }

    private String fixed(String text, String title) {
        return changed(text, title).get("test.shop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            machine 4471A                                  | Quote the name: "4471A"        | machine "4471A"
            machine CNC-01 { }                             | Quote the name: "CNC-01"       | machine "CNC-01" { }
            machine Big old mill                           | Quote the name: "Big old mill" | machine "Big old mill"
            part P { op on Mill 1 takes 2 }                | Quote the name: "Mill 1"       | part P { op on "Mill 1" takes 2 }
            machine order                                  | Quote the name: "order"        | machine "order"
            machine 'Mill 1'                               | Quote the name: "Mill 1"       | machine "Mill 1"
            part P { op on "Mill 1 takes 2 }               | Close the quote                | part P { op on "Mill 1" takes 2 }
            machine “Mill 1”                               | Quote the name: "Mill 1"       | machine "Mill 1"
            machine "Mill 1”                               | Close the quote                | machine "Mill 1"
            precedence { A → B }                           | Change to ->                   | precedence { A -> B }
            machin Saw                                     | Change to machine              | machine Saw
            part P { op (111) tkes 4 }                     | Change to takes                | part P { op (111) takes 4 }
            horizon 1,5                                    | Change to 1.5                  | horizon 1.5
            horizon 30 minutes                             | Change to 30 min               | horizon 30 min
            machine Saw # old                              | Change to //                   | machine Saw // old
            part P { op on Saw 2 }                         | Insert 'takes'                 | part P { op on Saw takes 2 }
            part P { op on Saw takes 2                     | Insert the missing '}'         | part P { op on Saw takes 2 }
            machine "Mill 1" part P { op on Mil1 takes 2 } | Change to "Mill 1"             | machine "Mill 1" part P { op on "Mill 1" takes 2 }
            machine M part P { op (121) takes 2 }          | Change to (111)                | machine M part P { op (111) takes 2 }
            machine M machine N group G { M, N, M }        | Remove 'M'                     | machine M machine N group G { M, N }
            machine M resource R part P { op on M takes 1 uses R for setup } | Remove 'for setup' | machine M resource R part P { op on M takes 1 uses R }
            machine 2 A machine 1 B part P { op on Furnace takes 1 } | Declare machine 3 Furnace | machine 2 A machine 1 B⏎machine 3 Furnace part P { op on Furnace takes 1 }
            part P { op on Painter takes 3 days }          | Declare supplier Painter       | supplier Painter⏎⏎part P { op on Painter takes 3 days }
            horizon 8  horizon 9                           | Remove 'horizon 9'             | horizon 8
            machine M down M 9 h..3 h                      | Change to 3 h .. 9 h           | machine M down M 3 h .. 9 h
            machine M vary 30 % part P { op on M takes 2 } | Move 'vary 30 %' between the machine's braces | machine M { vary 30 % } part P { op on M takes 2 }
            machine M { fails every 9 for 1 } vary 5 % part P { op on M takes 2 } | Move 'vary 5 %' between the machine's braces | machine M { fails every 9 for 1 vary 5 % } part P { op on M takes 2 }
            machine M part P { op on M takes 2 cost 1 }    | Change to at cost              | machine M part P { op on M takes 2 at cost 1 }
            family A machine M { changeover A -> A 5 } part P { op (111) takes 1 } | Remove 'changeover A -> A 5' | family A machine M { } part P { op (111) takes 1 }
            """)
    void aSlipOnOneLineIsMended(String text, String title, String expected) {
        assertThat(fixed(text, title)).isEqualTo(expected.replace("⏎", "\n"));
        assertThat(fixes(text).get(0).title()).as("the first choice").isEqualTo(title);
    }

    @Test
    void aForgottenBraceGoesWhereTheBlockEnds() {
        assertThat(fixed("part P {\n  op on M takes 1 // one\n\nmachine M\n", "Insert the missing '}'"))
                .isEqualTo("part P {\n  op on M takes 1 // one\n}\n\nmachine M\n");
    }

    @Test
    void aMachineIsDeclaredAfterTheOthersSoThatNoNumberChanges() {
        String part = "// Legs\r\npart P { op on \"Lathe 2\" takes 1 }\r\n";
        assertThat(fixed("machine Saw // old\r\n" + part, "Declare machine \"Lathe 2\""))
                .isEqualTo("machine Saw // old\r\nmachine \"Lathe 2\"\r\n" + part);
        assertThat(fixed(part, "Declare machine \"Lathe 2\"")).isEqualTo("machine \"Lathe 2\"\r\n\r\n" + part);
        desk.write("plant.shop", "machine Mill\npart Q { op (121) takes 1 }");
        String including = "part P { op on Saw takes 1 }\ninclude \"plant.shop\"";
        assertThat(fixed(including, "Declare machine Saw")).isEqualTo(including + "\nmachine Saw");
        assertThat(fixed("machine Saw\npart P { op (311) takes 1 }", "Declare machine 3 M3"))
                .startsWith("machine Saw\nmachine 3 M3\npart");
    }

    @Test
    void theNearestNameComesFirstOnlyForASlip() {
        assertThat(fixes("machine Lathe part P { op on Lath takes 1 }"))
                .extracting(Fix::title)
                .containsExactly("Change to Lathe", "Declare machine Lath");
        assertThat(fixes("machine Lathe part P { op on Furnace takes 1 }"))
                .extracting(Fix::title)
                .containsExactly("Declare machine Furnace", "Change to Lathe");
    }

    @Test
    void stepsRoutesAndFilesHaveANearestToo() {
        String part = "machine M part P { route Quick { op turn on M takes 1 } }\norder A of P ";
        assertThat(fixed(part + "{ done trun }", "Change to turn")).endsWith("{ done turn }");
        assertThat(fixed(part + "{ route Quik }", "Change to Quick")).endsWith("{ route Quick }");
        desk.write("plant.shop", "machine M");
        assertThat(fixed("include \"plnt.shop\"", "Change to \"plant.shop\"")).isEqualTo("include \"plant.shop\"");
    }

    @Test
    void renumberingAfterAnInsertedStepKeepsEveryReferenceOnItsStep() {
        desk.write("week.shop", "include \"test.shop\"\norder A of P { done (111)  pinned (212) 9 }");
        Map<String, String> texts = changed("""
                machine Saw machine Mill
                part P {
                  op (111) takes 1
                  op wash on Saw takes 1
                  op (212) takes 1
                  op (213) takes 1
                  precedence { (111) -> wash -> (212) -> (213) }
                }""", "Renumber the 2 wrong codes of part P");
        assertThat(texts).containsEntry("test.shop", """
                machine Saw machine Mill
                part P {
                  op (111) takes 1
                  op wash on Saw takes 1
                  op (213) takes 1
                  op (214) takes 1
                  precedence { (111) -> wash -> (213) -> (214) }
                }""");
        assertThat(texts.get("week.shop")).endsWith("{ done (111)  pinned (213) 9 }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a -> b -> c -> d -> a    | Remove the arrow d -> a  | a -> b -> c -> d
            b -> c -> a -> b -> d    | Remove the arrow c -> a  | b -> c;a -> b -> d
            b -> c  a, c -> b, d     | Remove the arrow c -> b  | b -> c  a -> b, d  c -> d
            a -> b -> c -> d;d -> b  | Remove the arrow d -> b  | a -> b -> c -> d
            a -> b -> /* x */ a;c -> d | Remove the arrow b -> a | /* x */;a -> b;c -> d
            b -> a -> c -> d         | Reverse the arrow b -> a | a -> b;a -> c -> d
            a -> b -> d              | Add the chain b -> c -> d | a -> b -> d;b -> c -> d
            """)
    void oneArrowChangesAndTheOthersStay(String chains, String title, String expected) {
        assertThat(fixed(STEPS.formatted(chains.replace(";", "\n    ")), title))
                .isEqualTo(STEPS.formatted(expected.replace(";", "\n    ")));
    }

    @Test
    void aCycleBetweenLotsIsBroken() {
        String parts = "machine M part A { op x on M takes 1 } part B { op on M takes 1 }\n";
        assertThat(fixed(parts + "precedence { A -> B -> A.x }", "Remove the arrow B -> A.x"))
                .isEqualTo(parts + "precedence { A -> B }");
    }

    @Test
    void aMixGetsItsHorizon() {
        assertThat(fixed("machine M part P { op on M takes 1 }\nmix { }", "Add a horizon of 40 h"))
                .endsWith("\nhorizon 40 h\nmix { }");
    }

    @Test
    void noFixGivesAStepTheCodeThatAnotherStillHas() {
        assertThat(fixes("machine M part P { op on M takes 1  op (111) takes 2  op (112) takes 3  done (112) }"))
                .extracting(Fix::title)
                .containsExactly("Renumber the 2 wrong codes of part P");
    }

    @Test
    void referencesToACodeThatTwoStepsHaveMayStayOrFollow() {
        desk.write("week.shop", "include \"test.shop\" order A of P { done (111) }");
        String text = "machine M part P { op (111) takes 1  op (%s) takes 2 }";
        assertThat(changed(text.formatted(111), "Change to (112)")).isEqualTo(Map.of("test.shop", text.formatted(112)));
        assertThat(changed(text.formatted(111), "Change to (112), and let the references to (111) follow this step"))
                .containsEntry("test.shop", text.formatted(112))
                .containsEntry("week.shop", "include \"test.shop\" order A of P { done (112) }");
    }

    @Test
    void aMachineThatWouldRenumberThoseOfAnIncludingSpecSaysSo() {
        String plant = "machine Saw\npart P { op on Furnace takes 1 }";
        desk.write("week.shop", "include \"test.shop\" machine Mill part Q { op (221) takes 1 }");
        assertThat(fixes(plant).get(0).title())
                .isEqualTo("Declare machine Furnace, which changes the number of Mill in week.shop");
        desk.write("week.shop", "include \"test.shop\" machine 2 Mill");
        assertThat(fixes(plant).get(0).title()).isEqualTo("Declare machine 3 Furnace");
    }

    @Test
    void aBraceIsOfferedAloneAndOnlyWhereItIsTheFault() {
        assertThat(fixes("machine Saw { calendar Days"))
                .extracting(Fix::title)
                .containsExactly("Insert the missing '}'");
        assertThat(fixes("group G { A or B }\npart P {\n  op on A takes 1\n"))
                .extracting(Fix::title)
                .doesNotContain("Insert the missing '}'");
    }

    @Test
    void aCommentOfSeveralLinesStaysWhole() {
        assertThat(fixed("machine Big mill /* very\n old */", "Quote the name: \"Big mill\""))
                .isEqualTo("machine \"Big mill\" /* very\n old */");
        assertThat(fixed("/* very\n old */ machin Saw", "Change to machine")).isEqualTo("/* very\n old */ machine Saw");
        assertThat(fixed("part P {\n  op on M takes 1 /* a\n b */\nmachine M", "Insert the missing '}'"))
                .isEqualTo("part P {\n  op on M takes 1\n} /* a\n b */\nmachine M");
    }

    @Test
    void aSwappedRangeKeepsItsComment() {
        assertThat(fixed("machine M down M 9 .. // noon\n 3", "Change to 3 .. 9"))
                .isEqualTo("machine M down M // noon\n3 .. 9");
    }

    @Test
    void aKeywordIsNeverGluedToAName() {
        assertThat(fixes("precedence { X -> Y.\n}")).extracting(Fix::title).doesNotContain("Insert 'op'");
    }

    @Test
    void aBraceWaitsForEarlierErrors() {
        SpecServices services =
                desk.open("resource R { c\"ount 1 }\nmachine M\nmix { whole").services();
        assertThat(services.view().diagnostics())
                .filteredOn(problem -> problem.message().contains("Add '}'"))
                .isNotEmpty()
                .allMatch(problem -> services.fixes(problem).isEmpty());
    }
}
