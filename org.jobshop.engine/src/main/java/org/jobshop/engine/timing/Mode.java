package org.jobshop.engine.timing;

import java.util.Comparator;
import java.util.List;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.timing.calendar.OpenDays;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;
import org.jobshop.engine.timing.calendar.WorkingTime;
import org.jspecify.annotations.Nullable;

/**
 * A task on one of its machines.
 *
 * @param work in ticks; for a started task, what is left
 * @param instant whether there is neither setup nor work, so that families do not matter
 * @param gates the slots whose times must have passed before it starts, in rising order
 * @param flow null when the lot is worked in one go
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
public record Mode(
        int machine,
        long setup,
        long work,
        boolean instant,
        OpenHours machineHours,
        OpenHours setupHours,
        OpenHours workHours,
        int[] gates,
        @Nullable TransferBatches flow,
        Station station) {

    /** Takes no time, on a machine that never closes. */
    public static final Mode NOTHING = new Mode(
            0, 0, 0, true, OpenHours.ALWAYS, OpenHours.ALWAYS, OpenHours.ALWAYS, new int[0], null, Station.BARE);

    /** The greatest of a load's modes times it. */
    public static final Comparator<Mode> LONGER =
            Comparator.comparingLong(Mode::ticks).thenComparingLong(Mode::setup);

    /** When its task could start as far as its lot, its pin and these times of its predecessors go. */
    public long arrival(Task task, long[] times) {
        long arrival = task.earliest;
        for (int slot : gates) {
            arrival = Math.max(arrival, times[slot]);
        }
        return arrival;
    }

    /** For a step that waits for nothing. */
    public static Mode alone(Operation operation, int machine, long setup, long work, ShopHours hours) {
        return of(
                operation,
                machine,
                setup,
                work,
                hours,
                Station.of(operation, machine, List.of(), hours, new CallOrder(hours.shop())));
    }

    static Mode of(Operation operation, int machine, long setup, long work, ShopHours hours, Station station) {
        // Open days run on through the nights.
        boolean inDays = station.days() != null;
        return new Mode(
                machine,
                setup,
                work,
                setup + work == 0,
                hours.machine(machine),
                inDays ? OpenHours.ALWAYS : hours.forSetup(operation, machine),
                inDays ? OpenHours.ALWAYS : hours.forWork(operation, machine),
                new int[0],
                null,
                station);
    }

    Mode fed(boolean takesNoTime, int[] byGates, @Nullable TransferBatches batches) {
        return new Mode(
                machine, setup, work, takesNoTime, machineHours, setupHours, workHours, byGates, batches, station);
    }

    Mode during(OpenHours forSetup, OpenHours forWork) {
        return new Mode(machine, setup, work, instant, machineHours, forSetup, forWork, gates, flow, station);
    }

    Mode at(Station other) {
        return new Mode(machine, setup, work, instant, machineHours, setupHours, workHours, gates, flow, other);
    }

    /** For a step that holds nothing of its own, as in a load that another leads. */
    Mode bare() {
        return new Mode(machine, setup, work, instant, machineHours, setupHours, workHours, gates, null, Station.BARE);
    }

    /** The same with other times. Every batch takes its share of the work. */
    public Mode taking(long otherSetup, long otherWork) {
        TransferBatches otherFlow = flow == null || otherWork == work ? flow : flow.stretched(work, otherWork);
        return new Mode(
                machine,
                otherSetup,
                otherWork,
                instant,
                machineHours,
                setupHours,
                workHours,
                gates,
                otherFlow,
                station);
    }

    /** The same with other work, for a lot that comes and leaves whole. */
    public Mode inOneGo(long otherWork) {
        return new Mode(machine, setup, otherWork, instant, machineHours, setupHours, workHours, gates, null, station);
    }

    /** What its work counts in. */
    WorkingTime workingTime() {
        OpenDays days = station.days();
        return days == null ? workHours : days;
    }

    /** Setup and work. */
    public long ticks() {
        return setup + work;
    }
}
