package org.jobshop.dsl.ui.start;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.jobshop.dsl.ui.problems.ProblemsView;
import org.jobshop.dsl.ui.report.ReportView;

/** Files and the outline on the left, the editor beside its report, and the problems below both. */
public final class ShopPerspective implements IPerspectiveFactory {
    public static final String ID = "org.jobshop.dsl.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.16f, editor);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.5f, IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.79f, editor);
        below.addView(ProblemsView.ID);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        below.addPlaceholder("org.eclipse.search.ui.views.SearchView");
        below.addPlaceholder("org.eclipse.team.ui.GenericHistoryView");
        layout.addView(ReportView.ID, IPageLayout.RIGHT, 0.44f, editor);

        layout.addShowViewShortcut(ReportView.ID);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(ProblemsView.ID);
        layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
        layout.addNewWizardShortcut(NewProjectWizard.ID);
        layout.addNewWizardShortcut(NewSpecWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
