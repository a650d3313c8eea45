package org.jobshop.dsl.ui.asking;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jobshop.dsl.generator.questions.Answer;
import org.jobshop.dsl.generator.questions.SpecText;
import org.jobshop.dsl.generator.report.Publisher;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.common.UiThread;
import org.jobshop.dsl.ui.documents.Edits;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.RefusedException;
import org.jspecify.annotations.Nullable;

/** A form, the answer to it, and a button that adds the answer's lines to the spec. */
abstract class QuestionDialog<A extends Answer> extends Dialog {
    private static final int ASK = IDialogConstants.CLIENT_ID;

    final Asked asked;
    private final String title;
    /** It rises with each question and each change of the form, which cancels the work that is under way. */
    private final AtomicInteger turn = new AtomicInteger();

    private @Nullable AnswerPane pane;
    private Optional<A> answer = Optional.empty();

    QuestionDialog(Asked asked, String title) {
        super(asked.editor.getSite().getShell());
        this.asked = asked;
        this.title = title;
        setBlockOnOpen(false);
    }

    /** Fills a grid of two columns. */
    abstract void createForm(Composite form);

    /** Reads the form. What it returns runs in the background. */
    abstract Function<Watch, A> question();

    /** @param row of the table, which is 0 unless another is selected */
    abstract List<String> linesOf(A given, int row);

    /** The plan that must be kept with the lines, if any. What it returns runs in the background. */
    Function<Watch, Optional<Plan>> draftOf(A given) {
        return watch -> Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
        shell.addDisposeListener(event -> asked.closed = true);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        pane = new AnswerPane(area, this::showLines);
        createForm(form);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Add to &Spec", false).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        createButton(parent, ASK, "&Ask", true);
    }

    static void label(Composite form, String text) {
        new Label(form, SWT.NONE).setText(text);
    }

    /** An answer holds only for the form as it was. */
    <C extends Control> C field(C control) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        control.addListener(SWT.Modify, event -> forget(""));
        return control;
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == ASK) {
            ask();
        } else {
            super.buttonPressed(button);
        }
    }

    void ask() {
        forget("Working…");
        work(question(), given -> {
            answer = Optional.of(given);
            pane().show(given);
            showLines();
        });
    }

    private void forget(String note) {
        turn.incrementAndGet();
        answer = Optional.empty();
        pane().clear(note);
        showLines();
    }

    void showLines() {
        pane().showLines(lines());
        getButton(IDialogConstants.OK_ID).setEnabled(!lines().isEmpty());
    }

    private List<String> lines() {
        return answer.map(given -> linesOf(given, pane().row())).orElse(List.of());
    }

    @Override
    protected void okPressed() {
        List<String> lines = lines();
        Function<Watch, Optional<Plan>> draft = draftOf(answer.orElseThrow());
        work(
                watch -> {
                    SpecText.sound(SpecText.with(lines, asked.spec.get()));
                    return draft.apply(watch);
                },
                plan -> write(lines, plan));
    }

    private void write(List<String> lines, Optional<Plan> draft) {
        Optional<IDocument> document =
                SpecEditors.documentOf(asked.editor).filter(now -> now.get().equals(asked.text));
        if (document.isEmpty()) {
            pane().refuse("The spec has changed meanwhile. Close this window, and ask again.");
        } else if (!Edits.areAllowedIn(asked.editor)) {
            pane().refuse("Nothing was added, since the spec is read-only.");
        } else if (draft.map(this::save).orElse(true)) {
            close();
            Edits.enter(SpecText.appending(lines, asked.text), asked.editor, document.get());
        }
    }

    private boolean save(Plan draft) {
        try {
            Publisher.of(draft.spec()).saveDraft(draft);
            return true;
        } catch (IOException failure) {
            pane().refuse("Nothing was added, since the plan cannot be saved. " + failure.getMessage());
            return false;
        }
    }

    /** Hands the result to the UI thread, unless the form has changed since. */
    private <T> void work(Function<Watch, T> job, Consumer<T> taker) {
        int mine = turn.get();
        work(job, taker, () -> asked.closed || turn.get() != mine);
    }

    /** The same for what does not depend on the form. */
    <T> void prepare(Supplier<T> job, Consumer<T> taker) {
        work(watch -> job.get(), taker, () -> asked.closed);
    }

    private <T> void work(Function<Watch, T> job, Consumer<T> taker, BooleanSupplier outdated) {
        Consumer<Runnable> onUi = action -> UiThread.later(() -> {
            if (!outdated.getAsBoolean()) {
                action.run();
            }
        });
        PluginJob.startQuietly(title, monitor -> {
            try {
                T result = job.apply(Watch.patient(() -> monitor.isCanceled() || outdated.getAsBoolean(), done -> {}));
                onUi.accept(() -> taker.accept(result));
            } catch (CancellationException unwanted) {
                onUi.accept(() -> pane().clear(""));
            } catch (RefusedException | NoPlanException refused) {
                onUi.accept(() -> pane().refuse(String.valueOf(refused.getMessage())));
            } catch (RuntimeException | OutOfMemoryError fault) {
                ILog.of(QuestionDialog.class).error(title + " failed", fault);
                onUi.accept(() -> pane().refuse("The planner failed. The workspace's .metadata/.log has details."));
            }
        });
    }

    private AnswerPane pane() {
        return Objects.requireNonNull(pane);
    }
}
