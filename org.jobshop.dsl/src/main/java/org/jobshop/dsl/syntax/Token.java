package org.jobshop.dsl.syntax;

/**
 * A piece of a spec's text.
 *
 * @param kind a terminal rule's name, or for a keyword or a sign its text
 * @param line on which it starts, from 1
 */
public record Token(String kind, String text, int offset, int line) {
    public static final String WORD = "WORD";
    public static final String TEXT = "TEXT";
    public static final String DIGITS = "DIGITS";
    public static final String COMMENT = "COMMENT";
    /** A stray character, or a quote or comment that is never closed. */
    public static final String OTHER = "OTHER";

    static final String END = "END";

    public int end() {
        return offset + text.length();
    }

    public boolean is(String otherKind) {
        return kind.equals(otherKind);
    }

    public boolean isKeyword() {
        return Character.isLowerCase(kind.charAt(0));
    }

    boolean isWord() {
        return is(WORD) || isKeyword();
    }

    /** Whether the next token follows without a space. */
    boolean touches(Token next) {
        return end() == next.offset && !text.isEmpty() && !next.text.isEmpty();
    }
}
