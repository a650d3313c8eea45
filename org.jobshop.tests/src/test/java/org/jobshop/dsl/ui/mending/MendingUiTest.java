package org.jobshop.dsl.ui.mending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Keys;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Workbench;
import org.jobshop.dsl.ui.problems.ProblemMarkers;
import org.jobshop.dsl.ui.problems.ProblemsView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MendingUiTest extends InProject {
    private static final String PLANT =
            "machine Saw\nmachine Mill\npart Leg {\n  op (111) takes 1\n  op on Saw takes 2\n}\n";

    private static void assertHolds(Path file, String text) throws Throwable {
        eventually(() -> assertThat(Files.readString(file)).isEqualTo(text));
    }

    @Test
    void aQuickFixOnTheLineMendsTheProblemAndCanBeUndone() throws Throwable {
        String text = PLANT.replace("on Saw", "on Sav");
        IFile file = create("a.shop", text);
        Keys keys = new Keys(SpecEditor.open(file));
        eventually(() -> assertThat(keys.editor().errors()).hasSize(1));
        keys.moveTo("Sa‸v");
        Keys.shortcut("CTRL+1");
        eventually(() -> assertThat(Keys.proposals()).containsExactly("Change to Saw", "Declare machine Sav"));
        Keys.choose("Declare machine Sav");
        eventually(() -> assertThat(keys.text()).contains("machine Mill\nmachine Sav\n"));
        eventually(() -> assertThat(keys.editor().errors()).isEmpty());
        Keys.shortcut("CTRL+Z");
        eventually(() -> assertThat(keys.text()).isEqualTo(text));
        keys.moveTo("takes ‸2");
        Keys.shortcut("CTRL+1");
        Keys.choose("Change to Saw");
        eventually(() -> assertThat(keys.text()).isEqualTo(PLANT));
    }

    @Test
    void aClickOnAProblemsIconOffersItsFixes() throws Throwable {
        Keys keys = new Keys(SpecEditor.open(create("a.shop", "machine Saw\nmachin Mill\n")));
        eventually(() -> assertThat(keys.editor().errors()).hasSize(1));
        onUi(() -> {
            Event click = new Event();
            click.button = 1;
            click.y = keys.editor().widget().getLinePixel(1) + 2;
            var ruler = (CompositeRuler) keys.editor().part().getAdapter(IVerticalRulerInfo.class);
            ruler.getDecoratorIterator().next().getControl().notifyListeners(SWT.MouseUp, click);
            return null;
        });
        Keys.choose("Change to machine");
        eventually(() -> assertThat(keys.text()).isEqualTo("machine Saw\nmachine Mill\n"));
    }

    @Test
    void theProblemsViewMendsAClosedFile() throws Throwable {
        IFile file = create("a.shop", "machine 4471A\n");
        eventually(() -> assertThat(Workbench.errorCodes(file)).containsExactly("syntax"));
        // A second check would replace the marker.
        Workbench.settle();
        IMarker marker = file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO)[0];
        onUi(() -> {
            page().showView(ProblemsView.ID);
            assertThat(IDE.getMarkerHelpRegistry().hasResolutions(marker)).isTrue();
            IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
            return null;
        });
        Keys keys = new Keys(SpecEditor.open(file));
        eventually(() -> assertThat(keys.text()).isEqualTo("machine \"4471A\"\n"));
    }

    @Test
    void renumberingReachesTheSpecsThatUseTheCodes() throws Throwable {
        String week = "include \"plant.shop\"\norder A of Leg { done (%s) }";
        Path other = pathOf(create("week.shop", week.formatted("111")));
        String shifted = PLANT.replace("Leg {\n", "Leg {\n  op on Mill takes 1\n");
        IFile plant = create("plant.shop", shifted);
        new Keys(SpecEditor.open(plant)).moveTo("(1‸11)");
        Keys.shortcut("CTRL+1");
        Keys.choose("Change to (112)");
        assertHolds(other, week.formatted("112"));
        assertHolds(pathOf(plant), shifted.replace("(111)", "(112)"));
    }

    @Test
    void renamingChangesOpenClosedAndOutsideFilesAndOneUndoTakesAllBack(@TempDir Path elsewhere) throws Throwable {
        Path plant = Files.writeString(elsewhere.resolve("plant.shop"), PLANT);
        String week = "include \"" + plant + "\"\ndown Saw 1 .. 2\n";
        List<Path> weeks = List.of(pathOf(create("open.shop", week)), pathOf(create("closed.shop", week)));
        Keys keys = new Keys(SpecEditor.open(project.getFile("open.shop"))).moveTo("down S‸aw");

        Keys.shortcut("ALT+SHIFT+R");
        enterName("Band saw", "Preview >");
        eventually(() -> assertThat(onUi(() -> dialogs()
                        .flatMap(dialog -> descendants(dialog, StyledText.class))
                        .map(StyledText::getText)
                        .toList()))
                .anyMatch(preview -> preview.contains("\"Band saw\"")));
        eventually(() -> assertThat(onUi(() -> dialogs().anyMatch(dialog -> press(dialog, "OK"))))
                .isTrue());
        assertHolds(plant, PLANT.replace("Saw", "\"Band saw\""));
        for (Path file : weeks) {
            assertHolds(file, week.replace("down Saw", "down \"Band saw\""));
        }

        eventually(() -> assertThat(onUi(() -> dialogs().count())).isZero());
        keys.select(0, 0);
        Keys.shortcut("CTRL+Z");
        eventually(() -> {
            onUi(() -> dialogs().anyMatch(dialog -> press(dialog, "OK") || press(dialog, "Undo")));
            assertThat(Files.readString(plant)).isEqualTo(PLANT);
        });
        for (Path file : weeks) {
            assertHolds(file, week);
        }
        assertThat(keys.text()).isEqualTo(week);
        eventually(() -> assertThat(onUi(() -> dialogs().count())).isZero());
    }

    @Test
    void aNameThatIsTakenIsRefused() throws Throwable {
        Keys keys = new Keys(SpecEditor.open(create("a.shop", PLANT))).moveTo("on S‸aw");
        Keys.shortcut("ALT+SHIFT+R");
        enterName("Mill", "OK");
        eventually(() -> assertThat(onUi(() -> dialogs()
                        .flatMap(dialog -> descendants(dialog, Table.class))
                        .flatMap(table -> Stream.of(table.getItems()))
                        .map(TableItem::getText)
                        .toList()))
                .anyMatch(message -> message.contains("There is already a machine named Mill")));
        closeDialogs();
        assertThat(keys.text()).isEqualTo(PLANT);
    }

    @AfterEach
    void closeDialogs() throws Throwable {
        eventually(() -> assertThat(onUi(() -> {
                    Optional<Shell> top = dialogs().findFirst();
                    top.ifPresent(Shell::close);
                    return top;
                }))
                .isEmpty());
    }

    private static void enterName(String name, String button) throws Throwable {
        eventually(() -> onUi(() -> {
            Shell dialog = dialogs().findFirst().orElseThrow(() -> new AssertionError("No dialog is open."));
            Text field = descendants(dialog, Text.class).findFirst().orElseThrow();
            assertThat(field.getText()).isEqualTo("Saw");
            field.setText(name);
            return press(dialog, button);
        }));
    }

    /** The one on top, if any. */
    private static Stream<Shell> dialogs() {
        Shell window = page().getWorkbenchWindow().getShell();
        return Stream.of(window.getDisplay().getShells())
                .filter(shell -> shell.getParent() != null
                        && shell.isVisible()
                        && !shell.getText().isEmpty())
                .filter(shell -> Stream.of(shell.getShells()).noneMatch(Shell::isVisible))
                .limit(1);
    }

    /** Later, since the button may keep the UI thread in a loop of its own. */
    private static boolean press(Shell dialog, String label) {
        Optional<Button> button = descendants(dialog, Button.class)
                .filter(found ->
                        found.isEnabled() && found.getText().replace("&", "").equals(label))
                .findFirst();
        button.ifPresent(found -> dialog.getDisplay().asyncExec(() -> {
            if (!found.isDisposed()) {
                found.notifyListeners(SWT.Selection, new Event());
            }
        }));
        return button.isPresent();
    }
}
