package org.jobshop.dsl.generator.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.engine.model.Clock;

/** The report's scripts, which are copied into its page so that it needs no other file. */
final class Scripts {
    /** Runs before anything is shown. */
    static final String HEAD = Styles.read("head.js");

    static final String BODY = joined(
            "folds.js",
            "cell-keys.js",
            "tables.js",
            "printing.js",
            "chart-data.js",
            "chart-links.js",
            "ruler.js",
            "picture.js",
            "panel.js",
            "chart-view.js",
            "chart-drag.js",
            "chart-input.js",
            "memory.js",
            "start.js");

    /** For a page without charts. */
    static final String TABLES = joined("folds.js", "cell-keys.js", "tables.js", "start-tables.js");

    // In JSON these occur only within strings, where an escape means the same and cannot end the element.
    private static final Escaper MARKUP = Escapers.builder()
            .addEscape('<', "\\u003c")
            .addEscape('>', "\\u003e")
            .addEscape('&', "\\u0026")
            .addEscape('\'', "\\u0027")
            .build();

    private Scripts() {}

    /** They share one scope, and each uses only those before it. */
    private static String joined(String... names) {
        return Stream.of(names)
                .map(Styles::read)
                .collect(Collectors.joining("\n", "(() => {\n\"use strict\";\n", "})();"));
    }

    /** The body's attribute with the year that dates leave out, which sorting them needs. */
    static String year(Clock clock) {
        return clock.dateOf(0)
                .map(start -> " data-year=\"" + start.getYear() + "\"")
                .orElse("");
    }

    /** As the content of a script element. */
    static String embedded(JsonNode data) {
        return MARKUP.escape(compact(data));
    }

    /** Streams the tree, as {@link Json#text} does, since a mapper is slow to start. */
    private static String compact(JsonNode data) {
        StringWriter text = new StringWriter();
        try (JsonParser tree = data.traverse();
                JsonGenerator generator = new JsonFactory().createGenerator(text)) {
            tree.nextToken();
            generator.copyCurrentStructure(tree);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
