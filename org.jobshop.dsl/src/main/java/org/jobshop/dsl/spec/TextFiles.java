package org.jobshop.dsl.spec;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Lines;

/** Reads users' text files: as their byte-order mark says, or else as UTF-8 unless an encoding is named. */
public final class TextFiles {
    private static final int MAX_MEGABYTES = 32;
    private static final String SAVE_AS_UTF_8 = "Save it as UTF-8.";
    private static final String CONVERT = "Open it in the Job Shop editor, which offers to convert it, or run"
            + " 'jobshop format --encoding NAME' on it. NAME is windows-1252 for a file from Western Europe or the"
            + " Americas, and windows-1250 for one from Central Europe.";

    private TextFiles() {}

    /** A file that cannot be read as text. */
    public static class UnreadableException extends Exception {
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

    /** A file whose bytes are not text in the encoding that was tried. */
    public static final class WrongEncodingException extends UnreadableException {
        private static final long serialVersionUID = 1L;

        private WrongEncodingException(String before, Charset tried, String advice) {
            super("Line " + new Lines(before).line(before.length()) + " is not " + tried.name()
                    + " text, so the file is in another encoding, or is binary. " + advice);
        }
    }

    /** The text, without a byte-order mark. */
    public static String read(Path file) throws UnreadableException {
        return load(file).text();
    }

    /** For a file's name or its path. */
    public static boolean isSpecName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".shop");
    }

    /** The text and its encoding, for writing it back. */
    public static EncodedText load(Path file) throws UnreadableException {
        boolean spec = isSpecName(file.toString());
        return decode(bytes(file, MAX_MEGABYTES), StandardCharsets.UTF_8, spec ? CONVERT : SAVE_AS_UTF_8);
    }

    /** The text of a file in a named encoding. */
    public static String read(Path file, Charset encoding) throws UnreadableException {
        return decode(bytes(file, MAX_MEGABYTES), encoding, "Name another encoding.")
                .text();
    }

    /**
     * The text of these bytes.
     *
     * @param unmarked the encoding of bytes without a byte-order mark
     * @param advice what the user can do if they are in another
     */
    public static EncodedText decode(byte[] bytes, Charset unmarked, String advice) throws WrongEncodingException {
        Optional<ByteOrderMark> mark = markOf(bytes);
        Charset charset =
                mark.map(found -> Charset.forName(found.getCharsetName())).orElse(unmarked);
        ByteBuffer input =
                ByteBuffer.wrap(bytes).position(mark.map(ByteOrderMark::length).orElse(0));
        try {
            String text = charset.newDecoder().decode(input).toString();
            // No text holds this character, but UTF-16 without its mark and most binary files do.
            if (text.indexOf('\0') >= 0) {
                throw new WrongEncodingException(text.substring(0, text.indexOf('\0')), charset, advice);
            }
            return new EncodedText(text, charset, mark.isPresent());
        } catch (CharacterCodingException malformed) {
            throw new WrongEncodingException(new String(bytes, 0, input.position(), charset), charset, advice);
        }
    }

    private static Optional<ByteOrderMark> markOf(byte[] bytes) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            return Optional.ofNullable(in.getBOM());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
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
