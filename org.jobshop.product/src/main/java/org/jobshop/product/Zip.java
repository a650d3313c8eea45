package org.jobshop.product;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file whose launchers stay executable. It compresses nothing twice. */
final class Zip implements Closeable {
    private static final int PLAIN = UnixStat.FILE_FLAG | 0644;
    private static final int EXECUTABLE = UnixStat.FILE_FLAG | 0755;

    private final ZipArchiveOutputStream out;
    private final String prefix;

    /** The prefix stands before every entry's name. */
    Zip(Path file, String prefix) throws IOException {
        out = new ZipArchiveOutputStream(file);
        this.prefix = prefix;
    }

    void add(String name, Path file) throws IOException {
        add(name, Files.readAllBytes(file), PLAIN);
    }

    void addExecutable(String name, Path file) throws IOException {
        add(name, Files.readAllBytes(file), EXECUTABLE);
    }

    void addText(String name, String text) throws IOException {
        add(name, text.getBytes(StandardCharsets.UTF_8), PLAIN);
    }

    /** Adds the folder's files at any depth. The place is empty, or ends in a slash. */
    void addAll(String place, Path folder) throws IOException {
        for (Path file : Folders.filesIn(folder)) {
            add(place + folder.relativize(file).toString().replace('\\', '/'), file);
        }
    }

    /** Adds a folder of a jar under the place, as the jar has compressed it. */
    void addFromJar(String place, Path jar, String folder) throws IOException {
        try (ZipFile source = ZipFile.builder().setPath(jar).get()) {
            for (ZipArchiveEntry packed : Collections.list(source.getEntries())) {
                if (!packed.isDirectory() && packed.getName().startsWith(folder + "/")) {
                    ZipArchiveEntry entry = entry(place + packed.getName(), EXECUTABLE, packed.getMethod());
                    entry.setCrc(packed.getCrc());
                    entry.setSize(packed.getSize());
                    entry.setCompressedSize(packed.getCompressedSize());
                    out.addRawArchiveEntry(entry, source.getRawInputStream(packed));
                }
            }
        }
    }

    private void add(String name, byte[] content, int mode) throws IOException {
        out.putArchiveEntry(entry(name, mode, name.endsWith(".jar") ? ZipEntry.STORED : ZipEntry.DEFLATED));
        out.write(content);
        out.closeArchiveEntry();
    }

    private ZipArchiveEntry entry(String name, int mode, int method) {
        ZipArchiveEntry entry = new ZipArchiveEntry(prefix + name);
        entry.setUnixMode(mode);
        entry.setMethod(method);
        return entry;
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
