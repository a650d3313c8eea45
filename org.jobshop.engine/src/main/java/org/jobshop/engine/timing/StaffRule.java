package org.jobshop.engine.timing;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement.Stint;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.WorkingTime;

/**
 * A step advances only while it has its people. They stay until it ends or they go off. Others then take over, and while
 * nobody is free it pauses.
 */
final class StaffRule implements TimingRule, WorkingTime {
    /** For the step that is timed next. */
    Wish wish = Wish.NOTHING;

    private final Roster roster;
    private final List<Stint> stints = new ArrayList<>();
    private final Deque<List<Stint>> booked = new ArrayDeque<>();

    // The phase that is being staffed: its spans so far, and its hours from the instant that has been reached.
    private final List<Span> staffed = new ArrayList<>();
    private OpenHours open = OpenHours.ALWAYS;
    private long reached;

    /** Set when the step must start later. */
    private long putOff;

    // The last search for free people, since most tasks of a queue wait for the same.
    private List<Operation.Use> sought = List.of();
    private long soughtAt;
    private long soughtAfter;
    private long found;

    StaffRule(List<OpenHours> presence) {
        roster = new Roster(presence);
    }

    @Override
    public long nextStart(Task task, Mode mode, StepTimer timed) {
        begin(mode);
        putOff = timed.start;
        if (mode.station().seats().length > 0 && !mode.instant()) {
            timed.setupEnd = timed.preparation == 0 ? timed.start : phase(task, mode, timed, true, timed.start);
            long begins = Math.max(timed.setupEnd, timed.arrival);
            timed.end = putOff > timed.start ? timed.end : phase(task, mode, timed, false, begins);
        }
        return putOff;
    }

    long freeFrom(Mode mode, long at, long since, StepTimer timed) {
        List<Operation.Use> uses = mode.setup() > 0 ? mode.station().uses() : List.of();
        // People who are never at work together would put it off for ever. Only timing the step gives up.
        if (uses.isEmpty() || at - since > StepTimer.TWO_WEEKS) {
            return at;
        }
        if (soughtAt != at || soughtAfter != timed.changes || !uses.equals(sought)) {
            sought = uses;
            soughtAt = at;
            soughtAfter = timed.changes;
            timed.work++;
            begin(mode);
            found = roster.fill(at, at + 1, at + 1, Wish.NOTHING) ? at : roster.retry;
        }
        return found;
    }

    private void begin(Mode mode) {
        stints.clear();
        roster.open(mode.station().seats());
    }

    /** Staffs the setup or the work from an instant on, and returns its end. */
    private long phase(Task task, Mode mode, StepTimer timed, boolean setsUp, long from) {
        staffed.clear();
        open = setsUp ? mode.setupHours() : mode.workHours();
        long advanced = from;
        for (reached = open.nextOpen(from); ; reached = open.nextOpen(reached)) {
            long end = setsUp ? after(from, timed.preparation) : endOfWork(task, mode, timed, from);
            if (end <= reached || end >= NEVER) {
                return end;
            }
            long until = Math.min(end, open.nextClose(reached));
            long stay = setsUp && until == end && timed.arrival <= end
                    ? Math.min(
                            mode.workHours().nextClose(reached),
                            mode.workHours().after(end, mode.work()))
                    : until;
            long resumes = wish.resumes(timed.start, reached);
            timed.work++;
            if (resumes == reached && roster.fill(reached, setsUp ? until : reached, stay, wish)) {
                reached = seat(mode, until);
                advanced = reached;
                continue;
            }
            resumes = resumes > reached ? resumes : roster.retry;
            if (reached == timed.start || timed.mustNotPause) {
                putOff = resumes;
                return timed.end;
            }
            if (resumes > Math.max(advanced, Math.max(settled(), open.settled())) + StepTimer.TWO_WEEKS) {
                return NEVER;
            }
            reached = resumes;
        }
    }

    private long endOfWork(Task task, Mode mode, StepTimer timed, long from) {
        TransferBatches flow = mode.flow();
        return flow == null ? after(from, mode.work()) : flow.run(from, this, task.wait, timed.slots);
    }

    /** In the spans that have their people, and then as if the rest had them too. */
    @Override
    public long after(long tick, long work) {
        long left = work;
        for (int index = 0; index < staffed.size() && work > 0; index++) {
            long from = Math.max(tick, staffed.get(index).from());
            if (from + left <= staffed.get(index).to()) {
                return from + left;
            }
            left -= Math.max(0, staffed.get(index).to() - from);
        }
        return work == 0 ? tick : open.after(Math.max(tick, reached), left);
    }

    /** Notes the people that the roster has found, until this instant or the first goes off, and returns which. */
    private long seat(Mode mode, long atMost) {
        Station.Seat[] seats = mode.station().seats();
        long until = atMost;
        for (int seat = 0; seat < seats.length; seat++) {
            until = roster.holders[seat] == Task.NONE ? until : Math.min(until, roster.leaves(roster.holders[seat]));
        }
        for (int seat = 0; seat < seats.length; seat++) {
            if (roster.holders[seat] != Task.NONE) {
                extend(roster.holders[seat], seats[seat].skill(), until);
            }
        }
        staffed.add(new Span(reached, until));
        return until;
    }

    private void extend(int person, int skill, long until) {
        for (int index = stints.size() - 1; index >= 0; index--) {
            Stint stint = stints.get(index);
            if (stint.person() == person && stint.skill() == skill && stint.to() == reached) {
                stints.set(index, new Stint(person, skill, stint.from(), until));
                return;
            }
        }
        stints.add(new Stint(person, skill, reached, until));
    }

    /** Gives a fact whoever is free from now on. Its times are known, and do not wait for them. */
    void cover(Mode mode, StepTimer timed, long now) {
        begin(mode);
        staffed.clear();
        for (reached = Math.max(now, timed.start); reached < timed.end && timed.end < NEVER; ) {
            boolean setsUp = reached < timed.setupEnd;
            OpenHours hours = setsUp ? mode.setupHours() : mode.workHours();
            long end = setsUp ? timed.setupEnd : timed.end;
            reached = Math.min(end, hours.nextOpen(reached));
            long until = Math.min(end, hours.nextClose(reached));
            if (reached < end) {
                reached = roster.fill(reached, setsUp ? until : reached, until, Wish.NOTHING)
                        ? seat(mode, until)
                        : Math.min(until, roster.retry);
            }
        }
    }

    @Override
    public boolean recurs() {
        return true;
    }

    @Override
    public long settled() {
        return roster.bookedUntil();
    }

    @Override
    public void record(Task task, Mode mode, StepTimer timed) {
        Station.Seat[] seats = mode.station().seats();
        List<Stint> own = seats.length == 0 || timed.end >= NEVER ? List.of() : List.copyOf(stints);
        for (Stint stint : own) {
            int seat = 0;
            while (seats[seat].skill() != stint.skill()) {
                seat++;
            }
            roster.book(stint, seats[seat].percent());
        }
        booked.push(own);
        stints.clear();
    }

    /** Of the step that was placed last among those that this rule applies to. */
    List<Stint> lastBooked() {
        return booked.element();
    }

    @Override
    public void undo(Task task) {
        List<Stint> own = booked.pop();
        for (int index = 0; index < own.size(); index++) {
            roster.cancel(own.get(index).person());
        }
    }
}
