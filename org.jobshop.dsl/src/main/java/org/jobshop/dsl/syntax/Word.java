package org.jobshop.dsl.syntax;

import java.util.List;

/** A token that the grammar has a place for, and what it is there. */
public record Word(Token token, Role role) {
    /** As they are written, but on one line and without comments. */
    public static String joined(List<Word> words) {
        StringBuilder joined = new StringBuilder();
        int end = Integer.MAX_VALUE;
        for (Word word : words) {
            joined.append(word.token.offset() > end ? " " : "").append(word.token.text());
            end = word.token.end();
        }
        return joined.toString();
    }

    /** Whether it is a keyword in use as one, rather than as a name. */
    public boolean isKeyword() {
        return token.isKeyword() && !role.isName();
    }

    public boolean isKeyword(String keyword) {
        return token.is(keyword) && !role.isName();
    }
}
