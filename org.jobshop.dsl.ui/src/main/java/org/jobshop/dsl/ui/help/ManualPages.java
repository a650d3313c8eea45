package org.jobshop.dsl.ui.help;

import java.net.URI;
import java.util.List;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the manual's Markdown into pages, and gathers their words for a page that searches them. */
final class ManualPages {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>%2$s</title>
            <link rel="stylesheet" href="%1$smanual.css"></head>
            <body><nav><a href="%1$s%3$s">Contents</a>
            <form action="%1$s%4$s"><input type="search" name="q" placeholder="Search the manual" aria-label="Search the manual"></form></nav>
            <main>%5$s</main></body></html>
            """;

    private final Set<String> files;
    private final StringBuilder index = new StringBuilder();

    /** A link to any other file, such as a source, becomes plain text. */
    ManualPages(Set<String> files) {
        this.files = files;
    }

    static String asPage(String name) {
        return name.replaceFirst("\\.md(?=#|$)", ".html");
    }

    String page(String name, String markdown) {
        Node page = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
        String body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) ->
                        attributes.computeIfPresent("href", (key, link) -> leads(name, link) ? asPage(link) : null))
                .build()
                .render(page);
        String title = words(body.lines().findFirst().orElse(""));
        if (name.startsWith("docs/")) {
            index.append(
                    "<li hidden><a href=\"%s\">%s</a><p>%s</p></li>\n".formatted(asPage(name), title, words(body)));
        }
        return framed(name, title, body);
    }

    private boolean leads(String from, String link) {
        String file = link.replaceFirst("#.*", "");
        return file.isEmpty()
                || file.startsWith("http")
                || files.contains(URI.create(from).resolve(file).toString());
    }

    /** Of the pages made so far. */
    String search() {
        return framed(
                Manual.SEARCH,
                "Search",
                "<h1>Search</h1><p role=\"status\"></p><ul id=\"found\">" + index
                        + "</ul><script src=\"search.js\"></script>");
    }

    private static String words(String html) {
        return html.replaceAll("<[^>]*>", "").replaceAll("\\s+", " ");
    }

    private static String framed(String name, String title, String body) {
        String top = "../".repeat(name.split("/", -1).length - 1);
        return FRAME.formatted(top, title, Manual.CONTENTS, Manual.SEARCH, body);
    }
}
