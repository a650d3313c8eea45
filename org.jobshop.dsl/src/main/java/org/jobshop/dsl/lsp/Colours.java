package org.jobshop.dsl.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jobshop.dsl.ide.Highlight;
import org.jobshop.dsl.ide.Highlighter;
import org.jobshop.dsl.ide.Spacing;
import org.jobshop.dsl.ide.Style;

/** The highlighting as semantic tokens, so that a client needs no grammar of its own. */
final class Colours {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Stream.of(Style.values()).map(Colours::typeOf).toList(), List.of());

    private Colours() {}

    /** A token cannot span lines, and its place is counted from the one before. */
    static SemanticTokens of(Positions positions) {
        List<Integer> data = new ArrayList<>();
        Position before = new Position(0, 0);
        for (Highlight highlight : Highlighter.highlight(positions.text())) {
            int end = highlight.offset() + highlight.length();
            for (int start = highlight.offset(); start < end; ) {
                int stop = Math.min(end, Spacing.endOfLine(positions.text(), start));
                Position at = positions.position(start);
                if (stop > start) {
                    int lines = at.getLine() - before.getLine();
                    int column = at.getCharacter() - (lines == 0 ? before.getCharacter() : 0);
                    data.addAll(List.of(
                            lines, column, stop - start, LEGEND.getTokenTypes().indexOf(typeOf(highlight.style())), 0));
                    before = at;
                }
                start = stop + 1;
            }
        }
        return new SemanticTokens(data);
    }

    private static String typeOf(Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case TEXT -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case CODE -> SemanticTokenTypes.EnumMember;
            case COMMENT -> SemanticTokenTypes.Comment;
        };
    }
}
