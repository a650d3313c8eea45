package org.jobshop.dsl.generator.report;

import com.google.common.collect.Comparators;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.files.FileVersion;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.IncludeGraph;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.Background;

/** A spec that is read and planned while its tables may still be written. It writes nothing, and tells nobody. */
public final class HeadStart {
    private static final Watch DROPPED = Watch.patient(() -> true, fraction -> {});

    private final Path file;
    private final BigDecimal factor;
    private volatile Watch waiting = Watch.patient(() -> false, fraction -> {});
    private final Background<Optional<Found>> reading;
    private final Background<BestPlan> planning;

    /** The inputs are as they were before the reading, at this {@link System#nanoTime}. */
    private record Found(Spec spec, Basis basis, Map<Path, Input> inputs, long at) {}

    /** A drive with a coarse clock gives one version to a file that is filled in place, so the content counts too. */
    private record Input(FileVersion version, Optional<HashCode> content) {}

    /** A reading cannot be stopped, so this one waits for the one before it. */
    HeadStart(Path file, BigDecimal factor, Optional<HeadStart> before) {
        this.file = file;
        this.factor = factor;
        reading = Background.start(() -> {
            before.ifPresent(earlier -> earlier.reading.join());
            return waiting.cancelled().getAsBoolean() ? Optional.empty() : read();
        });
        Watch passedOn = new Watch(
                () -> waiting.cancelled().getAsBoolean(),
                () -> waiting.hurried().getAsBoolean(),
                (fraction, words) -> waiting.display().show(fraction, words));
        planning = Background.start(() -> {
            Found found = reading.join().orElseThrow(CancellationException::new);
            return BestPlan.search(found.spec(), found.basis(), factor, passedOn);
        });
    }

    /** It stands alone. */
    public Spec spec() {
        return reading.join().orElseThrow().spec();
    }

    /** Waits for what {@link BestPlan#search} would give or throw. */
    public BestPlan plan(Watch watch) {
        waiting = watch;
        return planning.join();
    }

    void drop() {
        waiting = DROPPED;
    }

    /** Empty after any fault. It may be that of a half-written file, and if not, the usual reading meets it again. */
    private Optional<Found> read() {
        try {
            Map<Path, Input> inputs = inputs();
            long at = System.nanoTime();
            return Optional.of(ShopLanguage.instance().readUnsettled(file))
                    .filter(Spec::standsAlone)
                    .map(spec -> new Found(spec, Basis.of(spec), inputs, at));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            return Optional.empty();
        }
    }

    /** Waits until the files have been quiet for long enough, and tells whether they are still what was read. */
    boolean holdsFor(BigDecimal wanted) {
        return factor.compareTo(wanted) == 0
                && reading.join().filter(this::provesUnchanged).isPresent();
    }

    private boolean provesUnchanged(Found found) {
        Duration byTheirTimes = found.inputs().values().stream()
                .map(input -> input.version().untilQuiet())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Duration sinceSeen = FileVersion.QUIET.minusNanos(System.nanoTime() - found.at());
        Uninterruptibles.sleepUninterruptibly(Comparators.min(byTheirTimes, sinceSeen));
        return inputs().equals(found.inputs());
    }

    private Map<Path, Input> inputs() {
        return Stream.concat(Stream.of(file), new IncludeGraph(List.of()).inputsOf(file).stream())
                .distinct()
                .collect(Collectors.toMap(path -> path, path -> new Input(FileVersion.of(path), contentOf(path))));
    }

    private static Optional<HashCode> contentOf(Path input) {
        try {
            return Files.isRegularFile(input)
                    ? Optional.of(MoreFiles.asByteSource(input).hash(Hashing.sha256()))
                    : Optional.empty();
        } catch (IOException locked) {
            return Optional.empty();
        }
    }
}
