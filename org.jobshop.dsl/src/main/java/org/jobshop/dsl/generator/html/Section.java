package org.jobshop.dsl.generator.html;

/** A part of a page under a heading, which the page's navigation repeats. The title is markup. */
record Section(String id, String title, CharSequence body) {
    String html() {
        return "<section id=\"" + id + "\">\n<h2>" + title + "</h2>\n" + body + "</section>";
    }
}
