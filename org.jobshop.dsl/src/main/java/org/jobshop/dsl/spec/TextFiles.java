package org.jobshop.dsl.spec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Lines;

/** Reads users' text files: UTF-8, or UTF-16 with a byte-order mark. Other encodings are refused, never guessed. */
public final class TextFiles {
    private static final int MAX_MEGABYTES = 32;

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
        byte[] bytes = bytes(file);
        boolean utf16 = bytes.length >= 2
                && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                        || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF));
        Charset charset = utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        String lenient = new String(bytes, charset);
        long controls = lenient.chars()
                .filter(found -> found < ' ' && !Character.isWhitespace(found))
                .count();
        if (lenient.indexOf('\0') >= 0 || (controls > 2 && controls * 50 > lenient.length())) {
            throw new UnreadableException("This is a binary file, not text. Give a plain text file, saved as UTF-8.");
        }
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (malformed) {
            throw new UnreadableException("Line " + new Lines(text).line(text.length()) + " is not " + charset.name()
                    + " text, so the file is binary, cut short or in another encoding. Save it as UTF-8.");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static byte[] bytes(Path file) throws UnreadableException {
        if (Files.isDirectory(file)) {
            throw new UnreadableException("This is a folder. Give a file in it.");
        }
        int limit = MAX_MEGABYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new UnreadableException(
                        Problems.tooLarge("The size of this file in megabytes", MAX_MEGABYTES, "Split it."));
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
