package org.jobshop.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;

/** Colours a spec from its tokens alone, so it is quick and works on half-written text. */
public final class Highlighter {
    private static final Set<String> BEFORE_NAMES = Set.of("machine", "part", "route", "op", "on");
    private static final Set<String> INSIDE_CODES = Set.of(Token.DIGITS, ".", ")");

    private boolean nameComes;
    private boolean inPrecedence;
    private boolean inCode;

    private Highlighter() {}

    /** In order, and without overlaps. */
    public static List<Highlight> highlight(String text) {
        Highlighter highlighter = new Highlighter();
        List<Highlight> highlights = new ArrayList<>();
        for (Token token : Tokens.of(text)) {
            Optional<Style> style = token.is(Token.COMMENT) ? Optional.of(Style.COMMENT) : highlighter.read(token);
            style.ifPresent(found ->
                    highlights.add(new Highlight(token.offset(), token.text().length(), found)));
        }
        return highlights;
    }

    private Optional<Style> read(Token token) {
        inCode = token.is("(") || (inCode && INSIDE_CODES.contains(token.kind()));
        if (inCode) {
            inCode = !token.is(")");
            return Optional.of(Style.CODE);
        }
        Optional<Style> style = styleOf(token);
        nameComes = BEFORE_NAMES.contains(token.kind()) || (nameComes && token.is(Token.DIGITS));
        inPrecedence = token.is("precedence") || (inPrecedence && !token.is("}"));
        return style;
    }

    private Optional<Style> styleOf(Token token) {
        if (token.isKeyword()) {
            boolean name = (nameComes || inPrecedence) && !Names.RESERVED.contains(token.text());
            return name ? Optional.empty() : Optional.of(Style.KEYWORD);
        }
        if (token.text().startsWith("\"")) {
            return Optional.of(Style.TEXT);
        }
        if (token.text().startsWith("/*")) {
            return Optional.of(Style.COMMENT);
        }
        return token.is(Token.DIGITS) ? Optional.of(Style.NUMBER) : Optional.empty();
    }
}
