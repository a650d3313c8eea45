package org.jobshop.dsl.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.jobshop.dsl.ui.builder.ShopNature;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** The examples that the plug-in carries. */
final class Examples {
    private static final String WEEK = "gear-week.shop";

    private Examples() {}

    /** From the open folder if it has them, or else from a project of their own, which leaves that folder alone. */
    static IFile week() throws CoreException {
        IProject shops = ShopsProject.handle();
        for (IResource member : shops.isAccessible() ? shops.members() : new IResource[0]) {
            if (member instanceof IFolder folder && folder.getFile(WEEK).exists()) {
                return folder.getFile(WEEK);
            }
        }
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        create(project, null, all(), SubMonitor.convert(null, 3));
        return project.getFile(WEEK);
    }

    static List<URL> all() {
        Enumeration<URL> files = FrameworkUtil.getBundle(Examples.class).findEntries("examples", "*.*", false);
        return Collections.list(Objects.requireNonNull(files, "the plug-in has no examples"));
    }

    /** The folder may hold files already. None is replaced. */
    static void create(IProject project, @Nullable URI location, List<URL> examples, SubMonitor progress)
            throws CoreException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        if (!project.exists()) {
            project.create(description, progress.split(1));
        }
        project.open(progress.split(1));
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), progress.split(1));
        ShopNature.addTo(project);
        for (URL example : examples) {
            IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
            if (!file.exists()) {
                try (InputStream content = example.openStream()) {
                    file.create(content, IResource.NONE, null);
                } catch (IOException unreadable) {
                    throw new CoreException(Status.error("The plug-in's " + file.getName() + " cannot be read."));
                }
            }
        }
    }
}
