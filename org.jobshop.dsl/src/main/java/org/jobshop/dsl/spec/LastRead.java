package org.jobshop.dsl.spec;

import com.google.inject.Provider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jobshop.dsl.index.Memory;

/**
 * What one reading of a spec leaves for the next: the parsed files, and the answers of slow checks. The next reading
 * changes those files in place, so nobody may use the earlier model after it has begun.
 */
public final class LastRead {
    private final Map<URI, XtextResource> files = new HashMap<>();
    private final Memory memory;

    public LastRead() {
        this(new Memory());
    }

    private LastRead(Memory memory) {
        this.memory = memory;
    }

    /** For a reading beside one whose model is still in use. Any thread may call this. */
    public LastRead withoutModel() {
        return new LastRead(memory);
    }

    Memory memory() {
        return memory;
    }

    /**
     * Adds a file to the set. Of a known one, only the part that differs is parsed, and all references are linked anew,
     * since any name may now mean something else.
     *
     * @param text empty if it has syntax errors; the last good version is then kept for later
     */
    XtextResource parse(URI uri, Optional<String> text, ResourceSet set, Provider<XtextResource> blank) {
        // Out of the map, so that a failure leaves no half-changed file in it.
        XtextResource known = text.isPresent() ? files.remove(uri) : null;
        XtextResource file = known == null ? blank.get() : known;
        file.setURI(uri);
        set.getResources().add(file);
        if (known == null) {
            load(file, text.orElse(" "));
        } else {
            update(file, text.orElseThrow());
        }
        text.ifPresent(any -> files.put(uri, file));
        return file;
    }

    void keepOnly(Set<URI> used) {
        files.keySet().retainAll(used);
    }

    private static void load(XtextResource file, String text) {
        String encoding = StandardCharsets.UTF_8.name();
        try {
            file.load(new LazyStringInputStream(text, encoding), Map.of(XtextResource.OPTION_ENCODING, encoding));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void update(XtextResource file, String text) {
        String old = file.getParseResult().getRootNode().getText();
        int most = Math.min(old.length(), text.length());
        int head = 0;
        while (head < most && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < most - head && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        if (old.equals(text)) {
            file.relink();
        } else {
            file.update(head, old.length() - head - tail, text.substring(head, text.length() - tail));
        }
    }
}
