package org.jobshop.dsl.generator.html;

/** What the reader may unfold. While it is folded it is not printed, and costs the browser next to nothing. */
final class Fold {
    private static final int MOST_READ_AT_ONCE = 2_000;

    private Fold() {}

    /** The id lets links, and the page's memory, unfold it. The summary is markup. */
    static String of(String id, CharSequence summary, CharSequence content, boolean open) {
        return "<details id=\"" + id + (open ? "\" open>" : "\">") + "<summary>" + summary + "</summary>\n"
                + (open || content.length() <= MOST_READ_AT_ONCE ? content : later(content)) + "</details>";
    }

    /** A browser that runs scripts reads this as mere text, until folds.js asks for it. Such parts cannot nest. */
    static String later(CharSequence markup) {
        return "<noscript>" + markup.toString().replace("<noscript>", "").replace("</noscript>", "") + "</noscript>";
    }
}
