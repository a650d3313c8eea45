package org.jobshop.engine.timing;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.timing.Station.Seat;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Who is booked when, and the search for people to fill a step's seats at one instant. */
final class Roster {
    /** For each seat, its person after {@link #fill} has succeeded. */
    int[] holders = new int[0];

    /** After {@link #fill} has failed, the next instant at which it may succeed. */
    long retry;

    private final OpenHours[] presence;
    // By person: the stretch that was last asked about, and the instant from which it is the next.
    private final long[] askedFrom;
    private final long[] comes;
    private final long[] goes;

    private final ResourceProfile[] bookings;
    private final int[] seatOf;
    private final boolean[] asked;
    private Seat[] seats = new Seat[0];
    private Claims claims = Claims.NONE;
    private long from;
    private long setupUntil;
    private long workUntil;

    Roster(List<OpenHours> presence) {
        this.presence = presence.toArray(OpenHours[]::new);
        bookings = Stream.generate(() -> new ResourceProfile(1))
                .limit(presence.size())
                .toArray(ResourceProfile[]::new);
        askedFrom = new long[presence.size()];
        comes = new long[presence.size()];
        goes = new long[presence.size()];
        seatOf = new int[presence.size()];
        Arrays.fill(seatOf, Task.NONE);
        asked = new boolean[seatOf.length];
    }

    /** Turns to a step, none of whose seats has had anybody yet. */
    void open(Seat[] others) {
        seats = others;
        holders = holders.length < seats.length ? new int[seats.length] : holders;
        Arrays.fill(holders, 0, seats.length, Task.NONE);
    }

    /**
     * Finds people who are at work at an instant, and free for as long as they would stay. Each seat keeps its person if
     * it can, and else takes a wished one.
     *
     * @param forSetup until when the seats for the setup are needed; none are if that is {@code at}
     * @param forWork until when the others are
     */
    boolean fill(long at, long forSetup, long forWork, Wish wish) {
        from = at;
        setupUntil = forSetup;
        workUntil = forWork;
        claims = wish.claims();
        retry = NEVER;
        boolean filled = true;
        for (int seat = 0; seat < seats.length; seat++) {
            int planned = wish.personAt(seats[seat].skill(), at, seatOf);
            int person = planned == Task.NONE ? holders[seat] : planned;
            holders[seat] = Task.NONE;
            if (isNeeded(seat) && mayTake(seat, person)) {
                take(seat, person);
            }
        }
        for (int seat = 0; seat < seats.length && filled; seat++) {
            if (isNeeded(seat) && holders[seat] == Task.NONE && !takeIdle(seat, wish.person())) {
                Arrays.fill(asked, false);
                filled = seats.length > 1 && takeOver(seat, wish.person());
            }
        }
        for (int seat = 0; seat < seats.length; seat++) {
            if (holders[seat] != Task.NONE) {
                seatOf[holders[seat]] = Task.NONE;
            }
        }
        return filled;
    }

    private boolean isNeeded(int seat) {
        return !seats[seat].setupOnly() || setupUntil > from;
    }

    private boolean mayTake(int seat, int person) {
        return person != Task.NONE && seatOf[person] == Task.NONE && isSkilled(seat, person) && fits(seat, person);
    }

    private boolean isSkilled(int seat, int person) {
        for (int each : seats[seat].people()) {
            if (each == person) {
                return true;
            }
        }
        return false;
    }

    /** Somebody who has no seat at this step: the wished one, then one who minds another machine already, then any. */
    private boolean takeIdle(int seat, int wished) {
        boolean shared = seats[seat].percent() < Operation.Use.WHOLE;
        int best = mayTake(seat, wished) ? wished : Task.NONE;
        int[] people = seats[seat].people();
        for (int index = 0; index < people.length && shared && best == Task.NONE; index++) {
            int person = people[index];
            best = bookings[person].heldUntil() > from
                            && seatOf[person] == Task.NONE
                            && fits(seat, person)
                            && isBooked(person)
                    ? person
                    : best;
        }
        for (int index = 0; index < people.length && best == Task.NONE; index++) {
            best = seatOf[people[index]] == Task.NONE && fits(seat, people[index]) ? people[index] : best;
        }
        if (best != Task.NONE) {
            take(seat, best);
        }
        return best != Task.NONE;
    }

    /** Somebody whose own seat another can fill: an augmenting path. */
    private boolean takeOver(int seat, int wished) {
        for (int person : seats[seat].people()) {
            int other = seatOf[person];
            if (other != Task.NONE && other != seat && !asked[person] && fits(seat, person)) {
                asked[person] = true;
                boolean freed = takeIdle(other, wished) || takeOver(other, wished);
                if (freed) {
                    take(seat, person);
                    return true;
                }
            }
        }
        return false;
    }

    private void take(int seat, int person) {
        holders[seat] = person;
        seatOf[person] = seat;
    }

    private boolean isBooked(int person) {
        return bookings[person].firstFree(from, from + 1, Operation.Use.WHOLE) > from;
    }

    private boolean fits(int seat, int person) {
        if (from < askedFrom[person] || from >= goes[person]) {
            askedFrom[person] = from;
            comes[person] = presence[person].nextOpen(from);
            goes[person] = presence[person].nextClose(from);
        }
        long free = Math.max(from, comes[person]);
        if (free == from) {
            long until = Math.min(leaves(person), seats[seat].setupOnly() ? setupUntil : workUntil);
            free = Math.max(
                    bookings[person].firstFree(from, until, seats[seat].percent()),
                    claims.firstFree(person, from, until, seats[seat].percent()));
        }
        retry = free > from ? Math.min(retry, free) : retry;
        return free == from;
    }

    /** When a person whom the last {@link #fill} has seated goes off. */
    long leaves(int person) {
        return goes[person];
    }

    void book(Placement.Stint stint, int percent) {
        bookings[stint.person()].push(stint.from(), stint.to(), percent);
    }

    /** Takes back a person's last booking. */
    void cancel(int person) {
        bookings[person].pop();
    }

    long bookedUntil() {
        long until = 0;
        for (ResourceProfile person : bookings) {
            until = Math.max(until, person.heldUntil());
        }
        return until;
    }
}
