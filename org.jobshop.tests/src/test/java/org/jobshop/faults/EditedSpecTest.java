package org.jobshop.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jobshop.benchmark.PlantGenerator;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.dsl.ide.editing.Change;
import org.jobshop.dsl.ide.fixes.Fix;
import org.jobshop.dsl.ide.insight.Hint;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.spec.LastRead;
import org.jobshop.dsl.spec.LoadedSpec;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;
import org.jobshop.testing.Desk;
import org.jobshop.testing.Slow;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A check that starts from the last one equals a whole check. For a longer campaign, set the property {@code walks}. */
@Slow
class EditedSpecTest {
    private static final int WALKS = Integer.getInteger("walks", 14);
    private static final int EDITS = 40;
    private static final ShopLanguage LANGUAGE = ShopLanguage.instance();
    private static final Path FILE = Path.of("edited.shop").toAbsolutePath();

    private final LastRead last = new LastRead();

    @TempDir
    Path folder;

    private LoadedSpec checked(Path file, String text, Map<Path, String> unsaved) {
        LoadedSpec edited = LANGUAGE.load(file, text, unsaved, last);
        Spec whole = LANGUAGE.load(file, text, unsaved).spec();
        assertThat(marks(edited.spec())).as("%s%n%s", text, unsaved).isEqualTo(marks(whole));
        assertThat(edited.spec().lowered()).as(text).isEqualTo(whole.lowered());
        assertThat(edited.spec().settings()).as(text).isEqualTo(whole.settings());
        return edited;
    }

    private static List<String> marks(Spec spec) {
        return spec.diagnostics().stream().map(String::valueOf).toList();
    }

    /** Half of the edits join, split or add words, which is where a parser must look beyond what has changed. */
    private static String edit(String text, SpecMutator mutator, Random random) {
        List<Token> tokens = Tokens.of(text);
        Token token = tokens.get(random.nextInt(tokens.size()));
        int at = random.nextBoolean() ? token.offset() : token.end();
        String other = tokens.get(random.nextInt(tokens.size())).text();
        StringBuilder edited = new StringBuilder(text);
        return switch (random.nextInt(8)) {
            case 0 -> edited.insert(at, " " + other + " ").toString();
            case 1 -> edited.replace(token.offset(), token.end(), other).toString();
            case 2 -> edited.insert(at, "x1 \n".charAt(random.nextInt(4))).toString();
            case 3 -> edited.delete(at, at + 1 + random.nextInt(12)).toString();
            default -> mutator.change(text);
        };
    }

    @Test
    void randomEditsGiveTheMarksAndTheShopOfAWholeCheck() throws IOException {
        List<String> originals = new ArrayList<>(SpecMutationTest.originals());
        originals.add(
                Resources.toString(Resources.getResource(EditedSpecTest.class, "facts.shop"), StandardCharsets.UTF_8));
        originals.add(new PlantGenerator(1, 200).text(0.7));
        originals.add(Files.readString(Specs.example("branching-part")));
        int partial = 0;
        for (int seed = 0; seed < WALKS; seed++) {
            SpecMutator mutator = new SpecMutator(seed, originals);
            Random random = new Random(seed);
            String sound = originals.get(seed % originals.size());
            String text = sound;
            List<Declaration> before = List.of();
            for (int step = 0; step < EDITS; step++) {
                LoadedSpec loaded = checked(FILE, text, Map.of());
                if (loaded.spec().isWhole()) {
                    List<Declaration> now = loaded.model().get().index().declarations();
                    partial += !text.equals(sound) && now.stream().anyMatch(before::contains) ? 1 : 0;
                    before = now;
                    sound = text;
                }
                text = edit(text.length() < 100 || random.nextInt(4) > 0 ? sound : text, mutator, random);
            }
        }
        assertThat(partial).as("edits that left most of the model in place").isGreaterThan(2 * WALKS);
    }

    @Test
    void soDoEditsToAnIncludedFileOfASpecWithTables() throws IOException {
        Path week = Specs.example("pump-week");
        Path plant = IncludePaths.identity(Specs.example("pump-plant"));
        List<String> texts = List.of(Files.readString(week), Files.readString(plant));
        SpecMutator mutator = new SpecMutator(1, texts);
        Random random = new Random(1);
        for (int step = 0; step < WALKS; step++) {
            checked(week, texts.get(0), Map.of(plant, edit(texts.get(1), mutator, random)));
            checked(week, edit(texts.get(0), mutator, random), Map.of(plant, texts.get(1)));
        }
    }

    @Test
    void aLotIsTimedAgainWhenItsPartOrItsHoursChange() {
        String text = """
                start 2027-01-04 08:00  calendar Days { mon .. fri 08:00 .. 16:00 }
                machine Saw { calendar Days }
                part Leg { op on Saw takes 6 }
                order A of Leg { due 2027-01-04 15:00 }
                """;
        assertThat(checked(FILE, text, Map.of()).spec().diagnostics()).isEmpty();
        for (String late : List.of(text.replace("takes 6", "takes 8"), text.replace("16:00", "12:00"))) {
            assertThat(checked(FILE, late, Map.of()).spec().diagnostics()).hasSize(1);
            assertThat(checked(FILE, text, Map.of()).spec().diagnostics()).isEmpty();
        }
    }

    @Test
    void anEarlierVersionKeepsItsOwnAnswersAndFixes() {
        Desk desk = new Desk(folder);
        Path file = folder.resolve("a.shop");
        String text = "machine Saw machine Mill\npart Leg { op on Saw takes 6  op on Mil takes 2 }\n";
        SpecServices whole = new SpecServices(file, text, desk);
        List<Hint> hints = whole.hints();

        SpecServices first = new SpecServices(file, text, desk);
        first.view();
        SpecServices second = first.next(file, text.replace("on Saw", "on    Mill"), desk);
        second.view();
        assertThat(first.hints()).isEqualTo(hints).isNotEqualTo(second.hints());

        Fix fix = first.fixes(first.view().diagnostics().get(0)).get(1);
        first.next(file, text.replace("machine Saw", "machine 7 Saws"), desk).view();
        Change expected =
                whole.fixes(whole.view().diagnostics().get(0)).get(1).change().get();
        assertThat(fix.change().get()).hasToString(expected.toString());
    }
}
