package org.jobshop.dsl.ui.problems;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** Eclipse's Problems view as a flat list. The stock one hides each new message inside a collapsed group. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.jobshop.dsl.ui.problems";

    public ProblemsView() {
        super("org.jobshop.dsl.ui.problemList");
    }
}
