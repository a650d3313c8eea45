package org.jobshop.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportBanner;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import com.google.common.collect.Iterators;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.Tree;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Keys;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.SpecEditor.Underlined;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveCheckUiTest extends InProject {
    @Test
    void aTypedCycleShowsBeforeAnySaveAndMendingAndSavingGivesTheReport() throws Throwable {
        IFile file = create("typed.shop", Specs.TWO_MACHINES);
        SpecEditor editor = SpecEditor.open(file);

        editor.typeAtEnd(Specs.CYCLE);

        eventually(() -> {
            assertThat(errorCodes(file)).containsExactly("precedence-cycle");
            assertThat(editor.errors())
                    .singleElement()
                    .extracting(Underlined::message)
                    .asString()
                    .contains("141", "242");
            assertThat(problemsView())
                    .contains(editor.errors().stream()
                            .map(Underlined::message)
                            .toList()
                            .toArray(String[]::new));
        });
        assertThat(pathOf(file)).hasContent(Specs.TWO_MACHINES);

        editor.replace(Specs.CLOSING_ARC, "");
        eventually(() -> {
            assertThat(errorCodes(file)).isEmpty();
            assertThat(editor.errors()).isEmpty();
        });

        // M1 has 4 + 5 + 7 + 200 hours of work, and D's last hour is the shortest that can follow it.
        editor.replace("takes 2 ", "takes 200 ");
        editor.save();
        eventually(() -> assertThat(reportText()).contains("done after 217 h"));
        assertThat(pathOf(project).resolve("reports/typed/index.html")).isRegularFile();
    }

    @Test
    void theUnderlineIsOnTheWrongTokenAfterAByteOrderMarkAndWindowsLineEnds() throws Throwable {
        SpecEditor editor =
                SpecEditor.open(create("a.shop", "\uFEFF// Fräse\r\n" + Specs.TWO_MACHINES.replace("\n", "\r\n")));

        editor.typeAtEnd("part 4 D { op on Lathe takes 1 }");

        eventually(
                () -> assertThat(editor.errors()).extracting(Underlined::text).containsExactly("Lathe"));
    }

    @Test
    void closingWithoutSavingBringsBackTheSavedProblems() throws Throwable {
        IFile file = create("a.shop", Specs.TWO_MACHINES + Specs.CYCLE);
        SpecEditor editor = SpecEditor.open(file);
        eventually(() -> assertThat(editor.errors()).hasSize(1));
        editor.replace(Specs.CLOSING_ARC, "");
        eventually(() -> assertThat(errorCodes(file)).isEmpty());

        editor.closeWithoutSaving();

        eventually(() -> assertThat(errorCodes(file)).containsExactly("precedence-cycle"));
    }

    @Test
    void closingWithoutSavingDropsTheTypedProblems() throws Throwable {
        IFile file = create("a.shop", Specs.TWO_MACHINES);
        SpecEditor editor = SpecEditor.open(file);
        editor.typeAtEnd(Specs.CYCLE);
        eventually(() -> assertThat(errorCodes(file)).containsExactly("precedence-cycle"));

        editor.closeWithoutSaving();

        eventually(() -> assertThat(errorCodes(file)).isEmpty());
    }

    @Test
    void aFileOutsideTheWorkspaceIsUnderlinedToo(@TempDir Path outside) throws Throwable {
        SpecEditor editor =
                SpecEditor.openOutsideWorkspace(Files.writeString(outside.resolve("a.shop"), Specs.TWO_MACHINES));

        editor.typeAtEnd("part 4 D { op on Lathe takes 1 }");
        eventually(
                () -> assertThat(editor.errors()).extracting(Underlined::text).containsExactly("Lathe"));

        editor.replace("Lathe", "M1");
        eventually(() -> assertThat(editor.errors()).isEmpty());
        eventually(() -> assertThat(reportBanner()).isEqualTo("Report of a.shop as last saved"));
    }

    @Test
    void enterAfterAPauseStartsALineAndCompletesNoWord() throws Exception {
        SpecEditor editor = SpecEditor.open(create("a.shop", Specs.TWO_MACHINES));

        editor.typeAtEnd("part 4 D { op (141) takes 2");
        // Time for a list of proposals to open, if one would.
        Thread.sleep(1500);
        editor.typeAtEnd("\r");

        assertThat(onUi(() -> editor.widget().getText())).endsWith("takes 2\n  \n}");
    }

    @Test
    void theHoverGivesTheWholeMessageInShortLines() throws Throwable {
        String text = Specs.TWO_MACHINES + Specs.CYCLE;
        SpecEditor editor = SpecEditor.open(create("a.shop", text));
        eventually(
                () -> assertThat(editor.errors()).extracting(Underlined::text).containsExactly("(141)"));

        String hover = HoverControl.textOf(new Keys(editor).hoverAt(text.lastIndexOf("141")));

        assertThat(hover.replace('\n', ' ')).startsWith(editor.errors().get(0).message());
        assertThat(hover.lines()).hasSizeGreaterThan(1).allMatch(line -> line.length() <= 80);
    }

    /** The messages that the Problems view shows. */
    private static List<String> problemsView() throws Exception {
        return onUi(() -> descendants(page().getWorkbenchWindow().getShell(), Tree.class)
                .filter(tree -> tree.getColumnCount() > 1)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .map(row -> row.getText(2))
                .toList());
    }

    @Test
    void noUnderlineStaysWhenAKeyMovesTheTextJustAsItsErrorGoes() throws Throwable {
        SpecEditor editor = SpecEditor.open(create("a.shop", "machine Saw\npart P { op on Grinder takes 1 }\n"));
        Callable<Long> underlined = () -> Stream.of(editor.widget().getStyleRanges())
                .filter(style -> style.underline)
                .count();
        eventually(() -> assertThat(onUi(underlined)).isPositive());
        IAnnotationModel marks = onUi(() -> new Keys(editor).viewer().getAnnotationModel());

        // The UI thread is held from the edit that mends the error until after the next one.
        onUi(() -> {
            editor.widget().replaceTextRange("machine ".length(), "Saw".length(), "Grinder");
            while (Iterators.any(
                    marks.getAnnotationIterator(), mark -> mark.getType().endsWith(".error"))) {
                Thread.sleep(10);
            }
            Thread.sleep(100);
            editor.widget().replaceTextRange(0, 0, "    ");
            return null;
        });

        eventually(() -> assertThat(onUi(underlined)).isZero());
    }
}
