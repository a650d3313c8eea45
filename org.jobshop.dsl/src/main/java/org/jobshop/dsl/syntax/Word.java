package org.jobshop.dsl.syntax;

/** A token that the grammar has a place for, and what it is there. */
public record Word(Token token, Role role) {
    /** Whether it is a keyword in use as one, rather than as a name. */
    public boolean isKeyword() {
        return token.isKeyword() && !role.isName();
    }

    public boolean isKeyword(String keyword) {
        return token.is(keyword) && !role.isName();
    }
}
