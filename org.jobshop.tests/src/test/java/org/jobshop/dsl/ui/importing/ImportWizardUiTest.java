package org.jobshop.dsl.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ImportWizardUiTest extends InProject {
    private IWorkbenchWizard wizard;
    private WizardDialog dialog;

    private void open(IFile... files) throws Exception {
        onUi(() -> {
            wizard = PlatformUI.getWorkbench()
                    .getImportWizardRegistry()
                    .findWizard("org.jobshop.dsl.ui.import")
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(files));
            dialog = new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
            dialog.setBlockOnOpen(false);
            return dialog.open();
        });
    }

    @AfterEach
    void closeDialog() throws Exception {
        onUi(() -> dialog.close());
    }

    private String shown() throws Exception {
        return onUi(() -> Workbench.descendants(dialog.getShell(), Text.class)
                .map(Text::getText)
                .collect(Collectors.joining("\n")));
    }

    private IFile workbook() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Routing");
            List<String> cells = List.of("Item", "Work centre", "Run time (h)", "007", "Fräse", "1:30");
            IntStream.range(0, cells.size()).forEach(cell -> sheet.value(cell / 3, cell % 3, cells.get(cell)));
        }
        IFile file = project.getFile("plant.xlsx");
        file.create(new ByteArrayInputStream(bytes.toByteArray()), IResource.NONE, null);
        return file;
    }

    private void press(String button) throws Throwable {
        Workbench.press(dialog.getShell(), button);
    }

    private List<String> visible(Function<Control, Stream<String>> texts) throws Exception {
        return onUi(() -> texts.apply(dialog.getCurrentPage().getControl()).toList());
    }

    private List<String> choices() throws Exception {
        return visible(page -> Workbench.descendants(page, Combo.class).map(Combo::getText));
    }

    /** In the first list that shows the one and offers the other. */
    private void pick(String shown, String wanted) throws Throwable {
        eventually(() -> onUi(() -> {
            Combo combo = Workbench.descendants(dialog.getShell(), Combo.class)
                    .filter(each -> each.getText().equals(shown) && each.indexOf(wanted) >= 0)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No list offers " + wanted));
            combo.select(combo.indexOf(wanted));
            combo.notifyListeners(SWT.Modify, new Event());
            combo.notifyListeners(SWT.Selection, new Event());
            return null;
        }));
    }

    @Test
    void asksWhatIsAmbiguousAndThenSavesItsPreview() throws Throwable {
        open(workbook(), create("orders.csv", "order,part,qty,due\nA,007,5,03/04/2027"));
        press("Next");
        eventually(() -> assertThat(shown()).contains("orders.csv: In row 2", "“Dates: day first”"));
        assertThat(choices()).startsWith("orders.csv", "Order (found)");
        pick("orders.csv", "plant.xlsx, sheet Routing");
        assertThat(choices())
                .startsWith("plant.xlsx, sheet Routing", "Part (found)", "Machine (found)", "Time (found)");
        assertThat(onUi(() -> dialog.getCurrentPage().canFlipToNextPage())).isFalse();

        pick("as the file says", "day first");
        eventually(() -> assertThat(shown()).contains("\"orders.csv\" { dates dmy }"));
        press("< Back");
        press("Read the tables in place");
        eventually(() -> assertThat(shown()).contains("op on Fräse takes 1.5", "due 2027-04-03"));
        press("Read the tables in place");
        press("Next");
        press("Next");
        assertThat(shown()).contains("table routings \"plant.xlsx\"");
        assertThat(onUi(() -> wizard.canFinish() && wizard.performFinish())).isTrue();

        assertThat(shown()).contains(Files.readString(pathOf(project.getFile("plant.shop"))));
        assertThat(onUi(() -> Workbench.page().getActiveEditor().getTitle())).isEqualTo("plant.shop");
        eventually(
                () -> assertThat(project.getFile("reports/plant/schedule.xlsx").exists())
                        .isTrue());
    }

    @Test
    void showsATableWithUnknownHeadingsAndTakesARoleForEach() throws Throwable {
        open(create("plant.csv", "Routings of May\nItem;Gizmo;Run time (h);Scrap\nA&B;Saw;2;5\nA&B;Mill;3;0\n"));
        press("Next");
        eventually(() -> assertThat(shown()).contains("the role “Machine” for its column"));
        assertThat(visible(page -> Workbench.descendants(page, Label.class).map(Label::getText)))
                .containsSequence("Item", "Gizmo", "Run time (h)", "Scrap", "A&&B", "Saw", "2", "5", "A&&B", "Mill")
                .noneMatch(label -> label.contains("--"));

        pick("(no role)", "Machine");
        pick("(no role)", "Leave out");

        eventually(() -> assertThat(shown()).contains("column machine \"Gizmo\"", "column ignore \"Scrap\""));
        assertThat(choices()).startsWith("plant.csv", "Part (found)", "Machine", "Time (found)", "Leave out");
    }

    @Test
    void readsMachinesAndAbsencesInPlace() throws Throwable {
        open(
                create("plant.csv", "Part,Machine,Time (h),People\nLeg,Saw,2,Sawyer\n"),
                create("open.csv", "Order,Part,Qty,Release\nA,Leg,1,2027-01-13\nB,Leg,1,2027-01-13\n"),
                create("park.csv", "Machine,Count\nSaw,2\n"),
                create("staff.csv", "Name,Skills\nAnn,Sawyer\nBob,Sawyer\n"),
                create("away.csv", "Employee,From,To\nAnn,2027-01-13,2027-01-14\n"));
        press("Next");
        eventually(() -> assertThat(shown()).contains("table machines \"park.csv\"", "table holidays \"away.csv\""));

        pick(choices().get(0), "park.csv");
        assertThat(choices()).startsWith("park.csv", "Machine (found)", "Count (found)");
        pick("park.csv", "away.csv");
        assertThat(choices()).startsWith("away.csv", "Person (found)", "From (found)", "To (found)");
        press("Next");
        assertThat(onUi(() -> wizard.canFinish() && wizard.performFinish())).isTrue();

        // Two saws would do both orders at once, but only Bob is there.
        eventually(() -> assertThat(Workbench.reportText()).contains("2027-01-13 at 04:00", "Saw 2"));
    }

    @Test
    void neverReplacesAFile() throws Throwable {
        open(create("plant.csv", "part,machine,time (h)\nA,M,1"));
        press("Next");
        press("Next");
        assertThat(onUi(wizard::canFinish)).isTrue();
        Path late = Files.writeString(pathOf(project.getFile("plant.shop")), "// mine");

        assertThat(onUi(wizard::performFinish)).isFalse();
        assertThat(late).hasContent("// mine");

        project.refreshLocal(IResource.DEPTH_ONE, null);
        onUi(() -> dialog.close());
        open(project.getFile("plant.csv"));
        press("Next");
        press("Next");
        eventually(() -> assertThat(onUi(() -> dialog.getCurrentPage().getErrorMessage()))
                .contains("exists already"));
        assertThat(onUi(wizard::canFinish)).isFalse();
    }
}
