package org.jobshop.dsl.ui.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.choose;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.dialog;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.press;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SearchAndHistoryUiTest extends InProject {
    private static void search(String text, String button) throws Throwable {
        choose("Search", "File");
        Shell search = dialog("Search");
        onUi(() -> {
            descendants(search, Combo.class).findFirst().orElseThrow().setText(text);
            return null;
        });
        press(search, button);
    }

    @AfterEach
    void closeTheViews() throws Exception {
        onUi(() -> {
            Stream.of("org.eclipse.search.ui.views.SearchView", "org.eclipse.team.ui.GenericHistoryView")
                    .forEach(view -> page().hideView(page().findView(view)));
            return null;
        });
    }

    @Test
    void aSearchFindsANameInEverySpecAndNotInTheReports() throws Throwable {
        create("b.shop", "machine Zirconia\n");
        SpecEditor.open(create("a.shop", "machine Zirconia\npart P { op on Zirconia takes 1 }\n"));
        eventually(() -> assertThat(project.getFolder("reports/a").isDerived()).isTrue());

        search("Zirconia", "Search");

        eventually(() -> assertThat(onUi(() -> descendants(
                                page().getWorkbenchWindow().getShell(), Tree.class)
                        .filter(Tree::isVisible)
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .map(top ->
                                Stream.of(top.getItems()).map(TreeItem::getText).toList())
                        .toList()))
                .contains(List.of("a.shop (2 matches)", "b.shop")));
    }

    @Test
    void aReplacementIsRefusedWhereItWouldDamageLetters() throws Throwable {
        byte[] export = "Fräse,Yttrium".getBytes("windows-1252");
        IFile table = project.getFile("a.csv");
        table.create(new ByteArrayInputStream(export), IResource.NONE, null);

        search("Yttrium", "Replace");
        press(dialog("Replace Text Matches"), "OK");

        Callable<Table> refusal = () -> Stream.of(Display.getCurrent().getShells())
                .flatMap(shell -> descendants(shell, Table.class))
                .filter(list ->
                        list.getItemCount() > 0 && list.getItem(0).getText().startsWith("a.csv is in another encoding"))
                .findFirst()
                .orElseThrow(AssertionError::new);
        eventually(() -> onUi(refusal));
        press(onUi(() -> refusal.call().getShell()), "Cancel");
        assertThat(pathOf(table)).hasBinaryContent(export);
    }

    @Test
    void aSpecIsComparedWithAnEarlierSave() throws Throwable {
        SpecEditor editor = SpecEditor.open(create("a.shop", "machine Saw\npart P { op on Saw takes 1 }\n"));
        editor.replace("takes 1", "takes 25");
        editor.save();

        choose(onUi(() -> editor.widget().getMenu()), "Compare With", "Local History");
        Shell window = onUi(() -> page().getWorkbenchWindow().getShell());
        eventually(() -> onUi(() -> {
            Tree saves = descendants(window, Tree.class)
                    .filter(tree -> tree.isVisible()
                            && tree.getColumnCount() > 0
                            && tree.getColumn(0).getText().contains("Revision Time"))
                    .findFirst()
                    .orElseThrow(AssertionError::new);
            assertThat(saves.getItemCount()).isEqualTo(2);
            saves.setSelection(saves.getItem(1));
            Event click = new Event();
            click.item = saves.getItem(1);
            saves.notifyListeners(SWT.DefaultSelection, click);
            return null;
        }));

        eventually(() -> assertThat(onUi(() -> descendants(window, StyledText.class)
                        .filter(StyledText::isVisible)
                        .map(StyledText::getText)
                        .collect(Collectors.joining())))
                .contains("takes 25 }", "takes 1 }"));
    }
}
