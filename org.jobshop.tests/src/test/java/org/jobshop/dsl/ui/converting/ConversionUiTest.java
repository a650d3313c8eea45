package org.jobshop.dsl.ui.converting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionUiTest extends InProject {
    private static final String POLISH = "machine Piła\npart Wałek { op on Piła takes 2 }\n";
    private static final String GERMAN = "machine Fräse\npart Gehäuse { op on Fräse takes 2 }\n";

    @Test
    void theOfferShowsEachReadingAndConvertsTheChosenOne() throws Throwable {
        IFile file = stored(POLISH.getBytes("windows-1250"));
        SpecEditor.open(file);
        awaitOffer();
        eventually(() -> assertThat(errorCodes(file)).containsExactly("unreadable"));
        assertThat(choose("windows-1252")).contains("Pi³a");
        assertThat(choose("no such encoding")).isEmpty();
        assertThat(onUi(() -> button().isEnabled())).isFalse();
        assertThat(choose("windows-1250 (Central Europe)")).isEqualTo(POLISH);
        assertThat(pathOf(file)).hasBinaryContent(POLISH.getBytes("windows-1250"));

        SpecEditor editor = convert();
        editor.typeAtEnd("// ż");
        editor.save();
        assertThat(Files.readString(pathOf(file))).isEqualTo(POLISH + "// ż");
        eventually(() -> assertThat(errorCodes(file)).isEmpty());
    }

    @Test
    void aWesternSpecOutsideTheWorkspaceNeedsOneClick(@TempDir Path folder) throws Throwable {
        Path file = Files.write(folder.resolve("a.shop"), GERMAN.getBytes("windows-1252"));
        SpecEditor.openOutsideWorkspace(file);
        awaitOffer();
        SpecEditor editor = convert();
        assertThat(onUi(() -> editor.widget().getText())).isEqualTo(GERMAN);
        assertThat(Files.readString(file)).isEqualTo(GERMAN);
    }

    @Test
    void thePlainTextEditorGetsNoDamagedTextEither() throws Throwable {
        IFile file = stored(GERMAN.getBytes("windows-1252"));
        onUi(() -> IDE.openEditor(page(), file, SpecEditors.TEXT_EDITOR));
        awaitOffer();
    }

    @Test
    void anOpenSpecThatAnotherProgramSavesInAnotherEncodingGetsTheOffer() throws Throwable {
        IFile file = create("a.shop", GERMAN);
        SpecEditor.open(file);
        Files.write(pathOf(file), GERMAN.getBytes("windows-1252"));
        Files.setLastModifiedTime(pathOf(file), FileTime.from(Instant.now().plusSeconds(5)));
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        awaitOffer();
    }

    @Test
    void aTableInAnotherEncodingOpensOnlyOnceThatIsChosen() throws Throwable {
        IFile table = project.getFile("a.csv");
        table.create(new ByteArrayInputStream("Fräse".getBytes("windows-1252")), IResource.NONE, null);
        onUi(() -> IDE.openEditor(page(), table, SpecEditors.TEXT_EDITOR));
        Workbench.press(Workbench.dialog("Job Shop"), "OK");
        assertThat(editors()).isEmpty();

        table.setCharset("windows-1252", null);
        SpecEditor editor =
                onUi(() -> new SpecEditor((ITextEditor) IDE.openEditor(page(), table, SpecEditors.TEXT_EDITOR)));
        editor.typeAtEnd(",2");
        editor.save();
        assertThat(pathOf(table)).hasBinaryContent("Fräse,2".getBytes("windows-1252"));
    }

    private IFile stored(byte[] bytes) throws Exception {
        Files.write(pathOf(project).resolve("a.shop"), bytes);
        project.refreshLocal(IResource.DEPTH_ONE, null);
        return project.getFile("a.shop");
    }

    private static void awaitOffer() throws Throwable {
        eventually(() -> assertThat(editors()).containsExactly(ConversionEditor.ID));
    }

    private static List<String> editors() throws Exception {
        return onUi(() -> Stream.of(page().getEditorReferences())
                .map(IEditorReference::getId)
                .toList());
    }

    private static Button button() {
        return descendants(page().getWorkbenchWindow().getShell(), Button.class)
                .filter(button -> button.getText().endsWith("Convert to UTF-8"))
                .findFirst()
                .orElseThrow();
    }

    /** Gives the preview. */
    private static String choose(String encoding) throws Exception {
        return onUi(() -> {
            descendants(button().getParent(), Combo.class)
                    .findFirst()
                    .orElseThrow()
                    .setText(encoding);
            return descendants(button().getParent(), Text.class)
                    .findFirst()
                    .orElseThrow()
                    .getText();
        });
    }

    private static SpecEditor convert() throws Exception {
        return onUi(() -> {
            button().notifyListeners(SWT.Selection, new Event());
            return new SpecEditor((ITextEditor) page().getActiveEditor());
        });
    }
}
