package org.jobshop.dsl.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A declaration, or one of the things in a pair of braces.
 *
 * @param words all of them, those of its members too
 */
public record Statement(List<Word> words, List<Statement> members) {
    /** The grammar's rule for it, such as {@code Operation}. */
    public String rule() {
        return words.get(0).role().opens();
    }

    public boolean is(String rule) {
        return rule().equals(rule);
    }

    public int offset() {
        return words.get(0).token().offset();
    }

    public int end() {
        return last().end();
    }

    public Token last() {
        return words.get(words.size() - 1).token();
    }

    /** The words before its braces. */
    public List<Word> head() {
        int brace = 0;
        while (brace < words.size() && !words.get(brace).token().is("{")) {
            brace++;
        }
        return words.subList(0, brace);
    }

    public boolean hasBraces() {
        return last().is("}");
    }

    /** The name that it declares; the first, if there are several. */
    public Optional<Token> name() {
        return head().stream()
                .filter(word -> word.role().declares())
                .map(Word::token)
                .findFirst();
    }
}
