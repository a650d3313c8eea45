package org.jobshop.dsl.ui.report;

import java.io.File;
import java.nio.file.Path;

/** Tells a file's versions apart without reading it. A missing file has one too. */
record FileVersion(long modified, long size) {
    static FileVersion of(Path path) {
        File file = path.toFile();
        return new FileVersion(file.lastModified(), file.length());
    }
}
