package org.jobshop.dsl.ui.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jface.text.source.AnnotationModelEvent;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.jface.text.source.IAnnotationModelListenerExtension;
import org.jobshop.dsl.ui.common.ReportOptions;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.Keys;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.junit.jupiter.api.Test;

/** The part of the edit benchmark that runs inside Eclipse: from a key to its underline. */
public class EditsInWorkbench extends InProject {
    /** Names the spec. The result goes to a file of its name and {@code .times}. */
    public static final String SPEC = "jobshop.benchmark.spec";

    @Test
    void measure() throws Throwable {
        Path spec = Path.of(System.getProperty(SPEC));
        ReportOptions.store().setValue(ReportOptions.ON_SAVE, false);
        SpecEditor editor = SpecEditor.open(create("a.shop", Files.readString(spec)));
        BlockingQueue<String> underlined = new LinkedBlockingQueue<>();
        onUi(() -> {
            new Keys(editor).viewer().getAnnotationModel().addAnnotationModelListener(new Underlines(underlined));
            return null;
        });
        editor.typeAtEnd("y");
        await(underlined, "Sparey.");
        editor.replace("y", "");
        Files.writeString(Path.of(spec + ".times"), TimedEdits.measure((letter, name) -> {
            editor.typeAtEnd(letter);
            await(underlined, name);
            // The editor draws it in its next turn.
            onUi(() -> null);
        }));
    }

    private static void await(BlockingQueue<String> underlined, String name) throws InterruptedException {
        String message;
        do {
            message = underlined.poll(1, TimeUnit.MINUTES);
            assertThat(message).as("the diagnostic for " + name).isNotNull();
        } while (!message.contains(name));
    }

    private record Underlines(BlockingQueue<String> messages)
            implements IAnnotationModelListener, IAnnotationModelListenerExtension {
        @Override
        public void modelChanged(AnnotationModelEvent event) {
            Stream.of(event.getAddedAnnotations()).forEach(added -> messages.add(String.valueOf(added.getText())));
        }

        @Override
        public void modelChanged(IAnnotationModel model) {}
    }
}
