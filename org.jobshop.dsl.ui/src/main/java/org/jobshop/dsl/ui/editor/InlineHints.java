package org.jobshop.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension4;
import org.eclipse.jface.text.IViewportListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.codemining.AbstractCodeMining;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyledText;
import org.jobshop.dsl.ide.SpecServices;
import org.jobshop.dsl.ide.insight.Hint;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.ReportOptions;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.common.UiThread;
import org.jobshop.dsl.ui.documents.OpenSpecs;
import org.jspecify.annotations.Nullable;

/** Shows the hints as code minings. Eclipse lays each one out on the UI thread, so it gets only those near the view. */
public final class InlineHints extends AbstractCodeMiningProvider implements IViewportListener {
    /** The preference that turns them off. */
    static final String HIDDEN = "editor.hideHints";

    private static final int LINES_AROUND = 100;
    private static final long LONGEST_PAUSE_MILLIS = 1_500;

    /** Eclipse lays the whole line out again for each hint in it. */
    private static final int LONGEST_LINE = 300;

    private static final Hint NO_LIMITS = new Hint(Hint.Kind.LIMITS, 0, "control limits: none until the spec is whole");

    private final IPropertyChangeListener onPreference = change -> UiThread.later(() -> renew(viewer()));
    private volatile @Nullable ITextViewer viewer;
    private volatile boolean hadLimits;
    private volatile long shownVersion = -1;
    private volatile long tookMillis;
    private volatile int firstLine;
    private volatile int lastLine = 2 * LINES_AROUND;

    /** For the UI thread. */
    static void renew(@Nullable ITextViewer viewer) {
        if (viewer instanceof ISourceViewerExtension5 mined && viewer.getTextWidget() != null) {
            mined.updateCodeMinings();
        }
    }

    private @Nullable ITextViewer viewer() {
        return viewer;
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer asking, IProgressMonitor monitor) {
        UiThread.later(() -> watch(asking));
        IDocument document = asking.getDocument();
        CompletableFuture<List<? extends ICodeMining>> minings = new CompletableFuture<>();
        // Slow hints wait for a longer pause in the typing, or the next key's check would wait for them.
        long pause = document != null && SpecEditors.versionOf(document) != shownVersion
                ? Math.min(LONGEST_PAUSE_MILLIS, 4 * tookMillis)
                : 0;
        PluginJob.startQuietly("Finding hints", pause, job -> {
            try {
                minings.complete(Optional.ofNullable(document)
                        .filter(shown -> !ReportOptions.store().getBoolean(HIDDEN) && isWanted(monitor))
                        .flatMap(OpenSpecs::of)
                        .map(services -> minings(services, document))
                        .orElse(List.of()));
            } finally {
                minings.complete(List.of());
            }
        });
        // Eclipse changes its annotations on the thread that answers, and paints them on the UI thread without a lock.
        return minings.thenApplyAsync(found -> found, UiThread::later);
    }

    /** The monitor of code minings throws where others answer. */
    private static boolean isWanted(IProgressMonitor monitor) {
        try {
            return !monitor.isCanceled();
        } catch (CancellationException cancelled) {
            return false;
        }
    }

    private void watch(ITextViewer asking) {
        if (viewer == null && asking.getTextWidget() != null) {
            viewer = asking;
            asking.addViewportListener(this);
            revealHeader(asking.getTextWidget());
            if (asking instanceof ITextViewerExtension4 styled) {
                styled.addTextPresentationListener(styles -> keepFirstLetter(styles, asking.getDocument()));
            }
            ReportOptions.store().addPropertyChangeListener(onPreference);
            viewportChanged(0);
        }
    }

    /**
     * A hint's room is a width on the space before it. When only the word after it is styled anew, as for an error's
     * underline, Eclipse moves that width onto the word's first letter, which it then hides.
     */
    private static void keepFirstLetter(TextPresentation styles, @Nullable IDocument document) {
        int first = styles.getExtent().getOffset();
        try {
            if (document != null && first > 0 && document.getChar(first - 1) == ' ' && document.getChar(first) != ' ') {
                styles.getAllStyleRangeIterator().forEachRemaining(style -> {
                    if (style.start == first) {
                        style.metrics = null;
                    }
                });
            }
        } catch (BadLocationException atTheEnd) {
            // No letter follows.
        }
    }

    /** The widget makes room for a first line's header by scrolling it out of sight. */
    private static void revealHeader(StyledText widget) {
        AtomicInteger known = new AtomicInteger();
        widget.addPaintListener(paint -> UiThread.later(() -> {
            int height = widget.isDisposed() ? 0 : widget.getLineVerticalIndent(0);
            if (height > known.getAndSet(height) && widget.getTopPixel() <= height) {
                widget.setTopPixel(0);
            }
        }));
    }

    @Override
    public void viewportChanged(int pixels) {
        ITextViewer shown = viewer;
        if (shown != null && (shown.getTopIndex() < firstLine || shown.getBottomIndex() > lastLine)) {
            firstLine = Math.max(0, shown.getTopIndex() - LINES_AROUND);
            lastLine = shown.getBottomIndex() + LINES_AROUND;
            renew(shown);
        }
    }

    private List<ICodeMining> minings(SpecServices services, IDocument document) {
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (Hint hint : withHeader(timed(services, document))) {
                int line = document.getLineOfOffset(hint.offset());
                boolean near = firstLine <= line && line <= lastLine;
                if (hint.kind() == Hint.Kind.LIMITS || (near && document.getLineLength(line) <= LONGEST_LINE)) {
                    minings.add(mining(hint, line, document));
                }
            }
        } catch (BadLocationException editedMeanwhile) {
            // The edit brings a new request.
            return List.of();
        }
        return minings;
    }

    private List<Hint> timed(SpecServices services, IDocument document) {
        long version = SpecEditors.versionOf(document);
        long start = System.nanoTime();
        List<Hint> hints = services.hints();
        if (version != shownVersion) {
            shownVersion = version;
            tookMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        }
        return hints;
    }

    /** Once the limits have their line, they keep it, or the text would jump at every half-typed word. */
    private List<Hint> withHeader(List<Hint> hints) {
        boolean hasLimits = hints.stream().anyMatch(hint -> hint.kind() == Hint.Kind.LIMITS);
        hadLimits |= hasLimits;
        return hasLimits || !hadLimits
                ? hints
                : Stream.concat(Stream.of(NO_LIMITS), hints.stream()).toList();
    }

    private ICodeMining mining(Hint hint, int line, IDocument document) throws BadLocationException {
        AbstractCodeMining mining =
                switch (hint.kind()) {
                    case LIMITS -> new LineHeaderCodeMining(line, document, this) {};
                    case LOAD, NOW -> new LineEndCodeMining(document, line, this) {};
                    case CODE -> new LineContentCodeMining(new Position(afterSpace(hint, document), 1), this) {};
                };
        mining.setLabel(
                switch (hint.kind()) {
                    case LIMITS -> hint.label();
                    case LOAD, NOW -> "  " + hint.label();
                    case CODE -> hint.label() + " ";
                });
        return mining;
    }

    /** Eclipse draws the character before a mining itself, and loses its bold. */
    private static int afterSpace(Hint hint, IDocument document) throws BadLocationException {
        return hint.offset() + (document.getChar(hint.offset()) == ' ' ? 1 : 0);
    }

    @Override
    public void dispose() {
        ReportOptions.store().removePropertyChangeListener(onPreference);
        ITextViewer shown = viewer;
        if (shown != null) {
            shown.removeViewportListener(this);
        }
        super.dispose();
    }
}
