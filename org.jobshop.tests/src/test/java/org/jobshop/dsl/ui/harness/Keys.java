package org.jobshop.dsl.ui.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.descendants;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.jobshop.dsl.ide.insight.Hover;

/** The keyboard and the mouse in an editor. Shortcuts go through the workbench's own bindings and handlers. */
public record Keys(SpecEditor editor) {
    /** For the UI thread only. */
    public ProjectionViewer viewer() {
        return (ProjectionViewer) editor.part().getAdapter(ITextViewer.class);
    }

    public String text() throws Exception {
        return onUi(() -> viewer().getDocument().get());
    }

    public String selected() throws Exception {
        return onUi(() -> ((ITextSelection) viewer().getSelection()).getText());
    }

    /** Puts the cursor where the ‸ is in the last place that reads so. */
    public Keys moveTo(String marked) throws Exception {
        int found = text().lastIndexOf(marked.replace("‸", ""));
        assertThat(found).as(marked).isNotNegative();
        return select(found + marked.indexOf('‸'), 0);
    }

    public Keys select(int offset, int length) throws Exception {
        onUi(() -> {
            page().activate(editor.part());
            editor.part().selectAndReveal(offset, length);
            return null;
        });
        return this;
    }

    public Keys type(String text) throws Exception {
        for (char character : text.toCharArray()) {
            Event key = new Event();
            key.character = character == '\n' ? SWT.CR : character;
            key.keyCode = Character.toLowerCase(key.character);
            onUi(() -> {
                editor.widget().notifyListeners(SWT.KeyDown, key);
                return null;
            });
        }
        return this;
    }

    /** Such as {@code CTRL+SHIFT+F}. It does not wait for a dialog that the command opens. */
    public static void shortcut(String keys) throws Throwable {
        // The window gets its keys back some time after a dialog has closed.
        eventually(() -> {
            Binding binding = onUi(() -> PlatformUI.getWorkbench()
                    .getService(IBindingService.class)
                    .getPerfectMatch(KeySequence.getInstance(keys)));
            assertThat(binding).as(keys).isNotNull();
            command(binding.getParameterizedCommand().getId());
        });
    }

    public static void command(String id) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            try {
                page().getActivePart()
                        .getSite()
                        .getService(IHandlerService.class)
                        .executeCommand(id, null);
            } catch (CommandException refused) {
                throw new IllegalStateException(id, refused);
            }
        });
    }

    /** Those of the list that is open. */
    public static List<String> proposals() throws Exception {
        return onUi(Keys::listed);
    }

    private static List<String> listed() {
        return Stream.of(list().getItems()).map(TableItem::getText).toList();
    }

    /** Waits for the list to offer it. Its rows may still be moving. */
    public static void choose(String proposal) throws Throwable {
        eventually(() -> onUi(() -> {
            assertThat(listed()).contains(proposal);
            list().setSelection(listed().indexOf(proposal));
            list().notifyListeners(SWT.DefaultSelection, new Event());
            return null;
        }));
    }

    private static Table list() {
        return Stream.of(page().getWorkbenchWindow().getShell().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> descendants(shell, Table.class))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No list is open."));
    }

    /** Asks the hover that is installed, from another thread as Eclipse does. */
    public Hover hoverAt(int offset) throws Exception {
        Method lookUp = TextViewer.class.getDeclaredMethod("getTextHover", int.class, int.class);
        lookUp.setAccessible(true);
        ITextViewer viewer = onUi(this::viewer);
        ITextHover installed = onUi(() -> (ITextHover) lookUp.invoke(viewer, offset, SWT.NONE));
        return (Hover)
                ((ITextHoverExtension2) installed).getHoverInfo2(viewer, installed.getHoverRegion(viewer, offset));
    }
}
