package org.jobshop.dsl.lowering;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Done;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.Instant;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.model.Started;

/** When the plan begins. What is recorded has happened, so without a {@code now} that is the last recorded time. */
public final class Present {
    private Present() {}

    /** Empty for time 0. */
    static Optional<Instant> of(SpecIndex index) {
        return index.first(Now.class).map(Now::getAt).or(() -> lastRecorded(index));
    }

    /** The latest time after time 0 at which a step started or was done. */
    public static Optional<Instant> lastRecorded(SpecIndex index) {
        Times times = Times.of(index);
        Stream<Instant> facts =
                index.lots().stream().flatMap(lot -> lot.lines().stream()).flatMap(Present::recordedUpTo);
        return Stream.concat(facts, index.latestBookings().stream())
                .filter(instant -> times.read(instant).orElse(0L) > 0)
                .max(Comparator.comparingLong(instant -> times.read(instant).orElseThrow()));
    }

    private static Stream<Instant> recordedUpTo(Fact fact) {
        if (fact instanceof Done done && done.getPeriod() != null) {
            return Stream.of(done.getPeriod().getTo());
        }
        return fact instanceof Started started ? Stream.of(started.getAt()) : Stream.empty();
    }
}
