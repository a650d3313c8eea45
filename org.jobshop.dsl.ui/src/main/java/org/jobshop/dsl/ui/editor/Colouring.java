package org.jobshop.dsl.ui.editor;

import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.custom.StyleRange;
import org.jobshop.dsl.ui.common.PluginJob;
import org.jobshop.dsl.ui.common.UiThread;
import org.jspecify.annotations.Nullable;

/** Highlights a spec. A job lexes the whole text; the UI thread repaints only the stretch whose colours changed. */
public final class Colouring extends PresentationReconciler {
    private final Painter painter = new Painter();
    private final Lexing lexing = new Lexing();
    private @Nullable ITextViewer viewer;
    private @Nullable IDocument document;
    private StyleMap shown = StyleMap.plain(0);
    private volatile String latestText = "";

    public Colouring() {
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer viewer) {
        this.viewer = viewer;
        super.install(viewer);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        painter.setDocument(null);
    }

    private void lex(IDocument changed) {
        latestText = changed.get();
        lexing.schedule();
    }

    private void repaint(String lexed, StyleMap styles) {
        if (document != null && lexed.equals(document.get()) && viewer instanceof ITextViewerExtension2 text) {
            IRegion changed = shown.difference(styles);
            shown = styles;
            if (changed.getLength() > 0) {
                text.invalidateTextPresentation(changed.getOffset(), changed.getLength());
            }
        }
    }

    private static int insertedBy(DocumentEvent edit) {
        return Objects.toString(edit.getText(), "").length();
    }

    private final class Lexing extends PluginJob {
        Lexing() {
            super("Highlighting");
            setSystem(true);
            setPriority(INTERACTIVE);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            String text = latestText;
            StyleMap styles = StyleMap.of(text);
            UiThread.later(() -> repaint(text, styles));
            return Status.OK_STATUS;
        }
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
        @Override
        public void setDocument(@Nullable IDocument next) {
            if (document != null) {
                document.removeDocumentListener(this);
            }
            document = next;
            if (next != null) {
                next.addDocumentListener(this);
                shown = StyleMap.plain(next.getLength());
                lex(next);
            }
        }

        /** The viewer paints an edit before ordinary listeners hear that it happened. */
        @Override
        public void documentAboutToBeChanged(DocumentEvent edit) {
            shown = shown.edited(edit.getOffset(), edit.getLength(), insertedBy(edit));
        }

        @Override
        public void documentChanged(DocumentEvent edit) {
            lex(edit.getDocument());
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean partitioningChanged) {
            return new Region(edit.getOffset(), insertedBy(edit));
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            if (viewer != null) {
                // A default range makes the viewer clear the colours of whatever is no longer highlighted.
                presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
                shown.paint(damage, Palette.on(viewer.getTextWidget().getBackground()), presentation);
            }
        }
    }
}
