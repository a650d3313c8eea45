package org.jobshop.dsl.planfile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.calendar.OpenHours;

/** When the machines were free for the steps of a plan that the floor has followed, and what they are left with. */
final class PastMachines {
    private final Shop shop;
    private final PastTimer timer;
    private final long now;
    private final long then;

    /** The machines whose stated family is as old as the plan, and whether other work has overtaken it. */
    private final Map<Integer, Boolean> oldFamilies;

    private final Map<Integer, List<Booking>> booked = new HashMap<>();
    private final Map<Integer, Long> free = new HashMap<>();

    /** The latest load of each oven that has been followed. */
    private final Map<Integer, Booking> loads = new HashMap<>();

    /** By machine: the last step that set its family, and the shares that no fact tells of. */
    private final Map<Integer, Placement> lastFamily = new HashMap<>();

    private final Map<Placement, Span> untold = new HashMap<>();

    /**
     * The time for which a step holds its machine.
     *
     * @param planned empty if the plan lacks the step
     * @param end of its work; {@code NEVER} while it runs
     */
    record Booking(Optional<Placement> planned, long from, long end, long free) {}

    PastMachines(Shop shop, PastTimer timer, long then, Map<Integer, Boolean> oldFamilies) {
        this.then = then;
        this.oldFamilies = new HashMap<>(oldFamilies);
        this.shop = shop;
        this.timer = timer;
        now = shop.timeline().now();
    }

    /** For a fact that the spec states. */
    void book(int machine, Booking booking) {
        if (canBeBusy(machine)) {
            List<Booking> bookings = booked.computeIfAbsent(machine, any -> new ArrayList<>());
            bookings.add(booking);
            bookings.sort(Comparator.comparingLong(Booking::from));
        }
    }

    /** For a step that has begun as the plan has it. */
    void occupy(Placement at, Span run) {
        if (canBeBusy(at.machine())) {
            long after = timer.freeAfter(at, run.to());
            free.merge(at.machine(), after, Math::max);
            loads.put(at.machine(), new Booking(Optional.of(at), run.from(), run.to(), after));
            if (shop.lots().get(at.lot()).family().isPresent()) {
                lastFamily.merge(at.machine(), at, (one, other) -> one.start() > other.start() ? one : other);
            }
            worked(at.machine(), at.lot(), run.to());
        }
    }

    /** A step that still runs overtakes no family, since its own changeover counts from that. */
    void worked(int machine, int lot, long end) {
        if (then < end && end <= now && shop.lots().get(lot).family().isPresent()) {
            oldFamilies.replace(machine, true);
        }
    }

    /** A step has one fact, so its other shares can only leave their marks on their machines. */
    void leave(Placement share, Span run) {
        untold.put(share, run);
    }

    List<Placement> untold() {
        return untold.entrySet().stream()
                .map(share -> {
                    Placement at = share.getKey();
                    return new Placement(
                            at.lot(),
                            at.route(),
                            at.step(),
                            at.machine(),
                            share.getValue().from(),
                            share.getValue().to());
                })
                .toList();
    }

    private boolean canBeBusy(int machine) {
        return machine != AppliedPlan.GONE
                && !shop.machines().get(machine).traits().supplier();
    }

    /** When the step ran, if it was ready then. Empty if the machine has not been free for it. */
    Optional<Span> run(AppliedPlan.Step step, long ready, long leastEnd) {
        Placement at = step.at();
        List<Booking> bookings = booked.getOrDefault(at.machine(), List.of());
        Optional<Booking> load = Stream.concat(bookings.stream(), Stream.ofNullable(loads.get(at.machine())))
                .filter(other -> isSameLoad(at, other) && ready <= Math.max(at.start(), other.from()))
                .findFirst();
        if (load.isPresent()) {
            Booking joined = load.get();
            return Optional.of(
                    joined.end() < OpenHours.NEVER
                            ? new Span(joined.from(), joined.end())
                            : timer.run(step, joined.from(), Math.max(leastEnd, now + 1)));
        }
        boolean begun = step.stored().state() == StoredPlan.State.STARTED;
        Span run = timer.run(step, begun ? ready : Math.max(ready, free.getOrDefault(at.machine(), ready)), leastEnd);
        for (Booking booking : bookings) {
            if (booking.from() < run.to() && run.from() < booking.free()) {
                boolean next = booking.planned()
                        .filter(was -> was.machine() == at.machine() && was.start() >= at.end())
                        .isPresent();
                if (next && run.from() < booking.from() && leastEnd <= now) {
                    // The step that was to follow has the machine, so this one was through sooner.
                    return Optional.of(new Span(run.from(), booking.from()));
                }
                if (booking.free() >= now) {
                    return Optional.empty();
                }
                run = timer.run(step, booking.free(), leastEnd);
            }
        }
        return Optional.of(run);
    }

    private boolean isSameLoad(Placement at, Booking other) {
        return shop.machines().get(at.machine()).traits().holds().isPresent()
                && other.planned()
                        .filter(was ->
                                was.machine() == at.machine() && was.start() == at.start() && was.end() == at.end())
                        .isPresent();
    }

    /** The shop's machines, closed while such a share still holds them, and set up for it if it was their last. */
    List<Machine> machines() {
        List<Machine> machines = new ArrayList<>(shop.machines());
        oldFamilies.forEach((index, overtaken) -> {
            if (overtaken) {
                Machine machine = machines.get(index);
                machines.set(index, machine.withTraits(machine.traits().withFamily(Optional.empty())));
            }
        });
        untold.forEach((share, run) -> {
            if (canBeBusy(share.machine())) {
                machines.set(share.machine(), after(share, run, machines.get(share.machine())));
            }
        });
        return machines;
    }

    private Machine after(Placement share, Span run, Machine machine) {
        Machine.Traits traits = machine.traits();
        boolean last = share.equals(lastFamily.get(share.machine()))
                && (traits.family().isEmpty() || (oldFamilies.containsKey(share.machine()) && run.to() > then))
                && booked.getOrDefault(share.machine(), List.of()).stream()
                        .allMatch(other -> other.from() < run.from());
        Machine setUp = last
                ? machine.withTraits(
                        traits.withFamily(shop.lots().get(share.lot()).family()))
                : machine;
        long until = timer.freeAfter(share, run.to());
        return until <= now
                ? setUp
                : setUp.withAvailability(machine.availability().alsoDown(new Span(now, until)));
    }
}
