package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    @Test
    void theCopyOfTheExamplesKeepsTheUsersChanges(@TempDir Path data) throws IOException {
        Workbench workbench = new Workbench(Specs.PROJECT, data);
        Path copy = workbench.copyOfExamples();
        Files.writeString(copy.resolve("two-machines.shop"), "mine");
        Files.delete(copy.resolve("two-routes.shop"));
        workbench.copyOfExamples();
        assertThat(copy.resolve("two-machines.shop")).hasContent("mine");
        assertThat(copy.resolve("two-routes.shop")).hasSameBinaryContentAs(Specs.example("two-routes"));
    }
}
