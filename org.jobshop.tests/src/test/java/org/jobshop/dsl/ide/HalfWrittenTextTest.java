package org.jobshop.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.jobshop.dsl.formatting.Edit;
import org.jobshop.dsl.ide.editing.Change;
import org.jobshop.dsl.ide.fixes.Fix;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.syntax.Lines;
import org.jobshop.dsl.syntax.Reading;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.testing.AtDesk;
import org.jobshop.testing.Desk;
import org.jobshop.testing.Exports;
import org.jobshop.testing.Slow;
import org.junit.jupiter.api.Test;

/** An editor asks about any place in any text. The count of texts is {@code -Djobshop.mutations}. */
@Slow
class HalfWrittenTextTest extends AtDesk {
    private static final ShopLanguage LANGUAGE = ShopLanguage.instance();
    private static final String RICH = """
            unit minutes  start 2027-01-04 06:00
            calendar Days { mon .. fri 06:00 .. 14:00  closed 2027-01-06 .. 2027-01-07 }
            family Steel, Brass // metals
            machine 1 Saw { calendar Days  changeover Steel -> any 5 }
            machine "Mill 1"
            group Mills { "Mill 1", Saw }
            resource Setter { count 1 }
            down Saw 2027-01-05 08:00 .. 2027-01-05 12:00
            part Leg {
              family Steel  demand 1 .. 9
              op (111) cut takes 2 setup 3 uses Setter for setup
              op 20 on Mills takes 1.5 h per lot
              op on Saw takes 1 or on "Mill 1" takes 2
              precedence { cut, 20 -> (113) }
            }
            part Top {
              route A { op fit on Saw takes 1 }
              route B { op fit on Mills takes 1 }
            }
            order X of Leg { quantity 4  done cut }
            order Y of Top { route B  pinned fit on Saw 2027-01-08 07:00 }
            precedence { X.20 -> Y.fit }
            mix { whole }
            priority Rush 3
            table routings "ops.csv" { unit minutes  calendar Days }
            table orders "open.csv"
            table progress "booked.csv"
            amend part Pin { family Brass  op cut { takes 2 setup 1 or on Saw takes 3 }  op 30 on Saw takes 1 }
            amend part Top { route B { op fit on Saw takes 2 } }
            amend order Z { priority Rush  pinned 20 2027-01-08 09:00  rest 20 1 }
            amend machine Drill { changeover any -> Brass 5 }
            machine Oven { count 2  holds 9  uses Fitter 50 % }  supplier Plater
            person Ann { calendar Days  skills Fitter, Minder }  material Bar { stock 3  arrives 5 2027-01-08 }
            part Rim { op bake on Oven takes 1 per lot needs 2 Bar yield 90 %  op plate on Plater takes 2 days within 9 h }
            order R of Rim { parent X  release plate 2027-01-07  pinned bake on "Oven 2" 2027-01-08 07:00 }
            order S of Rim { stopped plate left 1 }
            """;

    @Test
    void everyServiceAnswers() {
        new Exports(desk.folder())
                .with("ops.csv", "Part,Step,Operation,Machine,Time\nPin,10,cut,Drill,1\nPin,20,turn,Drill,2\n")
                .with("open.csv", "Order,Part,Qty,Priority\nZ,Pin,3,\nW,Leg,1,Rush\n")
                .with("booked.csv", "Order,Step,Start,End\nZ,10,2027-01-04 06:00,2027-01-04 07:00\n");
        for (int seed = 0; seed < Integer.getInteger("jobshop.mutations", 150); seed++) {
            Random random = new Random(seed);
            String text = mutated(random);
            try {
                askEverything(text, random);
            } catch (RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ": " + failure + "\n" + text, failure);
            }
        }
    }

    private static String mutated(Random random) {
        String text = RICH;
        for (int edits = 1 + random.nextInt(3); edits > 0 && !Tokens.of(text).isEmpty(); edits--) {
            List<Token> tokens = Tokens.of(text);
            Token token = tokens.get(random.nextInt(tokens.size()));
            Token other = tokens.get(random.nextInt(tokens.size()));
            List<Token> alike =
                    tokens.stream().filter(found -> found.is(token.kind())).toList();
            Edit edit =
                    switch (random.nextInt(9)) {
                        case 0 -> Edit.between(token.offset(), token.end(), "");
                        case 1 -> Edit.between(token.offset(), token.end(), other.text());
                        case 2 -> Edit.insert(token.offset(), other.text() + " ");
                        case 3 -> Edit.between(random.nextInt(text.length()), text.length(), "");
                        case 4 ->
                            Edit.insert(
                                    random.nextInt(text.length()),
                                    List.of("\"", "\n", "/*", "“", "-").get(random.nextInt(5)));
                        case 5 -> Edit.insert(token.offset(), new Lines(text).text(other.line()) + "\n");
                        default ->
                            Edit.between(
                                    token.offset(),
                                    token.end(),
                                    alike.get(random.nextInt(alike.size())).text());
                    };
            text = Edit.apply(List.of(edit), text);
        }
        return text;
    }

    private void askEverything(String text, Random random) {
        Reading reading = LANGUAGE.reading(text);
        assertThat(LANGUAGE.syntaxFaults(reading.mended())).as(text).isEmpty();
        assertThat(reading.isFaultless())
                .as(text)
                .isEqualTo(LANGUAGE.syntaxFaults(text).isEmpty());
        SpecServices services = desk.open(text).services();
        assertThat(services.outline()).allMatch(item -> item.end() <= text.length());
        assertThat(services.folds()).allMatch(fold -> fold.firstLine() < fold.lastLine());
        assertThat(services.hints()).allMatch(hint -> hint.offset() <= text.length());
        for (Diagnostic problem : services.view().diagnostics()) {
            for (Fix fix : services.fixes(problem)) {
                assertThat(Desk.results(fix.change().get()).get("test.shop"))
                        .as(fix.title())
                        .isNotNull()
                        .isNotEqualTo(text);
            }
        }
        for (int places = 0; places < 25; places++) {
            int offset = random.nextInt(text.length() + 1);
            assertThat(services.proposals(offset))
                    .allMatch(proposal -> proposal.edit().offset() <= offset);
            services.hover(offset).ifPresent(hover -> assertThat(hover.lines()).isNotEmpty());
            assertThat(services.references(offset))
                    .hasSizeGreaterThanOrEqualTo(services.occurrences(offset).size());
            assertThat(services.declarations(offset))
                    .allMatch(place -> !place.text().isBlank());
        }
        assertRenameKeepsThePlan(services, random.nextInt(text.length() + 1));
    }

    private void assertRenameKeepsThePlan(SpecServices services, int offset) {
        Change change;
        try {
            change = services.rename(offset, "new name");
        } catch (RefusedException refused) {
            return;
        }
        assertThat(desk.open(Desk.results(change).get("test.shop"))
                        .services()
                        .view()
                        .diagnostics())
                .extracting(Diagnostic::code)
                .isEqualTo(services.view().diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList());
    }
}
