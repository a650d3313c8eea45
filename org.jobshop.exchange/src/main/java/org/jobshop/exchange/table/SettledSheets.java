package org.jobshop.exchange.table;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jobshop.dsl.files.FileVersion;

/**
 * The tables of a file that another program may be writing. Each version of the file is read once, when it has stopped
 * changing. A sheet is for one thread at a time.
 *
 * @param notes what a user should know about how the file was read
 * @param hint as {@link TableFile#hint} gives it
 */
public record SettledSheets(List<Sheet> sheets, List<String> notes, String hint) {
    private static final int MOST_TRIES = 10;
    private static final int MOST_KEPT = 64;
    private static final Cache<Key, Version> KEPT =
            CacheBuilder.newBuilder().maximumSize(MOST_KEPT).softValues().build();

    private record Key(Path file, Conventions conventions, Schema schema) {}

    /** A file has either sheets or a fault. */
    private record Version(FileVersion of, Optional<SettledSheets> sheets, String fault) {
        SettledSheets orFault() throws BadFileException {
            return sheets.orElseThrow(() -> new BadFileException(fault));
        }
    }

    public static SettledSheets of(Path file, Conventions conventions, Schema schema) throws BadFileException {
        Key key = new Key(file.toAbsolutePath(), conventions, schema);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            FileVersion before = FileVersion.of(file);
            Version version = KEPT.getIfPresent(key);
            if (version == null || !version.of().equals(before)) {
                Uninterruptibles.sleepUninterruptibly(before.untilQuiet());
                version = read(key, before, settled -> KEPT.put(key, settled));
            }
            if (FileVersion.of(file).equals(before)) {
                return version.orFault();
            }
        }
        throw new BadFileException("This file is still being written. Try again when the export has ended.");
    }

    /** For a caller that finds out later whether the file had settled. What this reads is not kept for others. */
    public static SettledSheets atOnce(Path file, Conventions conventions, Schema schema) throws BadFileException {
        Key key = new Key(file.toAbsolutePath(), conventions, schema);
        FileVersion now = FileVersion.of(file);
        Version known = KEPT.getIfPresent(key);
        return (known != null && known.of().equals(now) ? known : read(key, now, unsettled -> {})).orFault();
    }

    private static Version read(Key key, FileVersion of, Consumer<Version> keeper) {
        TableFile table;
        try {
            if (of.size() == 0) {
                throw new BadFileException("This file is empty, so it seems half written. Export it again.");
            }
            table = TableFile.open(key.file(), key.conventions());
        } catch (BadFileException unopened) {
            // A lock may end with no change to the file, so this is not kept.
            return faulty(of, unopened);
        }
        Version version;
        try {
            List<Sheet> sheets = table.sheets(key.schema(), TableFile.MOST_ROWS);
            table.requireWhole();
            if (!sheets.isEmpty()) {
                TableFile.requireUsed(key.conventions(), table.used());
            }
            version = new Version(of, Optional.of(new SettledSheets(sheets, table.notes(), table.hint())), "");
        } catch (BadFileException fault) {
            version = faulty(of, fault);
        }
        keeper.accept(version);
        return version;
    }

    private static Version faulty(FileVersion of, BadFileException fault) {
        return new Version(of, Optional.empty(), String.valueOf(fault.getMessage()));
    }
}
