package org.jobshop.cli;

import picocli.CommandLine.Option;

/** The choice between words and JSON. */
final class FormatOption {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private Format format = Format.TEXT;

    boolean json() {
        return format == Format.JSON;
    }
}
