package org.jobshop.dsl.spec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Lines;

/** Reads users' text files: UTF-8, UTF-16 with a byte-order mark, or Windows-1252. */
public final class TextFiles {
    private static final int MAX_MEGABYTES = 32;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char UNDECODED = '\uFFFD';

    private TextFiles() {}

    /** A file that cannot be read as text. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        private final ProblemKind kind;

        private UnreadableException(Problem problem) {
            super(problem.message());
            this.kind = problem.kind();
        }

        private UnreadableException(String message) {
            this(ProblemKind.UNREADABLE.saying(message));
        }

        public Problem problem() {
            return kind.saying(String.valueOf(getMessage()));
        }
    }

    /** The text, without a byte-order mark. */
    public static String read(Path file) throws UnreadableException {
        return load(file).text();
    }

    /** The text and its encoding, for writing it back. */
    public static EncodedText load(Path file) throws UnreadableException {
        return decode(bytes(file, MAX_MEGABYTES));
    }

    public static EncodedText decode(byte[] bytes) throws UnreadableException {
        Charset charset = charsetByMark(bytes);
        String text = new String(bytes, charset);
        long controls = text.chars()
                .filter(found -> found < ' ' && !Character.isWhitespace(found))
                .count();
        if (text.indexOf('\0') >= 0 || (controls > 2 && controls * 50 > text.length())) {
            throw new UnreadableException("This is a binary file, not text. Give a plain text file, saved as UTF-8.");
        }
        if (text.indexOf(UNDECODED) >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
            return legacy(bytes, text, charset);
        }
        boolean marked = text.startsWith(EncodedText.BYTE_ORDER_MARK);
        return new EncodedText(marked ? text.substring(1) : text, charset, marked);
    }

    private static Charset charsetByMark(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        return switch (mark) {
            case 0xFEFF -> StandardCharsets.UTF_16BE;
            case 0xFFFE -> StandardCharsets.UTF_16LE;
            default -> StandardCharsets.UTF_8;
        };
    }

    /** A file that is partly Unicode is damaged: as Windows-1252 its sound letters would turn into others. */
    private static EncodedText legacy(byte[] bytes, String damaged, Charset tried) throws UnreadableException {
        String text = new String(bytes, WINDOWS_1252);
        if (text.indexOf(UNDECODED) >= 0 || damaged.chars().anyMatch(found -> found > 0x7F && found != UNDECODED)) {
            throw new UnreadableException(
                    "Line " + new Lines(damaged).line(damaged.indexOf(UNDECODED)) + " is not " + tried.name()
                            + " text, so the file is binary, cut short or in another encoding. Save it as UTF-8.");
        }
        return new EncodedText(text, WINDOWS_1252, false);
    }

    /** Refuses a file that is too large, without reading it all. */
    public static byte[] bytes(Path file, int mostMegabytes) throws UnreadableException {
        if (Files.isDirectory(file)) {
            throw new UnreadableException("This is a folder. Give a file in it.");
        }
        int limit = mostMegabytes << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new UnreadableException(
                        Problems.tooLarge("The size of this file in megabytes", mostMegabytes, "Split it."));
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new UnreadableException("There is no such file. Check its name and folder.");
        } catch (AccessDeniedException denied) {
            throw new UnreadableException("You may not read this file. Check its permissions.");
        } catch (IOException failure) {
            throw new UnreadableException("This file cannot be read (" + failure.getMessage() + "). Check its path.");
        }
    }
}
