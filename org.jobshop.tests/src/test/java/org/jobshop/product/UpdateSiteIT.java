package org.jobshop.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jobshop.dsl.ui.harness.TestEclipse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class UpdateSiteIT {
    @Test
    void installsIntoAnotherEclipseAndWorksThere(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path work)
            throws Exception {
        ForeignEclipse host = ForeignEclipse.create(work);
        List<String> before = host.plugins();
        assertThat(before).noneMatch(name -> name.contains("jobshop"));

        host.p2(
                "director -repository {} -installIU org.jobshop.feature.feature.group",
                "jar:" + Dist.SITE.toUri() + "!/");

        assertThat(host.plugins())
                .containsAll(before)
                .filteredOn(name -> !before.contains(name))
                .map(name -> name.replaceFirst("_\\d+\\..*", ""))
                .containsExactlyInAnyOrder(
                        "org.jobshop.dsl.ui", "org.jobshop.ortools." + Dist.HERE.os + "." + Dist.HERE.arch);
        TestEclipse eclipse = TestEclipse.addTests(work, Path.of("target/test-classes"));
        Map<String, String> failures = eclipse.run(List.of(TestEclipse.FOREIGN_HOST_TEST));
        assertThat(failures)
                .hasSize(3)
                .allSatisfy((test, failure) -> assertThat(failure).as(test).isEmpty());
        assertThat(eclipse.errorLog()).isEmpty();
    }

    @Test
    void thePluginItselfHoldsNoNatives() throws Exception {
        Bundle plugin =
                Installation.of(new Target(Dist.TARGET).bundles(), Dist.HERE).bundle(Bundle.PLUGIN);

        assertThat(Dist.entries(plugin.jar()))
                .filteredOn(name -> name.startsWith("ortools-"))
                .singleElement()
                .asString()
                .startsWith("ortools-java-");
    }

    @Test
    void theSiteHasACategoryAndEveryPlatformsNatives() throws Exception {
        assertThat(Dist.entries(Dist.SITE))
                .filteredOn(name -> name.startsWith("org.jobshop.ortools."))
                .hasSize(5);
        try (FileSystem site = FileSystems.newFileSystem(Dist.SITE);
                FileSystem content = FileSystems.newFileSystem(site.getPath("content.jar"))) {
            assertThat(Files.readString(content.getPath("content.xml")))
                    .contains("<unit id='org.jobshop.planning'", "org.eclipse.equinox.p2.type.category")
                    .doesNotContain(Dist.TARGET.toString());
        }
    }
}
