package org.jobshop.dsl.ui.documents;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jobshop.dsl.spec.EncodedText;
import org.jobshop.dsl.spec.TextFiles;
import org.jspecify.annotations.Nullable;

/** Tells Eclipse a spec's encoding as the command line finds it. A wrong guess would spoil accents at the next save. */
public final class SpecDescriber implements ITextContentDescriber {
    /** Eclipse asks on the UI thread, and a spec declares its names early. */
    private static final int MOST_BYTES = 4 << 20;

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null) {
            return VALID;
        }
        try {
            EncodedText found = TextFiles.decode(contents.readNBytes(MOST_BYTES));
            if (found.hasByteOrderMark()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, markOf(found));
            } else {
                description.setProperty(
                        IContentDescription.CHARSET, found.charset().name());
            }
            return VALID;
        } catch (TextFiles.UnreadableException unreadable) {
            return VALID;
        }
    }

    /** Eclipse compares these by identity. */
    private static byte[] markOf(EncodedText found) {
        if (found.charset().equals(StandardCharsets.UTF_8)) {
            return IContentDescription.BOM_UTF_8;
        }
        return found.charset().equals(StandardCharsets.UTF_16LE)
                ? IContentDescription.BOM_UTF_16LE
                : IContentDescription.BOM_UTF_16BE;
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
