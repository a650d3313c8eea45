package org.jobshop.dsl.ui.builder;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Gives a project the {@link ShopBuilder}. */
public final class ShopNature implements IProjectNature {
    public static final String ID = "org.jobshop.dsl.ui.nature";

    private @Nullable IProject project;

    public static void addTo(IProject project) throws CoreException {
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = getProject().getDescription().newCommand();
        builder.setBuilderName(ShopBuilder.ID);
        keepOtherBuildersAnd(builder);
    }

    @Override
    public void deconfigure() throws CoreException {
        keepOtherBuildersAnd();
    }

    private void keepOtherBuildersAnd(ICommand... ours) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        Stream<ICommand> others = Arrays.stream(description.getBuildSpec())
                .filter(other -> !ShopBuilder.ID.equals(other.getBuilderName()));
        description.setBuildSpec(Stream.concat(others, Arrays.stream(ours)).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
