package org.jobshop.dsl.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines and columns, both from 1. LF, CRLF and CR each end a line. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || endsAt(text, offset - 1))
                .toArray();
    }

    static boolean endsAt(String text, int offset) {
        char found = text.charAt(offset);
        return found == '\n' || (found == '\r' && !text.startsWith("\n", offset + 1));
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Counts characters as a reader does, so one beyond 16 bits is one column. */
    public int column(int offset) {
        return text.codePointCount(starts[line(offset) - 1], offset) + 1;
    }

    /** The offset of a place, or the nearest that the text has. */
    public int offset(int line, int column) {
        return line > starts.length ? text.length() : Math.min(text.length(), starts[line - 1] + column - 1);
    }

    /** A line without its end. */
    public String text(int line) {
        int end = line < starts.length ? starts[line] : text.length();
        return text.substring(starts[line - 1], end).lines().findFirst().orElse("");
    }
}
