package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** How far the tasks of a booked plan can give way. The figures are estimates, and may be some trials old. */
final class Leeway {
    private static final long UNKNOWN = -1;

    // What displacing a task costs takes long to find, so it is kept for this many loads.
    private static final int RENEWAL = 10;
    // So many tasks before a lifted one learn of its place.
    private static final int MOST_LOOSENED = 6;

    /** By task: the start after which it makes some lot late, or a late one later, if all keep their turns on machines and resources. */
    final long[] latestStarts;

    /** By task: the least elapsed time from its end to its lot's, and how many steps lie between. */
    final double[] tails;

    final int[] stepsAfter;

    private final BookedPlan table;
    private final TaskModel model;
    private final Lanes lanes;
    private final long[] dues;
    private final Drift drift;
    private final Holders holders;
    // By task: what displacing it costs its lot, and how many steps that moves.
    private final double[] refuges;
    private final int[] refugeMoves;

    private int loads;
    // The latest starts between trials, and the tasks whose own a trial has changed.
    private final long[] settled;

    private final BitSet loosened = new BitSet();
    // By node: until when the last trial has needed room behind it, and what that has cost.
    private final long[] triedUntil;
    private final double[] triedCosts;

    Leeway(BookedPlan table, Outlook outlook, long[] dues, Drift drift, Holders holders) {
        this.drift = drift;
        this.holders = holders;
        this.table = table;
        this.dues = dues.clone();
        model = table.model;
        lanes = table.lanes;
        latestStarts = new long[lanes.next.length];
        Arrays.fill(latestStarts, NEVER);
        settled = latestStarts.clone();

        refuges = new double[latestStarts.length];
        Arrays.fill(refuges, UNKNOWN);
        refugeMoves = new int[refuges.length];
        triedUntil = new long[latestStarts.length];
        triedCosts = new double[latestStarts.length];
        tails = new double[refuges.length];
        stepsAfter = new int[refuges.length];
        for (int rank = model.open.length - 1; rank >= 0; rank--) {
            Task task = model.tasks[model.open[rank]];
            for (int next : model.successors.of(task.id)) {
                if (model.tasks[next].lot == task.lot) {
                    tails[task.id] = Math.max(tails[task.id], outlook.span(next) + tails[next]);
                    stepsAfter[task.id] = Math.max(stepsAfter[task.id], 1 + stepsAfter[next]);
                }
            }
            tails[task.id] += (double) task.wait;
        }
    }

    /** For the sequence that the plan has just loaded. */
    void load(Sequence sequence) {
        for (int node = loads++ % RENEWAL; node < refuges.length; node += RENEWAL) {
            refuges[node] = UNKNOWN;
            triedCosts[node] = 0;
        }
        int[] byStart = IntStream.of(sequence.order)
                .limit(sequence.size)
                .boxed()
                .sorted(Comparator.comparingLong(task -> lanes.from[task]))
                .mapToInt(Integer::intValue)
                .toArray();
        holders.load(byStart);
        for (int position = byStart.length - 1; position >= 0; position--) {
            renew(byStart[position]);
        }
        System.arraycopy(latestStarts, 0, settled, 0, settled.length);
    }

    /** Puts the tasks from a position on off as far as that makes no lot late, or later. Their slack then lies before them, as holes. */
    void open(Sequence sequence, int from) {
        long last = IntStream.range(0, dues.length)
                .mapToLong(table::completion)
                .max()
                .orElse(0);
        for (int position = sequence.size - 1; position >= from; position--) {
            Task task = model.tasks[sequence.order[position]];
            Mode mode = table.mode(task.id);
            long end = Math.min(last, latestEnd(task, lanes.from));
            if (!mode.station().outside() && !lanes.isHead(lanes.next[task.id])) {
                end = Math.min(
                        end, mode.machineHours().before(lanes.from[lanes.next[task.id]], task.operation.teardown()));
            }
            if (end > table.end(task.id) && !task.pinned && mode.flow() == null) {
                table.putOff(task, end);
            }
        }
        lanes.keep();
    }

    /** For a task that has been lifted from behind a node: those before it may slip into its place, for this trial. */
    void lifted(int task, int behind) {
        loosenBefore(task, behind, MOST_LOOSENED);
    }

    private void loosenBefore(int task, int behind, int reach) {
        loosen(behind, reach);
        for (int resource : model.tasks[task].resources) {
            loosen(holders.forerunner(task, resource), reach);
        }
    }

    private void loosen(int node, int reach) {
        if (reach > 0 && node != Task.NONE && !lanes.isHead(node) && table.isOn(node)) {
            table.work += 6;
            long was = latestStarts[node];
            renew(node);
            latestStarts[node] = Math.max(was, latestStarts[node]);
            if (latestStarts[node] > was) {
                loosened.set(node);
                loosenBefore(node, lanes.previous[node], reach - 1);
            }
        }
    }

    void endTrial() {
        loosened.stream().forEach(task -> latestStarts[task] = settled[task]);
        loosened.clear();
    }

    /** For a task that has been booked anew, once the trial has ended. */
    void rebooked(Task task) {
        refuges[task.id] = UNKNOWN;
        // Who takes over from it is not known before the next load.
        renew(
                task,
                use -> task.setupOnly[use] ? NEVER : table.firstShort(task.resources[use], table.end(task.id), NEVER));
        settled[task.id] = latestStarts[task.id];
    }

    private void renew(int task) {
        renew(model.tasks[task], use -> {
            int heir = holders.heir(task, model.tasks[task].resources[use]);
            return heir == Task.NONE ? NEVER : latestStarts[heir];
        });
    }

    /** @param neededAt by use: when its unit must be free again */
    private void renew(Task task, IntToLongFunction neededAt) {
        int id = task.id;
        Mode mode = table.mode(id);
        long end = mode.station().outside()
                ? latestEnd(task)
                : Math.min(latestEnd(task), latestStarts[lanes.next[id]] - (lanes.until[id] - table.end(id)));
        long start = end >= NEVER / 2 ? NEVER : table.latestStart(id, end);
        for (int use = 0; use < task.resources.length; use++) {
            long needed = neededAt.applyAsLong(use);
            boolean free = needed >= NEVER / 2 || table.letsGo(id, use) == lanes.from[id];
            start = free ? start : Math.min(start, table.latestStart(id, use, needed));
        }
        latestStarts[id] = task.pinned ? lanes.from[id] : Math.max(lanes.from[id], start);
    }

    /** As far as the task's own lot goes, and those that wait for it. */
    long latestEnd(Task task) {
        return latestEnd(task, latestStarts);
    }

    private long latestEnd(Task task, long[] starts) {
        long latest = model.isExit(task.id) ? dues[task.lot] - task.wait : NEVER;
        for (int arc = model.successors.begin(task.id); arc < model.successors.end(task.id); arc++) {
            int next = model.successors.at(arc);
            latest = table.isOn(next) ? Math.min(latest, starts[next] - task.wait) : latest;
        }
        return Math.max(latest, table.end(task.id));
    }

    /** What it costs if a task, and as many of its lot's later steps as need to, go where they are in nobody's way. */
    double ofDisplacing(int id, Guide guide) {
        if (refuges[id] == UNKNOWN) {
            Task task = model.tasks[id];
            long end = refuge(task, 0);
            int moves = drift.isAtHome(id) ? 1 : 0;
            for (int next = nextInLot(task); next != Task.NONE && end > latestEnd(task); next = nextInLot(task)) {
                long arrival = Math.min(NEVER, end + task.wait);
                task = model.tasks[next];
                end = refuge(task, arrival);
                moves += drift.isAtHome(next) ? 1 : 0;
            }
            long completion = table.completion(task.lot);
            long later = model.isExit(task.id) ? Math.max(completion, end + task.wait) : completion;
            refuges[id] = end >= NEVER
                    ? Double.POSITIVE_INFINITY
                    : guide.cost(task.lot, later) - guide.cost(task.lot, completion);
            refugeMoves[id] = moves;
        }
        return refuges[id] + guide.movePrice * refugeMoves[id];
    }

    /** Notes what it has cost to make room behind a node until then. */
    void learn(int behind, long until, double cost) {
        triedUntil[behind] = until;
        triedCosts[behind] = cost;
    }

    /** What the last trial that needed no more room behind a node has paid for it, or else 0. */
    double learnt(int behind, long until) {
        return until >= triedUntil[behind] ? triedCosts[behind] : 0;
    }

    private int nextInLot(Task task) {
        for (int arc = model.successors.begin(task.id); arc < model.successors.end(task.id); arc++) {
            int next = model.successors.at(arc);
            if (table.isOn(next) && model.tasks[next].lot == task.lot) {
                return next;
            }
        }
        return Task.NONE;
    }

    /** When a task would end in the first other place where it is in nobody's way. */
    private long refuge(Task task, long notBefore) {
        long soonest = NEVER;
        for (Mode mode : model.options[task.id]) {
            soonest = refuge(task, mode, Math.max(notBefore, table.arrival(task, mode)), soonest);
        }
        return soonest;
    }

    private long refuge(Task task, Mode mode, long arrival, long soonest) {
        if (mode.station().outside()) {
            return Math.min(soonest, mode.workHours().after(arrival, mode.work()));
        }
        int node = lanes.lastBefore(mode.machine(), arrival);
        while (Math.max(arrival, lanes.until[node]) + mode.ticks() < soonest) {
            table.work++;
            int next = lanes.next[node];
            long from = Math.max(arrival, lanes.until[node]);
            // The room beside its own place goes to whoever displaces it.
            if (next != task.id
                    && node != task.id
                    && from + mode.ticks() <= latestStarts[next]
                    && mode.workHours().after(from, mode.ticks()) <= latestStarts[next]) {
                table.work += 10;
                StepTimer times = table.aside(task, mode, from, node);
                if (times.machineFree + Math.max(0, table.longerChangeover(task, mode, next)) <= latestStarts[next]) {
                    return Math.min(soonest, times.end);
                }
            }
            if (lanes.isHead(next)) {
                break;
            }
            node = next;
        }
        return soonest;
    }
}
