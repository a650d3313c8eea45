package org.jobshop.dsl.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden folder in which files are written before they are renamed into the folder above. Its owner holds a lock,
 * which the system frees when the owner dies: that tells a stage in use from one that a killed run left.
 */
public final class Stage implements Closeable {
    private static final String PREFIX = ".staging-";
    private static final String LOCK = ".jobshop-lock";

    /** No run takes this long to lock its stage, or to write a report. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** A larger write would take a native buffer of its whole size. */
    private static final int CHUNK_BYTES = 1 << 20;

    /** Never probed, since on Unix closing any channel to a file frees all of this process's locks on it. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private enum State {
        IN_USE,
        ABANDONED,
        UNKNOWN
    }

    private final Path path;
    private final FileChannel lock;

    private Stage(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static Stage in(Path folder) throws IOException {
        Path path = Files.createTempDirectory(folder.toRealPath(), PREFIX);
        OURS.add(path);
        Stage stage;
        try {
            stage = new Stage(
                    path,
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        } catch (IOException failure) {
            remove(path);
            throw failure;
        }
        stage.claim();
        return stage;
    }

    /** Waits until no other run writes to the folder, so that two runs' files do not mix. */
    public static Stage aloneIn(Path folder) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            Stage stage = in(folder);
            // Each run shows its stage before it looks for others, so two cannot both find none.
            if (stage.others(State.IN_USE).isEmpty() || System.nanoTime() - deadline > 0) {
                return stage;
            }
            stage.close();
            try {
                Thread.sleep(ThreadLocalRandom.current().nextLong(10, 200));
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the run was stopped");
            }
        }
    }

    /** Every stage in the folder, whether in use or not. */
    public static List<Path> allIn(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> stages = Files.newDirectoryStream(folder, PREFIX + "[0-9]*")) {
            stages.forEach(found::add);
        }
        return found;
    }

    /** Waits for the disk, or a power cut after the rename could leave an empty file. */
    public Path write(String name, byte[] bytes) throws IOException {
        Path file = path.resolve(name);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (int done = 0; done < bytes.length; ) {
                done += channel.write(ByteBuffer.wrap(bytes, done, Math.min(CHUNK_BYTES, bytes.length - done)));
            }
            channel.force(false);
        }
        return file;
    }

    /** Puts a written file in place, in one step. */
    public void publish(String name, Path target) throws IOException {
        Files.move(path.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the stages beside this one that killed runs left. */
    public void sweep() {
        others(State.ABANDONED).forEach(Stage::remove);
    }

    @Override
    public void close() throws IOException {
        // Windows and network drives keep an open file in its folder.
        try {
            lock.close();
        } finally {
            remove(path);
        }
    }

    /** The byte says that the lock has been taken. */
    private void claim() {
        try {
            lock.lock();
            lock.write(ByteBuffer.allocate(1));
        } catch (IOException unsupported) {
            // Some network drives have no locks. Files stay whole without, and a full disk shows at the next write.
        }
    }

    private List<Path> others(State state) {
        try {
            return allIn(path.resolveSibling("")).stream()
                    .filter(stage -> !stage.equals(path) && stateOf(stage) == state)
                    .toList();
        } catch (IOException unlistable) {
            return List.of();
        }
    }

    private static State stateOf(Path stage) {
        if (OURS.contains(stage)) {
            return State.IN_USE;
        }
        Path lock = stage.resolve(LOCK);
        try {
            if (!Files.isDirectory(stage, LinkOption.NOFOLLOW_LINKS)) {
                return State.UNKNOWN;
            }
            if (Files.exists(lock) && Files.size(lock) > 0) {
                try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
                    return channel.tryLock() == null ? State.IN_USE : State.ABANDONED;
                }
            }
            // A folder with files but no lock file may be the user's own.
            boolean old = Files.getLastModifiedTime(stage)
                    .toInstant()
                    .isBefore(Instant.now().minus(PATIENCE));
            return old && (Files.exists(lock) || contents(stage).isEmpty()) ? State.ABANDONED : State.UNKNOWN;
        } catch (IOException | OverlappingFileLockException unreachable) {
            return State.UNKNOWN;
        }
    }

    private static void remove(Path stage) {
        Path lock = stage.resolve(LOCK);
        try {
            for (Path file : contents(stage)) {
                if (!file.equals(lock)) {
                    Files.deleteIfExists(file);
                }
            }
            Files.deleteIfExists(lock);
            Files.deleteIfExists(stage);
        } catch (IOException stuck) {
            // Another run is removing it too, or a later one will.
        } finally {
            OURS.remove(stage);
        }
    }

    private static List<Path> contents(Path stage) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(stage)) {
            files.forEach(found::add);
        }
        return found;
    }
}
