package org.jobshop.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Adds the bundles that Maven Central lacks to those that the build fetched, and lays out this machine's Eclipse. */
public final class Assembler {
    private Assembler() {}

    /** Takes the module's target folder, SWT's name for this platform, and the version of OR-Tools. */
    public static void main(String[] arguments) throws IOException {
        Target target = new Target(Path.of(arguments[0]));
        Path stamp = target.folder().resolve("eclipse.stamp");

        // The stamp goes first and comes last, so that it never vouches for half an installation.
        Files.deleteIfExists(stamp);
        BatikBundle.write(Folders.filesIn(target.batik()), target.bundles());
        for (Platform platform : Platform.values()) {
            if (Files.exists(target.natives(platform))) {
                NativeFragment.write(target.natives(platform), platform, arguments[2], target.bundles());
            }
        }
        Platform here = Platform.ofSwt(arguments[1]);
        ProductFragment.write(Installation.of(target.bundles(), here).bundle(Bundle.PLUGIN), target.bundles());
        Installation eclipse = Installation.of(target.bundles(), here);
        eclipse.writeTo(target.folder().resolve("eclipse"));
        Files.writeString(stamp, eclipse.bundles().size() + " bundles\n");
    }
}
