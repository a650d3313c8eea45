package org.jobshop.dsl.ui.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.FileView;
import org.jobshop.dsl.ui.common.Fragments;
import org.jobshop.dsl.ui.documents.OpenSpecs;

/** Underlines the problems of a file from outside the workspace, which can carry no markers. */
public final class ProblemAnnotations {
    private ProblemAnnotations() {}

    /** Checks the buffer's text, which is too slow for the UI thread. */
    public static void update(Path file, ITextFileBuffer buffer, IAnnotationModel model) {
        FileView view = Fragments.noted(
                file, OpenSpecs.renew(file, buffer.getDocument()).view());
        Map<Annotation, Position> found = new HashMap<>();
        for (Diagnostic diagnostic : view.diagnostics()) {
            Underline underline = Underline.of(diagnostic);
            found.put(new Problem(diagnostic), new Position(underline.start(), underline.end() - underline.start()));
        }
        replace(model, found);
    }

    /** Two editors on one file share its model, so the old annotations are looked up in it. */
    private static synchronized void replace(IAnnotationModel model, Map<Annotation, Position> found) {
        List<Annotation> old = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(old::add);
        if (model instanceof IAnnotationModelExtension batch) {
            batch.replaceAnnotations(
                    old.stream().filter(Problem.class::isInstance).toArray(Annotation[]::new), found);
        }
    }

    private static final class Problem extends Annotation {
        Problem(Diagnostic diagnostic) {
            super(typeOf(diagnostic), false, diagnostic.message());
        }

        private static String typeOf(Diagnostic diagnostic) {
            return switch (diagnostic.severity()) {
                case ERROR -> "org.eclipse.ui.workbench.texteditor.error";
                case WARNING -> "org.eclipse.ui.workbench.texteditor.warning";
                case INFO -> "org.eclipse.ui.workbench.texteditor.info";
            };
        }
    }
}
