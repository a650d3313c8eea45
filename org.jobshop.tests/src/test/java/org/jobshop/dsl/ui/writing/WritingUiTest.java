package org.jobshop.dsl.ui.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Keys;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.Test;

class WritingUiTest extends InProject {
    private Keys open(String text) throws Exception {
        return new Keys(SpecEditor.open(create("a.shop", text))).select(text.length(), 0);
    }

    @Test
    void contentAssistOffersNamesFromAnIncludedFileAndNarrowsAsYouType() throws Throwable {
        create("plant.shop", "machine Saw\nmachine \"Mill 1\"\nmachine Mixer\n");
        Keys keys = open("include \"plant.shop\"\npart P {\n  op on").type(" ");
        Keys.shortcut("CTRL+SPACE");
        eventually(() -> assertThat(Keys.proposals())
                .containsExactly("Saw – machine 1", "\"Mill 1\" – machine 2", "Mixer – machine 3"));
        keys.type("mi");
        eventually(() -> assertThat(Keys.proposals()).hasSize(2));
        Keys.choose("\"Mill 1\" – machine 2");
        assertThat(keys.type(" ").text()).endsWith("op on \"Mill 1\" ");
    }

    @Test
    void contentAssistOffersKeywordsAndTheNextCode() throws Throwable {
        Keys keys = open("machine Saw\nmachine Mill\npart P {\n  op on Saw takes 1\n  op ");
        Keys.shortcut("CTRL+SPACE");
        eventually(
                () -> assertThat(Keys.proposals()).containsExactly("(112) – on Saw", "(212) – on Mill", "on", "takes"));
        Keys.choose("(212) – on Mill");
        assertThat(keys.text()).endsWith("op (212)");
    }

    @Test
    void tabLeadsThroughATemplatesBlanks() throws Throwable {
        Keys keys = open("part P {\n  ro");
        Keys.shortcut("CTRL+SPACE");
        Keys.choose("route – with a first step");
        assertThat(keys.selected()).isEqualTo("Name");
        keys.type("Quick\tcut\tSaw\t5\t setup");
        assertThat(keys.text()).isEqualTo("part P {\n  route Quick {\n    op cut on Saw takes 5 setup\n  }");
    }

    @Test
    void enterIndentsAndClosesABlock() throws Throwable {
        Keys keys = open("// {\n").type("part P {\nroute R {\nop on \"{\" takes 1\nop");
        assertThat(keys.text()).isEqualTo("// {\npart P {\n  route R {\n    op on \"{\" takes 1\n    op\n  }\n}");
    }

    @Test
    void aClosingBraceGoesUnderItsPartnersLine() throws Throwable {
        Keys keys = open("part P {\n  route R {\n    op on \"{\" takes 1").type("\n}\n}");
        assertThat(keys.text()).endsWith("takes 1\n  }\n}");
    }

    @Test
    void bracketsMatchPastCommentsAndNames() throws Throwable {
        Keys keys = open("part P { // }\n  op \"}\" /* } */ on M takes 1\n} mix { }")
                .moveTo("P {‸");
        Keys.shortcut("CTRL+SHIFT+P");
        assertThat(keys.type("X").text()).contains("takes 1\nX} mix");
    }

    @Test
    void commentsToggle() throws Throwable {
        String text = "machine A\nmachine B\nmachine C\n";
        Keys keys = open(text).select(3, 17);
        Keys.shortcut("CTRL+/");
        assertThat(keys.text()).isEqualTo("// machine A\n// machine B\nmachine C\n");
        Keys.shortcut("CTRL+/");
        assertThat(keys.text()).isEqualTo(text);
    }

    @Test
    void formattingIsOneStepToUndoAndKeepsTheCursorOnItsWord() throws Throwable {
        for (int parts : new int[] {1, 200}) {
            String machines = "machine Saw\nmachine Bench\n";
            String text = machines + numbered("part P%d{op cut on Saw takes 1 op polish on Bench takes 2}", parts);
            Keys keys = new Keys(SpecEditor.open(create(parts + ".shop", text))).moveTo("Ben‸ch");
            Keys.shortcut("CTRL+SHIFT+F");
            String formatted = machines
                    + numbered("part P%d {\n  op cut    on Saw   takes 1\n  op polish on Bench takes 2\n}\n", parts);
            eventually(() -> assertThat(keys.text()).isEqualTo(formatted));
            assertThat(onUi(() -> keys.viewer().getSelectedRange().x)).isEqualTo(formatted.lastIndexOf("ch takes"));
            Keys.shortcut("CTRL+Z");
            eventually(() -> assertThat(keys.text()).isEqualTo(text));
        }
    }

    @Test
    void aFoldedPartStaysFoldedWhileTheTextAroundItChanges() throws Throwable {
        Keys keys = open("machine M\npart P {\nop on M takes 1\n}\n");
        eventually(() -> assertThat(folds(keys)).isEqualTo(1));
        onUi(() -> {
            keys.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
            keys.viewer().getDocument().replace(0, 0, "// a\n// b\n");
            return null;
        });
        eventually(() -> assertThat(folds(keys)).isEqualTo(2));
        assertThat(onUi(() -> keys.editor().widget().getText())).isEqualTo("// a\n// b\nmachine M\npart P {\n");
    }

    private static String numbered(String pattern, int count) {
        return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining());
    }

    private static int folds(Keys keys) throws Exception {
        List<Annotation> folds = new ArrayList<>();
        return onUi(() -> {
            keys.viewer().getProjectionAnnotationModel().getAnnotationIterator().forEachRemaining(folds::add);
            return folds.size();
        });
    }

    @Test
    void otherFilesKeepTheirOwnKeys() throws Throwable {
        open("machine M");
        IFile notes = create("notes.txt", "text");
        onUi(() -> IDE.openEditor(page(), notes, "org.eclipse.ui.genericeditor.GenericEditor"));
        assertThat(onUi(() -> PlatformUI.getWorkbench()
                        .getService(IBindingService.class)
                        .getActiveBindingsFor("org.jobshop.dsl.ui.format")))
                .isEmpty();
    }

    @Test
    void accentsSurviveOpeningAndSavingInEveryEncoding() throws Throwable {
        for (String charset : List.of("UTF-16BE", "UTF-16LE", "UTF-8")) {
            String text = "\uFEFFmachine Fräse";
            Path file = Files.write(pathOf(project).resolve(charset + ".shop"), text.getBytes(charset));
            project.refreshLocal(IResource.DEPTH_ONE, null);
            SpecEditor editor = SpecEditor.open(project.getFile(charset + ".shop"));
            editor.typeAtEnd("2");
            editor.save();
            assertThat(new Keys(editor).text()).isEqualTo("machine Fräse2");
            assertThat(TextFiles.read(file)).isEqualTo("machine Fräse2");
        }
    }

    @Test
    void enterOverASelectionKeepsTheIndentation() throws Throwable {
        String text = "part P {\r\n  quantity 2 old\r\n  older weight 3\r\n}";
        Keys keys = new Keys(SpecEditor.open(create("a.shop", text)));
        keys.select(text.indexOf(" old"), " old\r\n  older".length()).type("\n");
        assertThat(keys.text()).isEqualTo("part P {\r\n  quantity 2\r\n  weight 3\r\n}");
    }

    @Test
    void aProposalReplacesWhatIsSelected() throws Throwable {
        String text = "machine Saw machine Mill part P { op on Machine takes 1 }";
        Keys keys = new Keys(SpecEditor.open(create("a.shop", text))).select(text.indexOf("Machine"), 7);
        Keys.shortcut("CTRL+SPACE");
        Keys.choose("Mill – machine 2");
        assertThat(keys.text()).isEqualTo(text.replace("Machine", "Mill"));
    }
}
