package org.jobshop.dsl.ui.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.chooseFromProjectMenu;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RateUiTest extends InProject {
    @AfterEach
    void closeTheView() throws Exception {
        onUi(() -> {
            dialogs().forEach(Shell::close);
            page().hideView(page().findView(ChartsView.ID));
            return null;
        });
    }

    private static Stream<Shell> dialogs() {
        return Stream.of(PlatformUI.getWorkbench().getDisplay().getShells())
                .filter(shell -> shell.getText().equals("Rate Finished Work"));
    }

    private static Shell dialog() {
        return dialogs()
                .filter(Shell::isVisible)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No dialog is open."));
    }

    private static List<Text> fields() {
        return descendants(dialog(), Text.class)
                .filter(text -> (text.getStyle() & SWT.BORDER) != 0)
                .toList();
    }

    /** The menu's call returns only when the dialog closes. */
    private static void openDialog() throws Throwable {
        FutureTask<Boolean> choosing = new FutureTask<>(() -> {
            chooseFromProjectMenu("Rate Finished Work");
            return true;
        });
        new Thread(choosing).start();
        eventually(() -> onUi(RateUiTest::dialog));
    }

    private static void pressOk() throws Exception {
        onUi(() -> {
            dialog().getDefaultButton().notifyListeners(SWT.Selection, new Event());
            return null;
        });
    }

    private static String shown() throws Exception {
        return onUi(() -> descendants(page().getWorkbenchWindow().getShell(), Browser.class)
                .filter(Browser::isVisible)
                .map(RateUiTest::textOf)
                .collect(Collectors.joining()));
    }

    private static String textOf(Browser browser) {
        try {
            return String.valueOf(browser.evaluate("return document.body ? document.body.innerText : ''"));
        } catch (SWTException loading) {
            return "";
        }
    }

    @Test
    void offersTheOpenSpecAndChartsItsBookings() throws Throwable {
        SpecEditor.open(create("booked.shop", """
                start 2027-01-04 06:00  machine M
                part P { op cut on M takes 12 }
                order A of P { done cut 2027-01-04 06:00 .. 2027-01-06 06:00 }
                order B of P { quantity 1 }
                """));

        openDialog();
        assertThat(onUi(() -> fields().get(0).getText())).endsWith("booked.shop");
        pressOk();

        eventually(() -> assertThat(shown()).contains("Lead time is usually 2.0 days", "Flow factor is usually 4.0"));
    }

    @Test
    void aFlagSettlesATableThatHasTwoReadings() throws Throwable {
        Path table = pathOf(create("jobs.csv", "order,release,shipped\nA,01/02/2027,04/02/2027\n"));

        openDialog();
        onUi(() -> {
            fields().get(0).setText(table.toString());
            return null;
        });
        pressOk();
        assertThat(onUi(() ->
                        descendants(dialog(), Text.class).map(Text::getText).collect(Collectors.joining())))
                .contains("In row 2", "“Dates: day first” for 2027-02-04");
        onUi(() -> {
            descendants(dialog(), Combo.class)
                    .filter(combo -> combo.indexOf("day first") > 0)
                    .forEach(combo -> combo.select(combo.indexOf("day first")));
            return null;
        });
        pressOk();

        eventually(() -> assertThat(shown()).contains("Control chart: jobs", "Lead time is usually 3.0 days"));
    }
}
