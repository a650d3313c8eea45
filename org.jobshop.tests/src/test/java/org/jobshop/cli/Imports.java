package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jobshop.dsl.formatting.Formatter;
import org.jobshop.testing.Specs;

/** Calls {@code import}, and holds what it prints to its promise. */
final class Imports {
    private Imports() {}

    /** Flags have spaces between them; null stands for none. */
    static Cli call(String flags, Path... files) {
        Stream<String> options = flags == null || flags.isEmpty() ? Stream.empty() : Stream.of(flags.split(" (?=--)"));
        return Cli.run(Stream.of(Stream.of("import"), options, Stream.of(files))
                .flatMap(words -> words)
                .toArray());
    }

    /** The spec, which is correct and formatted, with one space for each run of blanks and line ends. */
    static String spec(Cli call) {
        String text = call.exits(0).out();
        Specs.valid(text);
        assertThat(Formatter.format(text)).isEqualTo(text);
        return text.strip().replaceAll("\\s+", " ");
    }
}
