package org.jobshop.dsl.ui.finding;

import java.util.List;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.documents.Following;

/** A spec's outline. A click on a row selects its name, and the cursor selects its row. */
final class OutlinePage extends ContentOutlinePage {
    /** Of one level; a further row offers the rest. */
    private static final int ROWS_AT_ONCE = 500;

    private final ITextEditor editor;
    private final Following<OutlineTree> following =
            new Following<>("Making the outline", services -> new OutlineTree(services.outline()), this::show);
    private final ISelectionChangedListener onCursor = event -> select(event.getSelection());
    private final IPropertyListener onInput = this::editorChanged;
    private final ISelectionProvider cursor;
    private OutlineTree tree = new OutlineTree(List.of());
    private boolean updating;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
        cursor = editor.getSelectionProvider();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        OutlineRows rows = new OutlineRows(() -> tree);
        viewer.setUseHashlookup(true);
        viewer.setDisplayIncrementally(ROWS_AT_ONCE);
        viewer.setContentProvider(rows);
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(rows));
        viewer.setInput(editor);
        if (cursor instanceof IPostSelectionProvider moves) {
            moves.addPostSelectionChangedListener(onCursor);
        }
        editor.addPropertyListener(onInput);
        editorChanged(editor, IEditorPart.PROP_INPUT);
    }

    private void editorChanged(Object source, int property) {
        if (property == IEditorPart.PROP_INPUT) {
            following.follow(SpecEditors.documentOf(editor).orElse(null));
        }
    }

    private void show(OutlineTree next) {
        boolean changed = !next.looksLike(tree);
        tree = next;
        if (changed) {
            update(getTreeViewer()::refresh);
            select(cursor.getSelection());
        }
    }

    private void select(ISelection inEditor) {
        if (inEditor instanceof ITextSelection selection) {
            tree.rowAt(selection.getOffset())
                    .ifPresent(row -> update(() -> getTreeViewer().setSelection(new StructuredSelection(row), true)));
        }
    }

    /** A selection that the user did not make must not move the cursor. */
    private void update(Runnable change) {
        updating = true;
        try {
            change.run();
        } finally {
            updating = false;
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        Object row = event.getStructuredSelection().getFirstElement();
        if (!updating && row != null) {
            tree.itemOf(row)
                    .ifPresent(item -> editor.selectAndReveal(
                            item.focus().offset(), item.focus().text().length()));
        }
    }

    @Override
    public void dispose() {
        following.follow(null);
        editor.removePropertyListener(onInput);
        if (cursor instanceof IPostSelectionProvider moves) {
            moves.removePostSelectionChangedListener(onCursor);
        }
        super.dispose();
    }
}
