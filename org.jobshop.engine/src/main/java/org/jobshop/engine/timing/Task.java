package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * One step of one lot on one route. Its times stand in <em>slots</em> of one flat array: first its end, then the arrival
 * of each of its batches at its successors.
 */
public final class Task {
    /** In place of a family, a task, a slot or an option. */
    public static final int NONE = -1;

    public final int id;
    public final int lot;
    public final int route;
    public final int step;
    public final Operation operation;
    public final StepState state;
    public final int family;
    public final int endSlot;
    public final int lastSlot;
    public final boolean pinned;

    /** The latest of time 0, now, and the releases of its lot and its step. */
    public final long release;

    /** The release, or the pin if that is later. */
    public final long earliest;

    /** Elapsed ticks from its end, or a batch's, until a successor may go on. */
    public final long wait;

    /** The bits of the {@link TimingRules} that apply to it. */
    final int rules;

    /** The step that it is a share of: itself, unless it is one of a split step's further shares. */
    public final int lead;

    /** What the whole step works. */
    public final BigDecimal pieces;

    /** Its uses of counted resources, on any of its machines. */
    final List<Operation.Use> counted;

    /** For each of those, the resource, and whether only for the setup. */
    public final int[] resources;

    public final boolean[] setupOnly;

    /** Whether it needs people by name on any of its machines. */
    public final boolean staffed;

    /** Which step of which lot it is, and what follows from that. */
    record Origin(int id, int lot, int route, int step, int lead, int family, BigDecimal pieces) {
        static final Origin NOWHERE = new Origin(0, 0, 0, 0, 0, NONE, BigDecimal.ONE);
    }

    /** Its uses on all its machines, of counted resources and of skills. */
    record Uses(List<Operation.Use> counted, boolean staffed) {
        static final Uses NOTHING = new Uses(List.of(), false);

        static Uses of(Shop shop, Operation operation) {
            Map<Boolean, List<Operation.Use>> byCount = operation.alternatives().stream()
                    .flatMap(choice -> shop.usesOn(operation, choice.machine()).stream())
                    .distinct()
                    .collect(Collectors.partitioningBy(
                            use -> shop.skilledIn(use.resource()).isEmpty()));
            return new Uses(
                    byCount.getOrDefault(true, List.of()),
                    !byCount.getOrDefault(false, List.of()).isEmpty());
        }
    }

    Task(Origin at, Operation operation, Uses uses, StepState state, long release, int slot, int batches) {
        lead = at.lead();
        pieces = at.pieces();
        counted = uses.counted();
        staffed = uses.staffed();
        id = at.id();
        lot = at.lot();
        route = at.route();
        step = at.step();
        this.operation = operation;
        this.state = state;
        family = at.family();
        this.release = release;
        endSlot = slot;
        lastSlot = slot + batches;
        pinned = state instanceof StepState.Pinned;
        earliest = pinned ? Math.max(release, pin()) : release;
        wait = operation.waitAfter();
        resources = new int[counted.size()];
        setupOnly = new boolean[resources.length];
        for (int use = 0; use < resources.length; use++) {
            resources[use] = counted.get(use).resource();
            setupOnly[use] = counted.get(use).setupOnly();
        }
        rules = TimingRules.of(this);
    }

    /** A further share of a split step. It has no pieces unless a {@link Wish} gives it some. */
    public boolean isShare() {
        return lead != id;
    }

    /**
     * Its place in the order of starts. Tasks that take no time come first, and last of them one that goes on to hold its
     * machine. An instant has four keys, and the last is left for tasks that follow their load's leader.
     */
    public long key(long start, boolean takesTime) {
        boolean holds = operation.handling().blocks() || operation.teardown() > 0;
        return 4 * Math.min(start, OpenHours.NEVER) + (takesTime ? 2 : holds ? 1 : 0);
    }

    /** False for a step that was done on one of several machines, and nobody said which. */
    public boolean isOnKnownMachine() {
        return !(state instanceof StepState.Done done) || done.machineKnown();
    }

    /** When it gives back one of its resources, if its setup and its work end then. */
    public long letsGo(int use, long setupEnd, long end) {
        return setupOnly[use] ? setupEnd : end;
    }

    public int batches() {
        return lastSlot - endSlot;
    }

    /** Whether the machine has the task's family afterwards. Otherwise it keeps the one that it had. */
    public boolean setsFamily(Mode option) {
        return family != NONE && !option.instant();
    }

    /** The fixed start of a pinned task. */
    public long pin() {
        return ((StepState.Pinned) state).start();
    }
}
