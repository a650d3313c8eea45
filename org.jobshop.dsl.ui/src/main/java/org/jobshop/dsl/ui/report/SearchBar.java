package org.jobshop.dsl.ui.report;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** The progress of a longer search, and the button that stops it. */
final class SearchBar {
    private static final int PAUSE_MILLISECONDS = 200;

    private final Composite root;
    private final ProgressBar bar;
    private final Label standing;
    // One object, so that setting the timer again moves it.
    private final Runnable update = this::update;
    private Optional<ReportJob> job = Optional.empty();

    SearchBar(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(8, 8, 0, 5)
                .applyTo(root);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(root);
        bar = new ProgressBar(root, SWT.NONE);
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(bar);
        standing = new Label(root, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(standing);
        Button stop = new Button(root, SWT.PUSH);
        stop.setText("Stop");
        stop.setToolTipText("Stop searching, and keep the best plan so far");
        stop.addListener(SWT.Selection, event -> job.ifPresent(ReportJob::cancel));
    }

    /** Without a job, the bar is hidden. */
    void follow(Optional<ReportJob> running) {
        job = running;
        Banner.include(root, job.isPresent());
        update();
    }

    private void update() {
        if (job.isPresent() && !root.isDisposed()) {
            ReportJob.Progress progress = job.get().progress();
            bar.setSelection((int) (progress.fraction() * bar.getMaximum()));
            standing.setText(progress.words());
            root.getDisplay().timerExec(PAUSE_MILLISECONDS, update);
        }
    }
}
