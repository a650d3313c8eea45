package org.jobshop.dsl.ui.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Keys;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.Test;

class FindingUiTest extends InProject {
    private static final String PLANT = "machine Saw\npart Leg {\n  op cut on Saw takes 1\n  op (112) takes 2\n}\n";
    private static final String WEEK = "include \"plant.shop\"\ndown Saw 1 .. 2\norder A of Leg\n";

    private static String activeSelection() throws Exception {
        return onUi(() -> {
            ITextEditor editor = (ITextEditor) page().getActiveEditor();
            ITextSelection selection =
                    (ITextSelection) editor.getSelectionProvider().getSelection();
            return editor.getTitle() + ":" + (selection.getStartLine() + 1) + " " + selection.getText();
        });
    }

    @Test
    void f3GoesToADeclarationInAnotherFileEvenAfterUnsavedEditsThere() throws Throwable {
        new Keys(SpecEditor.open(create("plant.shop", PLANT))).select(0, 0).type("// new\n");
        Keys week = new Keys(SpecEditor.open(create("week.shop", WEEK))).moveTo("of L‸eg");
        Keys.shortcut("F3");
        eventually(() -> assertThat(activeSelection()).isEqualTo("plant.shop:3 Leg"));
        week.moveTo("\"pla‸nt");
        Keys.shortcut("F3");
        eventually(() -> assertThat(activeSelection()).startsWith("plant.shop:"));
    }

    @Test
    void referencesAreListedAndLeadToTheirPlaces() throws Throwable {
        create("week.shop", WEEK);
        new Keys(SpecEditor.open(create("plant.shop", PLANT))).moveTo("machine S‸aw");
        Keys.shortcut("CTRL+SHIFT+G");
        eventually(() -> assertThat(onUi(() -> Stream.of(references().getItems())
                        .map(row -> row.getText(0) + ":" + row.getText(1) + " " + row.getText(3))
                        .toList()))
                .containsExactly(
                        "plant.shop:1 machine Saw",
                        "plant.shop:3 op cut on Saw takes 1",
                        "plant.shop:4 op (112) takes 2",
                        "week.shop:2 down Saw 1 .. 2"));
        onUi(() -> {
            references().setSelection(3);
            references().notifyListeners(SWT.DefaultSelection, new Event());
            return null;
        });
        eventually(() -> assertThat(activeSelection()).isEqualTo("week.shop:2 Saw"));
        onUi(() -> {
            page().hideView(page().findView(ReferencesView.ID));
            return null;
        });
    }

    private static Table references() {
        return descendants(page().getWorkbenchWindow().getShell(), Table.class)
                .filter(table -> table.getColumnCount() == 4)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No references are shown."));
    }

    @Test
    void occurrencesAreMarkedByMeaningUntilTheSwitchIsOff() throws Throwable {
        Keys keys = new Keys(SpecEditor.open(create("a.shop", PLANT + "// Saw\nfamily Saw"))).moveTo("on S‸aw");
        eventually(() -> assertThat(marks(keys)).containsExactlyInAnyOrder("Saw", "Saw", "(112)"));
        Keys.command("org.eclipse.ui.genericeditor.togglehighlight");
        eventually(() -> assertThat(marks(keys)).isEmpty());
        Keys.command("org.eclipse.ui.genericeditor.togglehighlight");
        eventually(() -> assertThat(marks(keys)).hasSize(3));
    }

    @Test
    void onlyOccurrencesNearTheCursorAreMarked() throws Throwable {
        Keys keys = new Keys(SpecEditor.open(create("a.shop", PLANT + "// far\n".repeat(3_000) + "down Saw 1 .. 2")));
        keys.moveTo("on S‸aw");
        eventually(() -> assertThat(marks(keys)).containsExactlyInAnyOrder("Saw", "Saw", "(112)"));
        keys.moveTo("down S‸aw");
        eventually(() -> assertThat(marks(keys)).containsExactly("Saw"));
    }

    @Test
    void theQuickOutlineFindsADeclarationByAPartOfItsName() throws Throwable {
        new Keys(SpecEditor.open(create("a.shop", PLANT))).select(0, 0);
        Keys.shortcut("CTRL+O");
        eventually(() -> onUi(() -> {
            inQuickOutline(Text.class).setText("EG");
            return null;
        }));
        eventually(() -> onUi(() -> {
            Table list = inQuickOutline(Table.class);
            assertThat(list.getSelection()).extracting(TableItem::getText).containsExactly("Leg  part");
            list.notifyListeners(SWT.DefaultSelection, new Event());
            return null;
        }));
        eventually(() -> assertThat(activeSelection()).isEqualTo("a.shop:2 Leg"));
    }

    private static <T extends Control> T inQuickOutline(Class<T> kind) {
        return Stream.of(page().getWorkbenchWindow().getShell().getShells())
                .filter(shell -> shell.getText().equals("Quick Outline"))
                .flatMap(shell -> descendants(shell, kind))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The quick outline is not open."));
    }

    private static List<String> marks(Keys keys) throws Exception {
        String text = keys.text();
        return onUi(() -> {
            List<String> marked = new ArrayList<>();
            IAnnotationModel model = keys.viewer().getAnnotationModel();
            model.getAnnotationIterator().forEachRemaining(mark -> {
                Position at = model.getPosition(mark);
                if (mark.getType().equals(MarkOccurrences.TYPE)) {
                    marked.add(text.substring(at.offset, at.offset + at.length));
                }
            });
            return marked;
        });
    }

    @Test
    void theOutlineFollowsTheTextAndTheCursorAndLeadsBack() throws Throwable {
        onUi(() -> page().showView(IPageLayout.ID_OUTLINE));
        Keys keys = new Keys(SpecEditor.open(create("a.shop", PLANT)));
        eventually(() -> assertThat(rows(Tree::getItems)).containsExactly("Saw  machine", "Leg  part"));
        keys.moveTo("cut on Saw ta‸kes");
        eventually(() -> assertThat(rows(Tree::getSelection)).containsExactly("cut  on Saw takes 1"));
        keys.select(0, 0).type("resource R\n");
        eventually(() -> assertThat(rows(Tree::getItems)).hasSize(3));
        keys.moveTo("resource R‸").type("ig");
        eventually(() -> assertThat(rows(Tree::getSelection)).containsExactly("Rig  resource"));
        onUi(() -> {
            TreeItem part = outline().getItem(2);
            assertThat(part.getExpanded()).isTrue();
            outline().setSelection(part);
            outline().notifyListeners(SWT.Selection, new Event());
            return null;
        });
        assertThat(activeSelection()).isEqualTo("a.shop:3 Leg");
    }

    private static List<String> rows(Function<Tree, TreeItem[]> which) throws Exception {
        return onUi(
                () -> Stream.of(which.apply(outline())).map(TreeItem::getText).toList());
    }

    private static Tree outline() {
        var view = (PageBookView) page().findView(IPageLayout.ID_OUTLINE);
        return descendants(view.getCurrentPage().getControl(), Tree.class)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no outline."));
    }
}
