package org.jobshop.engine.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.TimedStep;
import org.jspecify.annotations.Nullable;

/** Searches back from the makespan through all that held each step up, for the run that begins earliest. */
final class CriticalChain {
    private record Freed(Need need, long tick) {}

    /** A step, as far as its follower on the way to the makespan depends on it. */
    private record Link(Placement step, long upTo, @Nullable Link follower) {}

    private final Floor floor;
    private final Arrivals arrivals;
    private final Function<Placement, List<Leg>> waits;
    private final Set<Placement> seen = new HashSet<>();
    private final Set<Freed> seenFreed = new HashSet<>();
    private final Deque<Link> open = new ArrayDeque<>();

    CriticalChain(Floor floor, Arrivals arrivals, Function<Placement, List<Leg>> waits) {
        this.floor = floor;
        this.arrivals = arrivals;
        this.waits = waits;
    }

    List<Placement> walkBackFrom(long makespan) {
        for (int lot = 0; lot < floor.shop.lots().size(); lot++) {
            visitArriving(arrivals.completing(lot), makespan, null);
        }
        Link first = open.peek();
        while (first != null && !open.isEmpty()) {
            Link link = open.remove();
            visitCausesOf(link);
            if (link.step().start() < first.step().start() || feeds(link, first)) {
                first = link;
            }
        }
        List<Placement> chain = new ArrayList<>();
        for (Link link = first; link != null; link = link.follower()) {
            chain.add(link.step());
        }
        return List.copyOf(chain);
    }

    /** A feeder that only its started successor tells of has the same start, and still comes before it. */
    private static boolean feeds(Link link, Link first) {
        Link follower = link.follower();
        return follower != null
                && follower.step().equals(first.step())
                && link.upTo() > first.step().start();
    }

    private void visitCausesOf(Link link) {
        Placement step = link.step();
        Optional<Handover> batch = arrivals.lastAwaited(step, link.upTo());
        TimedStep timed = floor.replay.step(step);
        if (batch.isPresent()) {
            visit(batch.get().from(), batch.get().left(), link);
        } else if (timed.state() instanceof StepState.Open) {
            long free = freeFrom(step);
            long takenUp = floor.replay.takenUp(step);
            // A lot that comes during its setup holds up no work, but may leave another machine blocked.
            boolean awaited = takenUp > step.start() && takenUp >= Math.min(timed.setupEnd(), link.upTo());
            for (Placement member : floor.replay.loadOf(step)) {
                visitArriving(arrivals.latestFor(member), free, link);
                visitArriving(awaited ? arrivals.latestFor(member) : List.of(), takenUp, link);
            }
            floor.needs(step, timed.setupEnd() > step.start()).forEach(need -> visitHolders(need, free, link));
        }
    }

    private void visitHolders(Need need, long free, Link link) {
        Occupancy occupancy = floor.occupancy(need);
        boolean isMachine = need.holder().isMachine();
        boolean wasTaken = isMachine || (link.step().duration() > 0 && occupancy.isFull(free - 1));
        if (wasTaken && seenFreed.add(new Freed(need, free))) {
            for (Occupancy.Hold hold : occupancy.endingAt(free)) {
                Placement holder = hold.step();
                long left = floor.replay.blockedUntil(holder);
                if (isMachine && left > holder.end()) {
                    // It is the step that takes a blocking lot away which frees the machine.
                    arrivals.successorsOf(holder).stream()
                            .filter(next -> floor.replay.takenUp(next) == left)
                            .forEach(next -> visit(next, left, link));
                } else {
                    visit(holder, Math.min(free, holder.end()), link);
                }
            }
        }
    }

    /** The instant from which only open hours kept a step from starting. */
    private long freeFrom(Placement step) {
        List<Leg> legs = waits.apply(step);
        long free = step.start();
        for (int index = legs.size() - 1; index >= 0; index--) {
            Cause cause = legs.get(index).cause();
            if (!(cause instanceof Cause.Closed || cause == Cause.Plain.SHORT_STRETCH)) {
                break;
            }
            free = legs.get(index).from();
        }
        return free;
    }

    private void visitArriving(List<Handover> handovers, long tick, @Nullable Link follower) {
        for (Handover handover : handovers) {
            if (handover.arrived() == tick) {
                visit(handover.from(), handover.left(), follower);
            }
        }
    }

    private void visit(Placement step, long upTo, @Nullable Link follower) {
        // A step without times has no bar to outline, so it stands in the run only if nothing follows it.
        boolean untimed = floor.replay.step(step).state() instanceof StepState.Finished;
        if ((follower == null || !untimed) && seen.add(step)) {
            open.add(new Link(step, upTo, follower));
        }
    }
}
