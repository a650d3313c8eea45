package org.jobshop.dsl.ui.editor;

import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.rulers.IContributedRulerColumn;
import org.jobshop.dsl.ui.common.UiThread;

/** A click on a problem's icon in the ruler offers its fixes. The Generic Editor does nothing on such a click. */
record BulbClicks(ISourceViewer viewer, CompositeRuler ruler) implements Listener {
    private static final String ICONS = "org.eclipse.ui.editors.columns.annotations";

    /** Only the editor knows its ruler, and the page knows the editor only later. */
    static void listen(ISourceViewer viewer) {
        UiThread.later(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
                .filter(editor -> viewer.equals(editor.getAdapter(ITextViewer.class)))
                .forEach(editor -> listen(viewer, editor)));
    }

    private static void listen(ISourceViewer viewer, IEditorPart editor) {
        if (editor.getAdapter(IVerticalRulerInfo.class) instanceof CompositeRuler ruler) {
            ruler.getDecoratorIterator().forEachRemaining(column -> {
                if (column instanceof IContributedRulerColumn known
                        && known.getDescriptor().getId().equals(ICONS)) {
                    column.getControl().addListener(SWT.MouseUp, new BulbClicks(viewer, ruler));
                }
            });
        }
    }

    @Override
    public void handleEvent(Event click) {
        try {
            IRegion line = viewer.getDocument().getLineInformation(ruler.toDocumentLineNumber(click.y));
            if (click.button == 1
                    && !SpecHover.problemsIn(viewer, line.getOffset(), line.getLength())
                            .isEmpty()) {
                viewer.getTextWidget().setFocus();
                viewer.setSelectedRange(line.getOffset(), 0);
                viewer.getTextOperationTarget().doOperation(ISourceViewer.QUICK_ASSIST);
            }
        } catch (BadLocationException belowTheText) {
            // There is no line to mend.
        }
    }
}
