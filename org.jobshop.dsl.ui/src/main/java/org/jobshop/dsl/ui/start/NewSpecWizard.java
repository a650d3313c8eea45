package org.jobshop.dsl.ui.start;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jobshop.dsl.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Creates a spec that plans as it is, and opens it. */
public final class NewSpecWizard extends OpeningWizard {
    public static final String ID = "org.jobshop.dsl.ui.newSpec";

    private static final String STARTER = """
            // Replace the machines, parts and orders with your own. Each save plans them.
            shop %s
            unit minutes

            machine Saw
            machine Drill

            // Times are per piece.
            part Leg {
              op cut  on Saw   takes 2
              op bore on Drill takes 3
            }

            part Top {
              op cut  on Saw   takes 10
              op bore on Drill takes 4
            }

            order Legs of Leg { quantity 40  due 200 }
            order Tops of Top { quantity 10  due 240 }
            """;

    private @Nullable Page page;

    @Override
    public void addPages() {
        setWindowTitle("New Shop Spec");
        page = new Page(getSelection());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        // The page has told the planner why, if there is no file.
        IFile spec = Objects.requireNonNull(page).createNewFile();
        if (spec != null) {
            open(spec);
        }
        return spec != null;
    }

    private static final class Page extends WizardNewFileCreationPage {
        Page(IStructuredSelection selection) {
            super("spec", selection);
            setTitle("Shop Spec");
            setDescription("Create a .shop file with a small shop to start from.");
            setFileExtension("shop");
        }

        @Override
        protected InputStream getInitialContents() {
            String title = IPath.forPosix(getFileName()).removeFileExtension().lastSegment();
            String text = STARTER.formatted(Names.quoted(Objects.toString(title, "")));
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
