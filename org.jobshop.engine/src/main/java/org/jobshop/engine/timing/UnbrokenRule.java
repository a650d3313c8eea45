package org.jobshop.engine.timing;

/** An unbroken step never pauses for closed time. */
final class UnbrokenRule implements TimingRule {
    static boolean appliesTo(Task task) {
        return task.operation.unbroken() && !task.state.begun();
    }

    @Override
    public long nextStart(Task task, Mode mode, StepTimer timed) {
        return nextStart(mode, timed.start, timed.setupEnd, timed.end);
    }

    /** Its start, unless the hours close between these times. */
    static long nextStart(Mode mode, long start, long setupEnd, long end) {
        if (setupEnd > start && mode.setupHours().nextClose(start) < setupEnd) {
            return mode.setupHours().nextClose(start);
        }
        long close = mode.workHours().nextClose(mode.instant() ? start - 1 : start);
        return close < end ? close + 1 : start;
    }

    @Override
    public boolean recurs() {
        return true;
    }
}
