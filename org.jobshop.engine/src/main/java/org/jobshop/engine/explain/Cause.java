package org.jobshop.engine.explain;

import java.util.List;
import org.jobshop.engine.model.Placement;

/** What a span of a chain went on. */
public sealed interface Cause {
    enum Plain implements Cause {
        RELEASE,
        PIN,
        /** What was left of the open stretch was too short for an unbroken step. */
        SHORT_STRETCH,
        /** The batches of a predecessor came too late for an unbroken step to end within the open stretch. */
        LATE_BATCHES,
        /** The step could have started, and nothing else took its place. */
        UNFORCED,
        /** The step could have started, but the buffer keeps it from being early. */
        BUFFER,
        /** The machine is set up, and the lot has yet to come. */
        SET_UP_AHEAD,
        SETUP,
        WORK,
        /** The spec states as a fact that the step ran at these times. */
        RECORDED,
        /** The step's own {@code wait}. */
        WAIT
    }

    record Changeover(String fromFamily) implements Cause {}

    record Closed(Holder holder, Closure closure) implements Cause {}

    /**
     * Other steps held the machine, or too much of the resource or of the people with the skill.
     *
     * @param first the first few of them
     * @param steps how many there were
     * @param closed the ticks of the span that lay outside the holder's calendar
     * @param down the ticks within its calendar for which it was down
     * @param idle the ticks for which it was open and free between two of them
     * @param teardown the open ticks that went on their teardowns
     * @param blocked the open ticks for which their finished lots stood on the machine
     */
    record Queue(
            Holder holder,
            List<Placement> first,
            int steps,
            long closed,
            long down,
            long idle,
            long teardown,
            long blocked)
            implements Cause {
        public Queue {
            first = List.copyOf(first);
        }
    }

    /**
     * The machine or resource was free, but the schedule gives it to {@code next} first.
     *
     * @param tooShort whether the step is known not to fit in before that
     */
    record Gap(Holder holder, Placement next, boolean nextIsPinned, boolean tooShort) implements Cause {}

    /** People with the skill were at work, but none was free for the step. */
    record Unstaffed(Holder skill) implements Cause {}

    /** The step has a release of its own. */
    record StepRelease(Placement step) implements Cause {}

    /**
     * Too little of a material was in stock until a delivery.
     *
     * @param contested whether other steps have taken what would have been enough
     */
    record Delivery(int material, boolean contested) implements Cause {}

    /** The oven was free, but {@code awaited}, which shares the load, was not ready. */
    record Load(Placement awaited) implements Cause {}

    /** Had the step started, {@code next} would have come later after it than its {@code within} allows. */
    record Within(Placement next) implements Cause {}

    /** The lot is at a supplier. */
    record Outside(Holder supplier) implements Cause {}

    /** A lot that must come first, and into which the chain is not followed. */
    record EarlierLot(int lot) implements Cause {}

    /** Work with too many pauses to list; {@code paused} is their sum. */
    record LongRun(long paused) implements Cause {}
}
