package org.jobshop.engine.explain;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Accounts for the time from when an open step is ready until it starts: at each instant, why it did not start then. */
final class Waiting {
    private final Floor floor;
    private final Restraints restraints;
    private final TimedStep timed;
    private final Placement step;
    private final Need machine;
    private final List<Placement> load;
    private final List<Leg> legs = new ArrayList<>();

    private Waiting(Floor floor, Restraints restraints, Placement step) {
        this.floor = floor;
        this.restraints = restraints;
        this.step = step;
        timed = floor.replay.step(step);
        machine = Need.whole(Holder.machine(step.machine()));
        load = floor.replay.loadOf(step);
    }

    static List<Leg> of(Floor floor, Restraints restraints, Placement step, long ready) {
        Waiting waiting = new Waiting(floor, restraints, step);
        for (long tick = ready;
                tick < step.start();
                tick = waiting.legs.get(waiting.legs.size() - 1).to()) {
            waiting.tellFrom(tick);
        }
        return waiting.legs;
    }

    private void tellFrom(long tick) {
        if (floor.occupancy(machine).isFull(tick)) {
            queue(machine, tick, step.start());
            return;
        }
        Optional<Occupancy.Hold> ahead = floor.occupancy(machine)
                .nextHold(tick)
                .filter(hold -> (hold.from() < step.start() || hold.to() <= step.start())
                        && !hold.step().equals(step));
        long limit = ahead.map(Occupancy.Hold::from).orElse(step.start());
        // In an earlier gap the step would follow another lot, and might need no changeover.
        long preparing = timed.setup() + (ahead.isEmpty() ? timed.changeover() : 0);
        List<Need> needs = floor.needs(step, preparing > 0);
        boolean takesNoTime = preparing + timed.work() == 0 && timed.lastArrival() <= tick;
        List<Need> resources = takesNoTime ? List.of() : needs.subList(1, needs.size());
        Optional<Need> taken = resources.stream()
                .filter(each -> floor.occupancy(each).isFull(tick))
                .findFirst();
        long opens = floor.hours(step, preparing > 0).nextOpen(tick);
        if (taken.isPresent()) {
            queue(taken.get(), tick, limit);
        } else if (opens > tick) {
            floor.closedTimes.tell(needs, tick, Math.min(opens, limit), legs);
        } else {
            long setupEnd = floor.hours(step, true).after(tick, preparing);
            standingFree(new Attempt(tick, preparing, setupEnd, endFrom(tick, preparing), limit), ahead, resources);
        }
    }

    private long endFrom(long start, long preparing) {
        return floor.replay.endOfWorkFrom(step, floor.hours(step, true).after(start, preparing));
    }

    private void queue(Need need, long from, long limit) {
        Occupancy occupancy = floor.occupancy(need);
        long to = occupancy.queueEnd(from, limit);
        long inCalendar = floor.closedTimes.byCalendar(need).between(from, to);
        long open = floor.closedTimes.actual(need).between(from, to);
        Cause queue = new Cause.Queue(
                need.holder(),
                occupancy.firstHolders(from, to),
                occupancy.holders(from, to),
                to - from - inCalendar,
                inCalendar - open,
                occupancy.idle(from, to),
                floor.teardown(need.holder(), from, to),
                floor.blocked(need.holder(), from, to));
        Leg.add(legs, queue, from, to);
    }

    /** A start that the step might have had, with all that it needs open and free; the machine is until the limit. */
    private record Attempt(long start, long preparing, long setupEnd, long end, long limit) {}

    private void standingFree(Attempt attempt, Optional<Occupancy.Hold> ahead, List<Need> resources) {
        if (ahead.isPresent() && machineFree(attempt) > attempt.limit) {
            gap(attempt, machine.holder(), ahead.get(), true, NEVER);
            return;
        }
        Optional<Leg> filling = restraints.filling(step, attempt.start);
        if (filling.isPresent()) {
            add(filling.get().cause(), attempt, filling.get().to());
        } else if (isUnbroken() && !floor.replay.fitsUnbroken(step, attempt.start, attempt.preparing)) {
            shortStretches(attempt);
        } else if (!lacksResource(attempt, resources) && !lacksPeople(attempt, resources)) {
            unhindered(attempt, ahead);
        }
    }

    private boolean isUnbroken() {
        return load.stream().anyMatch(member -> floor.operation(member).unbroken());
    }

    /** A lot that blocks the machine would have stood on it until its next step came, however early it had started. */
    private long machineFree(Attempt attempt) {
        long left = floor.replay.blockedUntil(step);
        return floor.closedTimes
                .actual(machine)
                .after(
                        left > step.end() ? left : attempt.end,
                        floor.operation(step).teardown());
    }

    private long neededUntil(Need need, Attempt attempt) {
        return floor.needs(step, false).contains(need) ? attempt.end : attempt.setupEnd;
    }

    /** A step that may pause starts even if its people will be missing after their shift. */
    private boolean lacksResource(Attempt attempt, List<Need> resources) {
        for (Need resource : resources) {
            Optional<Occupancy.Hold> rival = floor.occupancy(resource)
                    .nextToFill(attempt.start)
                    .filter(hold -> isUnbroken() || !resource.holder().isSkillIn(floor.shop))
                    .filter(hold -> hold.from() < Math.min(neededUntil(resource, attempt), step.start()));
            if (rival.isPresent()) {
                gap(attempt, resource.holder(), rival.get(), true, NEVER);
                return true;
            }
        }
        return false;
    }

    private boolean lacksPeople(Attempt attempt, List<Need> resources) {
        List<Crews.Seat> seats = resources.stream()
                .filter(need -> need.holder().isSkillIn(floor.shop))
                .map(need -> new Crews.Seat(need, neededUntil(need, attempt)))
                .toList();
        Optional<Crews.Shortage> found = floor.crews.shortage(step, seats, attempt.start);
        found.ifPresent(shortage -> shortage.next()
                .ifPresentOrElse(
                        next -> gap(attempt, shortage.skill(), next, true, shortage.until()),
                        () -> add(new Cause.Unstaffed(shortage.skill()), attempt, shortage.until())));
        return found.isPresent();
    }

    /** All that it needs was there, so the plan has chosen to let it wait. */
    private void unhindered(Attempt attempt, Optional<Occupancy.Hold> ahead) {
        if (restraints.isPutOff(step.lot())) {
            Leg.add(legs, Cause.Plain.BUFFER, attempt.start, step.start());
        } else if (ahead.isPresent()) {
            gap(attempt, machine.holder(), ahead.get(), false, NEVER);
        } else {
            restraints
                    .tooEarly(step, attempt.start, start -> endFrom(start, attempt.preparing))
                    .ifPresentOrElse(
                            leg -> add(leg.cause(), attempt, leg.to()),
                            () -> Leg.add(legs, restraints.otherwise(), attempt.start, step.start()));
        }
    }

    private void gap(Attempt attempt, Holder holder, Occupancy.Hold next, boolean tooShort, long atMost) {
        boolean pinned = floor.replay.step(next.step()).state() instanceof StepState.Pinned;
        add(new Cause.Gap(holder, next.step(), pinned, tooShort), attempt, Math.min(next.from(), atMost));
    }

    /** Closed hours at its end get a leg of their own. One that goes on from the last leg joins it. */
    private void add(Cause cause, Attempt attempt, long atMost) {
        OpenHours hours = floor.hours(step, attempt.preparing > 0);
        long until = Math.min(atMost, attempt.limit);
        long closes = hours.nextClose(attempt.start);
        boolean goesOn = !legs.isEmpty() && legs.get(legs.size() - 1).cause().equals(cause);
        Leg.add(
                legs,
                cause,
                goesOn ? legs.remove(legs.size() - 1).from() : attempt.start,
                hours.nextOpen(closes) >= until ? Math.min(closes, until) : until);
    }

    /** One leg up to the end of the last stretch that does not do for the same reason. */
    private void shortStretches(Attempt attempt) {
        OpenHours hours = floor.hours(step, attempt.preparing() > 0);
        long closes = hours.nextClose(attempt.start());
        Cause.Plain cause = whyNotUnbroken(attempt.start(), attempt.preparing());
        while (hours.nextOpen(closes) < attempt.limit()
                && !floor.replay.fitsUnbroken(step, hours.nextOpen(closes), attempt.preparing())
                && whyNotUnbroken(hours.nextOpen(closes), attempt.preparing()) == cause) {
            closes = hours.nextClose(closes);
        }
        Leg.add(legs, cause, attempt.start(), Math.min(closes, attempt.limit()));
    }

    private Cause.Plain whyNotUnbroken(long start, long preparing) {
        long closes = floor.hours(step, false).nextClose(start);
        boolean longEnough = closes >= start + preparing + timed.work()
                && (preparing == 0 || floor.hours(step, true).nextClose(start) >= start + preparing);
        return longEnough || timed.lastArrival() >= closes ? Cause.Plain.LATE_BATCHES : Cause.Plain.SHORT_STRETCH;
    }
}
