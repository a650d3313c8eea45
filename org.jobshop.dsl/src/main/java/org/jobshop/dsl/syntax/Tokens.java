package org.jobshop.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.jobshop.dsl.parser.antlr.internal.InternalShopLexer;

/** Runs the grammar's lexer on its own. */
public final class Tokens {
    private Tokens() {}

    /** All tokens but white space. */
    public static List<Token> of(String text) {
        List<Token> tokens = new ArrayList<>();
        forEach(text, tokens::add);
        return tokens;
    }

    /** The same one by one, for a text whose tokens may not fit in memory. */
    public static void forEach(String text, Consumer<Token> action) {
        InternalShopLexer lexer = new InternalShopLexer(new ANTLRStringStream(text));
        int line = 1;
        int offset = 0;
        for (CommonToken next = (CommonToken) lexer.nextToken();
                next.getType() != InternalShopLexer.EOF;
                next = (CommonToken) lexer.nextToken()) {
            int end = Math.min(next.getStopIndex() + 1, text.length());
            if (next.getType() != InternalShopLexer.RULE_SPACE) {
                String piece = text.substring(offset, end);
                action.accept(new Token(kind(next.getType(), piece), piece, offset, line));
            }
            for (; offset < end; offset++) {
                line += Lines.endsAt(text, offset) ? 1 : 0;
            }
        }
    }

    private static String kind(int type, String text) {
        return switch (type) {
            case InternalShopLexer.RULE_WORD -> Token.WORD;
            case InternalShopLexer.RULE_TEXT -> Token.TEXT;
            case InternalShopLexer.RULE_DIGITS -> Token.DIGITS;
            case InternalShopLexer.RULE_BLOCK_COMMENT, InternalShopLexer.RULE_LINE_COMMENT -> Token.COMMENT;
            case InternalShopLexer.RULE_OTHER, CommonToken.INVALID_TOKEN_TYPE -> Token.OTHER;
            default -> text;
        };
    }
}
