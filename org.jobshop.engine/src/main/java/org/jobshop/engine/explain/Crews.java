package org.jobshop.engine.explain;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.Spans;

/** Who of the people works on what, and when too few of them are free for a step. */
final class Crews {
    private final Shop shop;
    private final ClosedTimes closedTimes;
    private final List<List<Occupancy.Hold>> stints = new ArrayList<>();
    private final Map<List<Integer>, Occupancy> bookings = new HashMap<>();

    /**
     * A seat of a step that nobody could fill.
     *
     * @param next if somebody was free but not for long enough, the step that takes that person
     * @param until when any of the people next comes, goes, or begins or ends work
     */
    record Shortage(Holder skill, Optional<Occupancy.Hold> next, long until) {}

    /** @param until the end of the phase for which it is needed */
    record Seat(Need need, long until) {}

    Crews(Shop shop, ClosedTimes closedTimes) {
        this.shop = shop;
        this.closedTimes = closedTimes;
        shop.people().forEach(person -> stints.add(new ArrayList<>()));
    }

    void book(Placement step, List<Operation.Use> uses) {
        for (Placement.Stint stint : step.staff()) {
            uses.stream()
                    .filter(use -> use.resource() == stint.skill())
                    .findFirst()
                    .ifPresent(use -> stints.get(stint.person())
                            .add(new Occupancy.Hold(step, stint.from(), stint.to(), use.percent())));
        }
    }

    /** It is full while enough people with the skill are at work, but too few of them are free. */
    Occupancy occupancy(Need need) {
        List<Integer> people = shop.skilledIn(need.holder().index());
        Map<Placement, List<Span>> byStep = new LinkedHashMap<>();
        people.stream()
                .flatMap(person -> stints.get(person).stream())
                .forEach(hold -> byStep.computeIfAbsent(hold.step(), key -> new ArrayList<>())
                        .add(new Span(hold.from(), hold.to())));
        List<Occupancy.Hold> holds = new ArrayList<>();
        byStep.forEach((step, spans) ->
                Spans.merged(spans).forEach(span -> holds.add(Occupancy.Hold.whole(step, span.from(), span.to()))));
        long from = holds.stream().mapToLong(Occupancy.Hold::from).min().orElse(0);
        long to = holds.stream().mapToLong(Occupancy.Hold::to).max().orElse(0);
        List<Span> free = people.stream()
                .flatMap(person -> Spans.shared(
                        closedTimes.presence(person).stretches(from, to),
                        Spans.gaps(bookings(person, need).spells()))
                        .stream())
                .toList();
        OpenHours hours = closedTimes.actual(need);
        return new Occupancy(
                holds, Spans.shared(hours.stretches(from, to), Spans.gaps(Spans.heldBy(need.heads(), free))), hours);
    }

    private Occupancy bookings(int person, Need need) {
        return bookings.computeIfAbsent(
                List.of(person, need.percent()),
                key -> Occupancy.above(
                        Operation.Use.WHOLE - need.percent(), stints.get(person), closedTimes.presence(person)));
    }

    /** Empty if each seat could have had a person of its own from this instant on, for as long as that one is at work. */
    Optional<Shortage> shortage(Placement step, List<Seat> seats, long from) {
        Map<Integer, Seat> taken = new HashMap<>();
        for (Seat seat : seats) {
            for (int head = 0; head < seat.need.heads(); head++) {
                if (!fill(step, seat, from, taken, new HashSet<>())) {
                    Optional<Occupancy.Hold> next = free(seat, from)
                            .flatMap(person -> clash(step, person, seat, from).stream())
                            .max(Comparator.comparingLong(Occupancy.Hold::from));
                    return Optional.of(new Shortage(seat.need.holder(), next, nextChange(seats, from)));
                }
            }
        }
        return Optional.empty();
    }

    /** By an augmenting path: somebody who has a seat gives it up if another can fill that. */
    private boolean fill(Placement step, Seat seat, long from, Map<Integer, Seat> taken, Set<Integer> asked) {
        for (int person : free(seat, from).toList()) {
            Seat other = taken.get(person);
            if (clash(step, person, seat, from).isEmpty()
                    && asked.add(person)
                    && (other == null || fill(step, other, from, taken, asked))) {
                taken.put(person, seat);
                return true;
            }
        }
        return false;
    }

    private Stream<Integer> free(Seat seat, long at) {
        return shop.skilledIn(seat.need.holder().index()).stream()
                .filter(person -> closedTimes.presence(person).nextOpen(at) == at
                        && !bookings(person, seat.need).isFull(at));
    }

    /** A step is not in its own way. */
    private Optional<Occupancy.Hold> clash(Placement step, int person, Seat seat, long from) {
        boolean own = step.staff().stream().anyMatch(stint -> stint.person() == person);
        long until = Math.min(
                Math.min(seat.until, own ? step.start() : NEVER),
                closedTimes.presence(person).nextClose(from));
        return bookings(person, seat.need).nextToFill(from).filter(hold -> hold.from() < until);
    }

    private long nextChange(List<Seat> seats, long from) {
        long next = NEVER;
        for (Seat seat : seats) {
            for (int person : shop.skilledIn(seat.need.holder().index())) {
                OpenHours presence = closedTimes.presence(person);
                long comes = presence.nextOpen(from);
                next = Math.min(next, comes > from ? comes : presence.nextClose(from));
                next = Math.min(next, bookings(person, seat.need).nextChange(from));
            }
        }
        return next;
    }
}
