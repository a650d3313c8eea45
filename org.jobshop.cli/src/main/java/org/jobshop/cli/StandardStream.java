package org.jobshop.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Standard output or error. A reader that has seen enough, such as {@code head}, is no failure; a full disk is. */
final class StandardStream extends FileOutputStream {
    StandardStream(FileDescriptor stream) {
        super(stream);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException failure) {
            if (!isPipe()) {
                throw failure;
            }
        }
    }

    /** The failure's own message is in the system's language, but only a pipe has no position. */
    private boolean isPipe() {
        try {
            return getChannel().position() < 0;
        } catch (IOException noPosition) {
            return true;
        }
    }
}
