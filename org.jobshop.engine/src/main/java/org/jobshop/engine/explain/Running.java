package org.jobshop.engine.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Accounts for a span in which a step holds its machine and does not stand still for batches. */
final class Running {
    private static final long LONGEST_LISTED = Duration.ofDays(56).toMillis();

    private final Floor floor;
    private final Placement step;
    private final long to;
    private final List<Leg> legs = new ArrayList<>();
    private long tick;

    private Running(Floor floor, Placement step, long from, long to) {
        this.floor = floor;
        this.step = step;
        this.to = to;
        tick = from;
    }

    static List<Leg> of(Floor floor, Placement step, long from, long to) {
        Running running = new Running(floor, step, from, to);
        TimedStep timed = floor.replay.step(step);
        if (timed.state() instanceof StepState.Done) {
            Leg.add(running.legs, Cause.Plain.RECORDED, from, to);
            return running.legs;
        }
        if (floor.isOutside(step)) {
            Leg.add(running.legs, new Cause.Outside(Holder.machine(step.machine())), from, to);
            return running.legs;
        }
        if (timed.changeover() > 0) {
            long changed = floor.hours(step, true).after(step.start(), timed.changeover());
            running.phase(new Cause.Changeover(timed.familyBefore().orElseThrow()), true, changed);
        }
        running.phase(Cause.Plain.SETUP, true, timed.setupEnd());
        running.phase(Cause.Plain.SET_UP_AHEAD, false, floor.replay.takenUp(step));
        running.phase(Cause.Plain.WORK, false, to);
        return running.legs;
    }

    private void phase(Cause cause, boolean settingUp, long phaseEnd) {
        long end = Math.min(phaseEnd, to);
        OpenHours hours = floor.hours(step, settingUp);
        if (end - tick > LONGEST_LISTED && hours.nextOpen(hours.nextClose(hours.nextClose(tick))) < end) {
            Leg.add(legs, new Cause.LongRun(end - tick - hours.between(tick, end)), tick, end);
            tick = end;
        }
        while (tick < end) {
            long opens = Math.min(end, hours.nextOpen(tick));
            pause(floor.needs(step, settingUp), opens);
            tick = Math.min(end, hours.nextClose(opens));
            Leg.add(legs, cause, opens, tick);
        }
    }

    /** Where all that it needs is open, it has no people. */
    private void pause(List<Need> needs, long end) {
        while (tick < end) {
            long opens = tick;
            long closes = end;
            for (Need need : needs) {
                opens = Math.max(opens, floor.closedTimes.actual(need).nextOpen(tick));
                closes = Math.min(closes, floor.closedTimes.actual(need).nextClose(tick));
            }
            if (opens > tick) {
                floor.closedTimes.tell(needs, tick, Math.min(opens, end), legs);
            } else {
                Leg.add(legs, new Cause.Unstaffed(scarcest(needs)), tick, closes);
            }
            tick = opens > tick ? Math.min(opens, end) : closes;
        }
    }

    private Holder scarcest(List<Need> needs) {
        return needs.stream()
                .filter(need -> need.holder().isSkillIn(floor.shop))
                .max(Comparator.comparing(need -> floor.occupancy(need).isFull(tick)))
                .orElseThrow()
                .holder();
    }
}
