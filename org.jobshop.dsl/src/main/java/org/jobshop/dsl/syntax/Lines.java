package org.jobshop.dsl.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines and columns, both from 1. LF, CRLF and CR each end a line. */
public final class Lines {
    private final String text;
    private final int[] starts;

    /** Where each character beyond 16 bits has its second half. */
    private final int[] halves;

    public Lines(String text) {
        this.text = text;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || endsAt(text, offset - 1))
                .toArray();
        this.halves = IntStream.range(1, text.length())
                .filter(offset -> Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset)))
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
        int start = starts[line(offset) - 1];
        return offset - start - (halvesBefore(offset) - halvesBefore(start)) + 1;
    }

    private int halvesBefore(int offset) {
        int found = Arrays.binarySearch(halves, offset);
        return found >= 0 ? found : -found - 1;
    }

    /** The offset of a place, or the nearest that the text has. */
    public int offset(int line, int column) {
        return line > starts.length ? text.length() : Math.min(text.length(), starts[line - 1] + column - 1);
    }

    /** A line without its end. */
    public String text(int line) {
        return text.substring(starts[line - 1], end(line));
    }

    /** The offset just after a line's text. */
    public int end(int line) {
        if (line == starts.length) {
            return text.length();
        }
        return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
    }
}
