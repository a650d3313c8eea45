package org.jobshop.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jobshop.dsl.ide.assist.Proposal;
import org.jobshop.dsl.ide.fixes.Fix;
import org.jobshop.dsl.ide.insight.Hint;
import org.jobshop.dsl.ide.insight.Hover;
import org.jobshop.testing.AtDesk;
import org.jobshop.testing.Desk;
import org.junit.jupiter.api.Test;

class ShopFactsServicesTest extends AtDesk {
    private static final String SHOP = """
            machine Mill { count 2 }
            supplier Plater
            person Ann { skills Setter, Fitter }
            person Bob { skills Fitter }
            material Bar { stock 4  arrives 6 24 }
            down "Mill 2" 1 .. 2
            part Gear { op mill on Mill takes 1 uses Fitter needs Bar  op plate on Plater takes 1 day }
            """;

    private Desk.Cursor at(String marked) {
        return desk.open(SHOP.replace(marked.replace("‸", ""), marked));
    }

    private String renamed(String marked, String name) {
        Desk.Cursor cursor = at(marked);
        return Desk.results(cursor.services().rename(cursor.offset(), name)).get("test.shop");
    }

    private List<String> hover(String marked) {
        Desk.Cursor cursor = at(marked);
        Hover hover = cursor.services().hover(cursor.offset()).orElseThrow();
        return Stream.concat(Stream.of(hover.title()), hover.lines().stream()).toList();
    }

    private List<String> names(String more) {
        Desk.Cursor cursor = desk.open(SHOP + more);
        return cursor.services().proposals(cursor.offset()).stream()
                .filter(proposal -> proposal.kind() == Proposal.Kind.NAME)
                .map(proposal -> proposal.label() + ": " + proposal.detail())
                .toList();
    }

    @Test
    void renamesASkillWhereverItIsListedAndLikeMachinesTogether() {
        assertThat(renamed("uses ‸Fitter", "Joiner")).isEqualTo(SHOP.replace("Fitter", "Joiner"));
        assertThat(renamed("needs ‸Bar", "Rod")).isEqualTo(SHOP.replace("Bar", "Rod"));
        assertThat(renamed("on ‸Mill", "Router")).isEqualTo(SHOP.replace("Mill", "Router"));
        assertThat(renamed("down \"‸Mill", "Router 2")).isEqualTo(SHOP.replace("Mill", "Router"));
    }

    @Test
    void describesWhatANameStandsFor() {
        assertThat(hover("on ‸Mill")).startsWith("Machines 1 to 2: Mill");
        assertThat(hover("down \"‸Mill")).startsWith("Machine 2: \"Mill 2\"");
        assertThat(hover("on ‸Plater")).startsWith("Supplier 3: Plater");
        assertThat(hover("uses ‸Fitter")).containsExactly("Skill Fitter", "Who has it: Ann and Bob.");
        assertThat(hover("needs ‸Bar")).containsExactly("Material Bar", "In stock: 4, and 6 to arrive.");
        assertThat(desk.open(SHOP).services().hints())
                .extracting(Hint::label)
                .contains("load of each: up to 1 h in 1 step");
    }

    @Test
    void proposesTheNamesThatFit() {
        assertThat(names("part P { op on Mill takes 1 uses 2 ‸ }"))
                .containsExactly("Setter: skill", "Fitter: skill", "Ann: person", "Bob: person");
        assertThat(names("amend part Gear { op mill { needs 2 ‸ } }")).containsExactly("Bar: material", "Gear: part");
        assertThat(names("person Cy { skills ‸ }")).containsExactly("Setter: skill", "Fitter: skill");
        assertThat(names("order A of Gear { release ‸ }")).containsExactly("mill: on \"Mill 1\"", "plate: on Plater");
    }

    @Test
    void givesSomebodyASkillThatNobodyHas() {
        SpecServices services =
                desk.open(SHOP.replace("uses Fitter", "uses Welder")).services();
        Fix fix = services.fixes(services.view().diagnostics().get(0)).stream()
                .filter(each -> each.title().equals("Give Bob the skill Welder"))
                .findFirst()
                .orElseThrow();
        assertThat(Desk.results(fix.change().get()).get("test.shop")).contains("person Bob { skills Fitter, Welder }");
    }
}
