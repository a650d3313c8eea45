package org.jobshop.dsl.ui.editor;

import java.util.regex.Pattern;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenter;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jobshop.dsl.ui.common.UiThread;
import org.jspecify.annotations.Nullable;

/** Shows a problem's whole message. The Generic Editor's own hover cuts it off after a line, which loses the fix. */
final class ProblemHover extends DefaultTextHover implements ITextHoverExtension, ITextHoverExtension2 {
    private static final Pattern LINE = Pattern.compile("\\G(?=.{71})(.{1,70}) ");
    private static final Pattern PROBLEM_TYPE = Pattern.compile(".*\\.texteditor\\.(error|warning|info)");

    private ProblemHover(ISourceViewer viewer) {
        super(viewer);
    }

    /** An extension could only add to the stock hover. The viewer sets that one after its reconcilers, hence later. */
    static void replaceStockHover(ISourceViewer viewer) {
        UiThread.later(() -> {
            if (viewer.getTextWidget() != null) {
                viewer.setTextHover(new ProblemHover(viewer), IDocument.DEFAULT_CONTENT_TYPE);
            }
        });
    }

    @Override
    protected boolean isIncluded(Annotation annotation) {
        return PROBLEM_TYPE.matcher(annotation.getType()).matches();
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 1);
    }

    @Override
    @SuppressWarnings("deprecation") // DefaultTextHover offers its text in no other way.
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        String message = getHoverInfo(viewer, region);
        return message == null ? null : LINE.matcher(message).replaceAll("$1\n");
    }

    /** Without a presenter, a name that looks like HTML stays text. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new DefaultInformationControl(shell, (IInformationPresenter) null);
    }
}
