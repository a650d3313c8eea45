package org.jobshop.dsl.spec;

import java.nio.charset.Charset;

/**
 * A file's text, and how the file stored it.
 *
 * @param text without the byte-order mark, and with the file's own line ends
 */
public record EncodedText(String text, Charset charset, boolean hasByteOrderMark) {
    static final String BYTE_ORDER_MARK = "\uFEFF";

    /** The bytes of another text, stored as this one was. Refuses characters that the encoding lacks. */
    public byte[] encode(String changed) {
        if (!charset.newEncoder().canEncode(changed)) {
            throw new IllegalArgumentException("The text has characters that " + charset + " cannot hold.");
        }
        return (hasByteOrderMark ? BYTE_ORDER_MARK + changed : changed).getBytes(charset);
    }
}
