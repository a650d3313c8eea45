package org.jobshop.dsl.ide.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;

/** Colours a spec from its tokens alone, so it is quick and works on half-written text. */
public final class Highlighter {
    private static final Set<String> BEFORE_NAMES = Set.of(
            "machine",
            "part",
            "route",
            "op",
            "on",
            "calendar",
            "family",
            "changeover",
            "group",
            "resource",
            "down",
            "overtime",
            "uses",
            "order",
            "of",
            "done",
            "started",
            "pinned",
            "stopped",
            "supplier",
            "person",
            "skills",
            "material",
            "needs",
            "parent");
    private static final Set<String> NUMBERED = Set.of("machine", "part", "supplier", "uses", "needs");
    private static final Set<String> INSIDE_CODES = Set.of(Token.DIGITS, ".", ")");
    private static final Set<String> INSIDE_NUMBERS = Set.of("-", ":", ".");

    private String keyword = "";
    private boolean nameComes;
    private boolean onlyNames;
    private boolean inCode;

    private Highlighter() {}

    /** In order, and without overlaps. A decimal, a date or a time of day is one number. */
    public static List<Highlight> highlight(String text) {
        Highlighter highlighter = new Highlighter();
        List<Highlight> highlights = new ArrayList<>();
        for (Token token : Tokens.of(text)) {
            Optional<Style> style = token.is(Token.COMMENT) ? Optional.of(Style.COMMENT) : highlighter.read(token);
            style.ifPresent(found -> {
                int from = found == Style.NUMBER && continuesNumber(text, token, highlights)
                        ? highlights.remove(highlights.size() - 1).offset()
                        : token.offset();
                highlights.add(new Highlight(from, token.end() - from, found));
            });
        }
        return highlights;
    }

    private static boolean continuesNumber(String text, Token digits, List<Highlight> earlier) {
        if (earlier.isEmpty()) {
            return false;
        }
        Highlight last = earlier.get(earlier.size() - 1);
        return last.style() == Style.NUMBER
                && INSIDE_NUMBERS.contains(text.substring(last.offset() + last.length(), digits.offset()));
    }

    private Optional<Style> read(Token token) {
        inCode = token.is("(") || (inCode && INSIDE_CODES.contains(token.kind()));
        if (inCode) {
            inCode = !token.is(")");
            nameComes &= keyword.equals("op");
            return Optional.of(Style.CODE);
        }
        Optional<Style> style = styleOf(token);
        if (style.equals(Optional.of(Style.KEYWORD))) {
            keyword = token.kind();
            nameComes = BEFORE_NAMES.contains(keyword);
            onlyNames |= keyword.equals("precedence") || keyword.equals("group");
        } else {
            nameComes = token.is("->")
                    || (token.is(",") && (keyword.equals("family") || keyword.equals("skills")))
                    || (nameComes && token.is(Token.DIGITS) && NUMBERED.contains(keyword));
            onlyNames &= !token.is("}");
        }
        return style;
    }

    private Optional<Style> styleOf(Token token) {
        if (token.isKeyword()) {
            boolean name = (nameComes || onlyNames) && !Names.RESERVED.contains(token.text());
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
