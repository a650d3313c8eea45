package org.jobshop.product;

import java.nio.file.Path;

/** The module's build folder, and the places in it to which its pom.xml copies what it fetches. */
record Target(Path folder) {
    Path bundles() {
        return folder.resolve("downloads/bundles");
    }

    Path batik() {
        return folder.resolve("downloads/batik");
    }

    Path natives(Platform platform) {
        return folder.resolve("downloads/natives/" + platform.natives() + ".jar");
    }
}
