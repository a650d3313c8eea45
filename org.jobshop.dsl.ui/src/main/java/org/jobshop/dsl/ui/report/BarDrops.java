package org.jobshop.dsl.ui.report;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.BrowserFunction;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jobshop.dsl.generator.report.PinEdit;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.common.UiThread;
import org.jobshop.dsl.ui.documents.Edits;
import org.jobshop.engine.model.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * Pins a step where its bar was dropped, by an edit of the spec that one undo takes back.
 *
 * @param shown the spec whose report the browser shows
 */
record BarDrops(Browser browser, IWorkbenchPage page, Supplier<Optional<Path>> shown) {
    /** The page calls it with a lot's name, the step's two indices, a machine's name and a tick. */
    private static final String FUNCTION = "jobshopPin";

    void listen() {
        new BrowserFunction(browser, FUNCTION) {
            @Override
            public @Nullable Object function(Object[] given) {
                if (given.length == 5
                        && given[0] instanceof String lot
                        && given[1] instanceof Number route
                        && given[2] instanceof Number step
                        && given[3] instanceof String machine
                        && given[4] instanceof Number tick) {
                    PinEdit.Drop drop =
                            new PinEdit.Drop(lot, route.intValue(), step.intValue(), machine, tick.longValue());
                    UiThread.later(() -> shown.get().ifPresent(spec -> dropped(spec, drop)));
                }
                return null;
            }
        };
    }

    private void dropped(Path spec, PinEdit.Drop drop) {
        Optional<LastPlan> last = ReportJobs.INSTANCE.jobOf(spec).flatMap(ReportJob::lastPlan);
        if (last.isEmpty()) {
            say("This report is from an earlier run. Make it again, and then drag the bar.");
            return;
        }
        SpecEditors.open(page, spec, false)
                .ifPresent(editor -> SpecEditors.documentOf(editor).ifPresent(document -> {
                    String text = document.get();
                    PluginJob.startQuietly("Pinning a step of " + spec.getFileName(), monitor -> {
                        try {
                            PinEdit pin = PinEdit.of(last.get().best().plan(), drop, text);
                            UiThread.later(() -> apply(pin, editor, text));
                        } catch (RefusedException refused) {
                            UiThread.later(() -> say(String.valueOf(refused.getMessage())));
                        }
                    });
                }));
    }

    private void apply(PinEdit pin, ITextEditor editor, String text) {
        Optional<IDocument> document =
                SpecEditors.documentOf(editor).filter(now -> now.get().equals(text));
        if (document.isEmpty()) {
            say("The spec has changed meanwhile. Drag the bar again.");
        } else if (!Edits.areAllowedIn(editor)) {
            say("Not pinned, since the spec is read-only.");
        } else {
            say(pin.news() + (editor.isDirty() ? " Save the spec to plan with it." : ""));
            Edits.enter(pin.edit(), editor, document.get());
        }
    }

    private void say(String text) {
        if (!browser.isDisposed()) {
            browser.execute(
                    "jobshop.pinned(" + Json.text(TextNode.valueOf(text)).strip() + ")");
        }
    }
}
