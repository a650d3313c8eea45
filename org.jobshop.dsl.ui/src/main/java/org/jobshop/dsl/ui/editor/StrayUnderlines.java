package org.jobshop.dsl.ui.editor;

import java.util.BitSet;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.AnnotationModelEvent;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.jface.text.source.IAnnotationModelListenerExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.common.UiThread;

/**
 * Eclipse wipes a problem's underline a moment after the problem has gone, at the place where it then stood. If a key
 * moves the text in between, some of the line stays. This wipes what is left when that has happened.
 */
record StrayUnderlines(ISourceViewer viewer) implements IAnnotationModelListener, IAnnotationModelListenerExtension {
    @Override
    public void modelChanged(AnnotationModelEvent event) {
        if (event.getRemovedAnnotations().length > 0 && Display.getCurrent() == null) {
            long version = SpecEditors.versionOf(viewer.getDocument());
            // Twice, so as to come after Eclipse's own wiping.
            UiThread.later(() -> UiThread.later(() -> {
                if (version != SpecEditors.versionOf(viewer.getDocument())) {
                    repaint();
                }
            }));
        }
    }

    @Override
    public void modelChanged(IAnnotationModel model) {
        // The model calls the other method instead.
    }

    private void repaint() {
        if (viewer.getTextWidget() != null
                && viewer.getAnnotationModel() != null
                && viewer instanceof ITextViewerExtension2 painting
                && viewer instanceof ITextViewerExtension5 folded) {
            BitSet marked = marked();
            for (StyleRange style : viewer.getTextWidget().getStyleRanges()) {
                int start = style.underline ? folded.widgetOffset2ModelOffset(style.start) : -1;
                if (start >= 0 && marked.nextClearBit(start) < start + style.length) {
                    painting.invalidateTextPresentation(start, style.length);
                }
            }
        }
    }

    /** The characters that have a problem. Painting all of them anew would slow the typing in a large spec. */
    private BitSet marked() {
        BitSet marked = new BitSet();
        IAnnotationModel model = viewer.getAnnotationModel();
        model.getAnnotationIterator().forEachRemaining(mark -> {
            Position place = model.getPosition(mark);
            if (place != null && mark.getType().matches(".*\\.(error|warning|info)")) {
                marked.set(place.offset, place.offset + place.length);
            }
        });
        return marked;
    }
}
