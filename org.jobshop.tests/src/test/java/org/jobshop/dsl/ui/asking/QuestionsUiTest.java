package org.jobshop.dsl.ui.asking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.chooseFromProjectMenu;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;
import static org.jobshop.dsl.ui.harness.Workbench.reportText;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Keys;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class QuestionsUiTest extends InProject {
    /** A takes Monday and two hours of Tuesday, and so is late. */
    private static final String SHOP = """
            start 2027-01-04 06:00
            vary 0 %
            calendar Days { mon .. fri 06:00 .. 14:00 }
            machine Lathe { calendar Days }
            part Shaft { op turn on Lathe takes 1 h }
            order A of Shaft { quantity 10  due 2027-01-04 }
            """;

    private Keys keys;

    private void open(String command) throws Throwable {
        keys = new Keys(SpecEditor.open(create("week.shop", SHOP)));
        eventually(() -> assertThat(reportText()).contains("Planned from week.shop"));
        chooseFromProjectMenu(command);
        eventually(() -> onUi(QuestionsUiTest::dialog));
    }

    private static List<Shell> dialogs() {
        return Stream.of(page().getWorkbenchWindow().getShell().getShells())
                .filter(shell -> shell.getData() instanceof QuestionDialog)
                .toList();
    }

    private static Shell dialog() {
        return assertThat(dialogs()).singleElement().actual();
    }

    @AfterEach
    void closeDialogs() throws Exception {
        for (Shell shell : onUi(QuestionsUiTest::dialogs)) {
            onUi(() -> ((QuestionDialog<?>) shell.getData()).close());
        }
    }

    private static void type(int field, String text) throws Exception {
        onUi(() -> {
            descendants(dialog(), Text.class).toList().get(field).setText(text);
            return null;
        });
    }

    private static Button button(String text) {
        return descendants(dialog(), Button.class)
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static void press(String text) throws Exception {
        onUi(() -> {
            assertThat(button(text).isEnabled()).as(text).isTrue();
            button(text).notifyListeners(SWT.Selection, new Event());
            return null;
        });
    }

    private static void says(String words) throws Throwable {
        eventually(() -> assertThat(onUi(() ->
                        descendants(dialog(), Label.class).map(Label::getText).collect(Collectors.joining("\n"))))
                .contains(words));
    }

    private void addsInOneEdit(String lines, String reported) throws Throwable {
        press("Add to Spec");
        eventually(() -> assertThat(keys.text()).isEqualTo(SHOP + lines + "\n"));
        eventually(() -> assertThat(reportText()).contains(reported));
        onUi(() -> {
            keys.viewer().getUndoManager().undo();
            return null;
        });
        assertThat(keys.text()).isEqualTo(SHOP);
    }

    @Test
    void aPromiseBecomesAnOrder() throws Throwable {
        open("Promise");
        eventually(() -> onUi(() -> {
            Combo parts = descendants(dialog(), Combo.class).findFirst().orElseThrow();
            assertThat(parts.getItems()).containsExactly("Shaft");
            parts.select(0);
            return null;
        }));
        type(0, "0");
        press("Ask");
        says("The quantity 0 will not do.");
        type(0, "7");
        type(1, "2027-01-04");
        press("Ask");
        says("No, not by Monday 2027-01-04. Offer 7 Shaft for Wednesday 2027-01-06.");
        type(1, "");
        assertThat(onUi(() -> button("Add to Spec").isEnabled())).isFalse();
        press("Ask");
        says("Promise 7 Shaft for Wednesday 2027-01-06.");
        type(2, "A");
        press("Add to Spec");
        says("already");
        type(2, "WO-7");
        addsInOneEdit("order \"WO-7\" of Shaft { quantity 7  due 2027-01-06 }", "WO-7");
        assertThat(pathOf(project).resolve("week.draft.json")).content().contains("\"WO-7\"");
    }

    @Test
    void aWhatIfIsTriedBeforeItIsWritten() throws Throwable {
        open("Compare");
        type(0, "down Lath 2027-01-05 .. 2027-01-05");
        press("Ask");
        says("Lath");
        type(0, "down Lathe 2027-01-05 .. 2027-01-05");
        press("Ask");
        says("With these lines, the weighted lateness grows from 8 h to 32 h and everything is done 24 h later.");
        addsInOneEdit("down Lathe 2027-01-05 .. 2027-01-05", "Wednesday 2027-01-06");
    }

    @Test
    void theSelectedSuggestionIsWritten() throws Throwable {
        open("Suggest");
        says("Work 2 h of overtime on Lathe from Mon 4 Jan 14:00: every order is on time.");
        onUi(() -> {
            Table table = descendants(dialog(), Table.class).findFirst().orElseThrow();
            table.select(1);
            table.notifyListeners(SWT.Selection, new Event());
            return null;
        });
        addsInOneEdit("amend order A { due 2027-01-05 }", "No order is late");
    }
}
