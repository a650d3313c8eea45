package org.jobshop.dsl.generator.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Uses the wait for an export's end to plan. Nothing of that comes out unless the files prove to have been whole. */
public final class HeadStarts {
    private final Map<Path, HeadStart> begun = new ConcurrentHashMap<>();

    /** Returns at once. The factor multiplies the spec's effort. */
    public void begin(Path spec, BigDecimal factor) {
        begun.compute(spec, (key, earlier) -> {
            Optional<HeadStart> before = Optional.ofNullable(earlier);
            before.ifPresent(HeadStart::drop);
            return new HeadStart(spec, factor, before);
        });
    }

    /** The spec's head start, if it has one of the files as they are now, and they have settled. */
    public Optional<HeadStart> take(Path spec, BigDecimal factor) {
        Optional<HeadStart> taken = Optional.ofNullable(begun.remove(spec));
        if (taken.filter(start -> start.holdsFor(factor)).isPresent()) {
            return taken;
        }
        taken.ifPresent(HeadStart::drop);
        return Optional.empty();
    }

    public void drop(Path spec) {
        Optional.ofNullable(begun.remove(spec)).ifPresent(HeadStart::drop);
    }
}
