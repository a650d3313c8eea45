package org.jobshop.engine.mix.packing;

import org.jobshop.engine.model.Unit;
import org.jobshop.engine.timing.Holds;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Times a step in one gap, as early or as late as its claims allow. It leaves the answer in its timer. */
final class Fit {
    final StepTimer timer;

    private final Holds[] holds;
    private final long[] noBatches = new long[0];

    Fit(Timetable table) {
        timer = StepTimer.withoutResources(table.model);
        holds = table.holds;
    }

    /** It may start when the gap {@code opens}, must end when it is {@code due}, and free the machine when it {@code closes}. */
    boolean earliest(Task task, Option option, long changeover, long opens, long due, long closes) {
        for (long from = opens; fitsFrom(task, option, changeover, from, due, closes); ) {
            from = timer.start;
            for (Option.Claim claim : option.claims()) {
                long lacking = firstShort(claim);
                if (lacking < OpenHours.NEVER) {
                    from = Math.max(from, holds[claim.supply()].nextFree(lacking, claim.amount()));
                }
            }
            if (from == timer.start) {
                return true;
            }
        }
        return false;
    }

    boolean latest(Task task, Option option, long changeover, long opens, long due, long closes) {
        Mode mode = option.mode();
        long teardown = task.operation.teardown();
        long end = teardown == 0 || closes >= OpenHours.NEVER
                ? closes
                : mode.machineHours().before(closes, teardown);
        long setupEnd = mode.workHours().before(Math.min(due, end), mode.work());
        for (long tried = OpenHours.NEVER; ; ) {
            long start = mode.setupHours().before(setupEnd, changeover + mode.setup());
            if (start < opens || start >= tried) {
                return false;
            }
            tried = start;
            long sooner = fitsFrom(task, option, changeover, start, due, closes)
                    ? beforeShortage(option)
                    : beforeClosing(mode, start);
            if (sooner == OpenHours.NEVER) {
                return true;
            }
            setupEnd = Math.min(setupEnd, sooner);
        }
    }

    /** The next end of the setup to try for a step that closed hours put off: an unbroken one, or one in open days. */
    private static long beforeClosing(Mode mode, long start) {
        return mode.station().days() != null
                ? Math.min(mode.machineHours().before(start, 1), start - Unit.HOURS.ticks())
                : mode.workHours()
                        .before(Math.min(OpenHours.NEVER - 1, mode.workHours().nextClose(start)), mode.work());
    }

    /** The same for the step in the timer if it lacks something; NEVER if it lacks nothing. */
    private long beforeShortage(Option option) {
        long setupEnd = OpenHours.NEVER;
        for (Option.Claim claim : option.claims()) {
            long lacking = firstShort(claim);
            if (lacking < OpenHours.NEVER) {
                // It must let go before the whole shortage, which may be thousands of times as long as the step.
                long since = Math.max(0, holds[claim.supply()].shortSince(lacking, claim.amount()));
                // No earlier start finds more material, so that ends the search.
                long work = claim.term() == Option.Term.STEP ? option.mode().work() : 0;
                setupEnd = Math.min(
                        setupEnd,
                        claim.term() == Option.Term.FOR_GOOD
                                ? OpenHours.NEVER - 1
                                : option.mode().workHours().before(since, work));
            }
        }
        return setupEnd;
    }

    private boolean fitsFrom(Task task, Option option, long changeover, long from, long due, long closes) {
        timer.fit(task, option.mode(), from, changeover, noBatches);
        return timer.end <= due && timer.machineFree <= closes;
    }

    /** When the step in the timer first lacks what it claims; NEVER if it has it throughout. */
    private long firstShort(Option.Claim claim) {
        long until = claim.until(timer.setupEnd, timer.end);
        long lacking = holds[claim.supply()].firstShort(timer.start, until, claim.amount());
        return lacking < until ? lacking : OpenHours.NEVER;
    }
}
