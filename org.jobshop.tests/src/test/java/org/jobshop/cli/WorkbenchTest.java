package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    private Path root;
    private Path home;
    private Workbench workbench;

    @BeforeEach
    void createHome(@TempDir Path temporary) throws IOException {
        root = temporary.toRealPath();
        home = Files.createDirectory(root.resolve("home"));
        workbench = new Workbench(Specs.PROJECT, home.resolve("data"), root.resolve("spare"));
    }

    @Test
    void aFolderKeepsItsOwnWorkspaceWhicheverBuildOpensIt() throws IOException {
        Path workspace = workbench.workspace(home.resolve("a"));
        Workbench other = new Workbench(root.resolve("download"), workbench.data(), workbench.spare());

        assertThat(workspace)
                .startsWithRaw(workbench.data())
                .isEqualTo(other.workspace(home.resolve("a")))
                .isNotEqualTo(workbench.workspace(home.resolve("b")));
    }

    @Test
    void theHomeFolderGetsAPrivateWorkspaceOutsideIt() throws IOException {
        assertThat(workbench.workspace(home)).hasParentRaw(workbench.spare());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(workbench.spare())))
                .isEqualTo("rwx------");
    }

    @Test
    void aFolderThatContainsBothPlacesIsRefused() {
        assertThatThrownBy(() -> workbench.workspace(root)).hasMessageContaining("Open a folder further down");
    }

    @Test
    void theEditorsJavaGetsTheLaunchersOptionsAndThenTheUsers() throws IOException {
        Path plugins = Files.createDirectories(root.resolve("download/eclipse/plugins"));
        Files.createFile(plugins.resolve("org.eclipse.equinox.launcher_1.jar"));
        Workbench download = new Workbench(root.resolve("download"), workbench.data(), workbench.spare());

        assertThat(download.command(home.resolve("a"), " -Xmx8g  -ea "))
                .containsSubsequence("@" + root.resolve("download/scripts/jvm.options"), "-Xmx8g", "-ea", "-jar")
                .doesNotContain("");
    }

    @Test
    void theCopyOfTheExamplesKeepsTheUsersChanges() throws IOException {
        Path copy = workbench.copyOfExamples();
        Files.writeString(copy.resolve("two-machines.shop"), "mine");
        Files.delete(copy.resolve("two-routes.shop"));
        workbench.copyOfExamples();
        assertThat(copy.resolve("two-machines.shop")).hasContent("mine");
        assertThat(copy.resolve("two-routes.shop")).hasSameBinaryContentAs(Specs.example("two-routes"));
    }

    @Test
    void startsAgainWhileEclipseAsksAndOnTheWorkspaceThatItNames() throws IOException {
        Path metadata =
                Files.createDirectories(workbench.workspace(home.resolve("a")).resolve(".metadata"));
        String eclipse = """
                cd "$0" && echo "start $*" >>starts
                case $(grep -c start starts) in
                  2) printf -- '-data\\nother place\\n' >relaunch.txt && exit 24 ;;
                  1 | 3) exit 23 ;;
                  *) exit 13 ;;
                esac
                """;

        assertThat(workbench.run(home.resolve("a"), List.of("bash", "-c", eclipse, metadata.toString())))
                .isEqualTo(13);
        assertThat(Files.readAllLines(metadata.resolve("starts")))
                .containsExactly("start ", "start ", "start -data other place", "start -data other place");
    }
}
