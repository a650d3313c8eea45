package org.jobshop.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Publishes the plug-in and its fragments as a p2 repository, with Eclipse's own publisher. */
final class UpdateSite {
    private static final String FEATURE = "org.jobshop.feature";
    private static final String FEATURE_XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <feature id="%s" label="Job Shop" version="%s" provider-name="Job Shop">
              <description>An editor for .shop files, with a schedule, control limits and a product mix at each save.</description>
            %s</feature>
            """;
    private static final String CATEGORY_XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <site>
              <feature id="%s" version="%s"><category name="planning"/></feature>
              <category-def name="planning" label="Job Shop"/>
            </site>
            """;

    private final Path work;
    private final Path launcher;

    /** The publisher runs in a copy of the given Eclipse, in the work folder. */
    UpdateSite(Installation eclipse, Path work) throws IOException {
        this.work = Folders.emptied(work).toAbsolutePath();
        Path home = this.work.resolve("eclipse");
        eclipse.writeTo(home);
        launcher = home.resolve(eclipse.bundle("org.eclipse.equinox.launcher").path());
    }

    /** Returns the repository's folder. */
    Path publish(Path bundles) throws IOException, InterruptedException {
        Path source = work.resolve("source");
        Files.createDirectories(source.resolve("plugins"));
        Bundle plugin = Installation.of(bundles, Platform.LINUX_X86_64).bundle(Bundle.PLUGIN);
        StringBuilder entries = new StringBuilder(include(plugin, "", source));
        for (Platform platform : Platform.values()) {
            Bundle fragment = Installation.of(bundles, platform).bundle(NativeFragment.name(platform));
            String only = " fragment=\"true\" os=\"%s\" ws=\"%s\" arch=\"%s\""
                    .formatted(platform.os, platform.ws, platform.arch);
            entries.append(include(fragment, only, source));
        }
        Files.writeString(
                Files.createDirectories(source.resolve("features/" + FEATURE)).resolve("feature.xml"),
                FEATURE_XML.formatted(FEATURE, plugin.version(), entries));
        Path category =
                Files.writeString(work.resolve("category.xml"), CATEGORY_XML.formatted(FEATURE, plugin.version()));

        Path site = work.resolve("site");
        run(
                "FeaturesAndBundlesPublisher",
                site,
                List.of("-source", source.toString(), "-publishArtifacts"),
                List.of("-artifactRepository", "file:" + site, "-artifactRepositoryName", "Job Shop"));
        // Without a qualifier, the category's id would hold the path of the build.
        run(
                "CategoryPublisher",
                site,
                List.of("-categoryDefinition", "file:" + category),
                List.of("-categoryQualifier", "org.jobshop"));
        return site;
    }

    /** Puts the bundle before the publisher, and returns its line in the feature. */
    private static String include(Bundle bundle, String attributes, Path source) throws IOException {
        Files.copy(bundle.jar(), source.resolve(bundle.path()));
        return "  <plugin id=\"%s\" version=\"%s\" unpack=\"false\"%s/>\n"
                .formatted(bundle.name(), bundle.version(), attributes);
    }

    private void run(String publisher, Path site, List<String> input, List<String> options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", launcher.toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-application", "org.eclipse.equinox.p2.publisher." + publisher, "-compress"));
        command.addAll(List.of("-metadataRepository", "file:" + site, "-metadataRepositoryName", "Job Shop"));
        command.addAll(input);
        command.addAll(options);
        Path log = work.resolve(publisher + ".log");
        Process process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("The update site could not be published. The reason is in " + log + ".");
        }
    }
}
