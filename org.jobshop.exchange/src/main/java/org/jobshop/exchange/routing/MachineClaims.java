package org.jobshop.exchange.routing;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.model.Holds;
import org.jobshop.dsl.model.Machine;
import org.jspecify.annotations.Nullable;

/** A machine runs the step that began on it last. Bookings that may be on any of several take what is free. */
final class MachineClaims {
    /** The lots of one load are clocked on one after another. */
    private static final Duration LOADING = Duration.ofMinutes(30);

    private record Claim(BookedStep step, Booking booking) {
        List<Machine> machines() {
            return step.machines(booking);
        }

        /** Each step gets one machine of a group before any gets a second. */
        int turn() {
            return machines().size() <= 1 ? 0 : 1 + step.claims().indexOf(booking);
        }
    }

    private MachineClaims() {}

    static void settle(List<BookedStep> running) {
        Map<Machine, Claim> taken = new HashMap<>();
        running.stream()
                .flatMap(step -> step.claims().stream().map(booking -> new Claim(step, booking)))
                .sorted(Comparator.comparingInt(Claim::turn)
                        .thenComparing(claim -> claim.booking().since(), Comparator.reverseOrder()))
                .forEachOrdered(claim -> grant(claim, taken));
        running.forEach(step -> step.explain(Maps.transformValues(taken, Claim::step)));
    }

    private static void grant(Claim claim, Map<Machine, Claim> taken) {
        claim.machines().stream()
                .filter(machine -> !claim.step().runsOn(machine) && hasRoom(machine, claim, taken.get(machine)))
                .findFirst()
                .ifPresent(machine -> {
                    Claim first = taken.computeIfAbsent(machine, any -> claim);
                    claim.step()
                            .runOn(
                                    machine,
                                    claim.booking(),
                                    Optional.of(first.booking().since()).filter(any -> isOven(machine)));
                });
    }

    /** The other claim, if there is one, began no earlier than this, or had no choice of machines. */
    private static boolean hasRoom(Machine machine, Claim claim, @Nullable Claim other) {
        return other == null
                || machine.isSupplier()
                || (isOven(machine)
                        && Math.abs(other.booking().since().tick()
                                        - claim.booking().since().tick())
                                <= LOADING.toMillis());
    }

    private static boolean isOven(Machine machine) {
        return Members.first(Members.traits(machine), Holds.class).isPresent();
    }
}
