package org.jobshop.dsl.ui.problems;

import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** The file's name in the {@link ProblemsView}. Eclipse's own column has room for about ten letters. */
public final class FileColumn extends MarkerField {
    private static final int WIDTH = 190;

    @Override
    public String getValue(MarkerItem item) {
        IMarker marker = item.getMarker();
        return marker == null ? "" : marker.getResource().getName();
    }

    @Override
    public int getDefaultColumnWidth(Control control) {
        return WIDTH;
    }
}
