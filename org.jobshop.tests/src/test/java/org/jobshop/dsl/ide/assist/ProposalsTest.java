package org.jobshop.dsl.ide.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jobshop.dsl.formatting.Edit;
import org.jobshop.dsl.ide.assist.Proposal.Kind;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.testing.AtDesk;
import org.jobshop.testing.Desk;
import org.junit.jupiter.api.Test;

class ProposalsTest extends AtDesk {
    private static final String PLANT = """
            machine Saw
            machine 7 "Mill 1"
            machine "part"
            group Mills { "Mill 1" }
            resource Setter
            """;

    private List<Proposal> proposals(String marked) {
        Desk.Cursor cursor = desk.open(marked);
        return cursor.services().proposals(cursor.offset());
    }

    private List<String> labels(Kind kind, String marked) {
        return proposals(marked).stream()
                .filter(proposal -> proposal.kind() == kind)
                .map(Proposal::label)
                .toList();
    }

    private String accepted(String marked) {
        return Edit.apply(List.of(proposals(marked).get(0).edit()), marked.replace("‸", ""));
    }

    @Test
    void keywordsAreThoseThatFitThere() {
        assertThat(labels(Kind.KEYWORD, "m‸")).containsExactly("machine", "mix", "material");
        assertThat(labels(Kind.KEYWORD, "schedule { minimize ‸")).containsExactly("makespan", "tardiness", "late");
        assertThat(labels(Kind.KEYWORD, "resource R { ‸ }")).containsExactly("count", "calendar");
        assertThat(labels(Kind.KEYWORD, PLANT + "part P { op on Saw ‸")).containsExactly("takes");
        assertThat(labels(Kind.KEYWORD, PLANT + "part P { op on Saw takes 2\n  ‸"))
                .startsWith("op")
                .contains("quantity", "setup")
                .doesNotContain("machine");
    }

    @Test
    void namesComeFromIncludedFilesAndHaveQuotesWhereTheyNeedThem() {
        desk.write("plant.shop", PLANT);
        String start = "include \"plant.shop\"\npart P {\n op on ";
        assertThat(labels(Kind.NAME, start + "‸\n}")).containsExactly("Saw", "\"Mill 1\"", "\"part\"", "Mills");
        assertThat(labels(Kind.NAME, start + "Saw takes 1 uses ‸")).containsExactly("Setter");
        assertThat(accepted(start + "mil‸ takes 1 }")).isEqualTo(start + "\"Mill 1\" takes 1 }");
        assertThat(accepted(start + "\"Mill ‸\n}")).isEqualTo(start + "\"Mill 1\"\n}");
        assertThat(accepted(start + "\"M‸x\" takes 1 }")).isEqualTo(start + "\"Mill 1\" takes 1 }");
    }

    @Test
    void anIncludedFileSeesTheNamesOfItsHost() {
        desk.write("week.shop", PLANT + "part Leg { op on Saw takes 1 }\ninclude \"test.shop\"");
        assertThat(labels(Kind.NAME, "order A of ‸")).containsExactly("Leg");
    }

    @Test
    void errorsElsewhereHideOnlyTheirOwnStatements() {
        assertThat(labels(Kind.NAME, "machine A\nmachine 4x\npart Q { op takes ?\nmachine B\npart P { op on ‸"))
                .containsExactly("A", "B");
    }

    @Test
    void theNextCodeHasEachMachineThePartAndThePosition() {
        String start = PLANT + "part A { op on Saw takes 1 }\npart 4 B {\n op on Saw takes 1\n op ";
        assertThat(labels(Kind.CODE, start + "‸\n op on Saw takes 1 }")).containsExactly("(142)", "(742)", "(842)");
        assertThat(labels(Kind.CODE, start + "‸ turn on Mills takes 1 }")).containsExactly("(742)");
        assertThat(accepted(start + "(8‸) takes 1 }")).isEqualTo(start + "(842) takes 1 }");
        assertThat(labels(Kind.CODE, "machine 12 A part P { route X { op on A takes 1 } route Y { op ‸"))
                .containsExactly("(12.1.1)");
    }

    @Test
    void stepsAndRoutesAreThoseOfTheRightPart() {
        String parts = PLANT + """
                part Leg { op cut on Saw takes 1  op 20 on Saw takes 1  op on Saw takes 1 %s }
                part Top { route Quick { op plane on Saw takes 1 } route "By hand" { op file on Saw takes 1 } }
                order "WO-1" of Leg
                """;
        String whole = parts.formatted("");
        assertThat(proposals(parts.formatted("precedence { cut -> ‸ }")))
                .extracting(Proposal::label)
                .containsExactly("cut", "20", "(113)");
        assertThat(labels(Kind.NAME, whole + "order B of Top { route ‸ }")).containsExactly("Quick", "\"By hand\"");
        assertThat(labels(Kind.NAME, whole + "order B of Top { route Quick done ‸ }"))
                .containsExactly("plane");
        assertThat(labels(Kind.NAME, whole + "precedence { \"WO-1\".‸")).containsExactly("cut", "20");
        assertThat(accepted(whole + "precedence { WO-‸")).endsWith("precedence { \"WO-1\"");
    }

    @Test
    void anIncludeOffersTheOtherSpecsInTheFolder() {
        desk.write("plant.shop", PLANT);
        desk.write("notes.txt", "");
        assertThat(labels(Kind.FILE, "include \"‸")).containsExactly("\"plant.shop\"");
    }

    @Test
    void nothingIsOfferedInACommentOrForANewName() {
        assertThat(proposals("// m‸")).isEmpty();
        assertThat(proposals("/* m‸ */")).isEmpty();
        assertThat(proposals(PLANT + "machine S‸")).isEmpty();
    }

    @Test
    void everyTemplateIsOfferedSomewhereAndIsCorrectSyntaxThere() {
        Set<String> offered = new HashSet<>();
        for (String marked : List.of("‸", "part P { ‸ }", "machine M { ‸ }")) {
            for (Proposal proposal : proposals(marked)) {
                if (proposal.kind() == Kind.TEMPLATE) {
                    offered.add(proposal.edit().text());
                    String filled =
                            proposal.edit().text().replace("${cursor}", "").replaceAll("\\$\\{(.*?)}", "$1");
                    assertThat(ShopLanguage.instance().syntaxFaults(marked.replace("‸", filled)))
                            .as(filled)
                            .isEmpty();
                }
            }
        }
        assertThat(offered).hasSameSizeAs(Templates.ALL);
    }
}
