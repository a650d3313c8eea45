package org.jobshop.dsl.files;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Finds the files that another program has changed and has finished writing. It asks the files, since a network drive
 * sends no notices. It is for one thread at a time.
 */
public final class FileWatch {
    /** Between two looks. */
    public static final Duration PAUSE = Duration.ofMillis(100);

    private final Map<Path, State> states = new HashMap<>();
    private boolean stirred;
    private boolean justPaused;

    /** A version that has not been told yet has the time at which it was first seen. */
    private record State(FileVersion version, OptionalLong untoldSince, boolean locked) {}

    /** From now on, these files and no others. One that is new here counts as unchanged. */
    public void watch(Collection<Path> files) {
        states.keySet().retainAll(Set.copyOf(files));
        files.forEach(file -> states.computeIfAbsent(file, key -> told(key, FileVersion.of(key))));
    }

    /** Those that have changed since the last call, or are no longer locked. Empty while any is being written. */
    public Set<Path> changed() {
        long now = System.nanoTime();
        states.replaceAll((file, state) -> {
            FileVersion version = FileVersion.of(file);
            boolean changed = !version.equals(state.version()) || (state.locked() && !isLocked(file));
            return changed ? new State(version, OptionalLong.of(now), false) : state;
        });
        Map<Path, State> untold = untold();
        boolean stirs =
                untold.values().stream().anyMatch(state -> state.untoldSince().orElseThrow() == now);
        justPaused = stirred && !stirs;
        stirred = stirs;
        // Exports come in a bunch, and one report of them all is better than one of each.
        if (untold.values().stream()
                .anyMatch(state -> now - state.untoldSince().orElseThrow() < FileVersion.QUIET.toNanos())) {
            return Set.of();
        }
        Map<Path, State> changed = Map.copyOf(untold);
        changed.forEach((file, state) -> states.put(file, told(file, state.version())));
        return changed.keySet();
    }

    /**
     * The files that {@link #changed} will give unless more is written, if its last call was the first to find them all
     * at rest. Otherwise none.
     */
    public Set<Path> paused() {
        return justPaused ? Set.copyOf(untold().keySet()) : Set.of();
    }

    private Map<Path, State> untold() {
        return Maps.filterValues(states, state -> state.untoldSince().isPresent());
    }

    private static State told(Path file, FileVersion version) {
        return new State(version, OptionalLong.empty(), isLocked(file));
    }

    /** On Windows, a lock shows only to whoever reads. */
    private static boolean isLocked(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.read();
            return false;
        } catch (IOException locked) {
            return true;
        }
    }
}
