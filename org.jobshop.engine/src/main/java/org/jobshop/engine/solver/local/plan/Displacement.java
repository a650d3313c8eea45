package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jobshop.engine.solver.classic.Outlook;
import org.jobshop.engine.solver.local.plan.Ways.Way;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.solver.search.Priorities;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Sequence;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.graph.NodeHeap;
import org.jspecify.annotations.Nullable;

/**
 * Books one lot after another anew in a booked plan. Its steps may take the places of others, which slip if they have the
 * leeway, and otherwise look for places of their own. In a full shop a step that is merely put in between would delay
 * all behind it.
 */
public final class Displacement {
    // A trial is given up if it books more tasks, or if more of them look for new places to make room for one.
    private static final int MOST_BOOKED = 250;

    private static final int MOST_SEARCHES = 20;
    // In mean spans of a task: what a planned trial must promise, and by how much a later choice may miss its share.
    private static final double LEAST_GAIN = 0.05;
    private static final double LENIENCE = 1;
    // A trial that is given up has not paid all yet.
    private static final double UNPAID = 1.5;
    // The share of a spell in which a bold trial may pass. The rest must make up for it.
    private static final double BOLD_UNTIL = 0.4;
    // The share of the opened plans that are opened from their first task on.
    private static final double WHOLLY_OPEN = 0.3;
    // Planned trials alone soon find nothing new. This share takes one step at a time, and keeps the plan stirring.
    private static final double HASTY = 0.2;
    private static final double PLANNED_NOISE = 0.8;
    // The ranges from which each trial draws the settings of its placing.
    private static final double LEAST_LEAD = 0.4;
    private static final double MOST_LEAD = 1.5;
    private static final double LEAST_REGARD = 0.4;
    // The odds that a lot is drawn are the root of its lateness in mean spans, and this much more if it is new or has
    // moved.
    private static final double STRANGER_ODDS = 1;
    // A lot that the change has made later counts so many times. The others have had their turn in the kept plan.
    private static final double HURT_ODDS = 4;

    private final TaskModel model;
    /** By lot: its due date or its deadline, whichever is sooner. */
    private final long[] dues;

    private final double span;
    private final BookedPlan table;
    private final Lanes lanes;
    private final Leeway leeway;
    private final Rents rents;
    private final Drift drift;
    private final Hindrance hindrance;
    private final Placing placing;
    private final long[] completions;
    private final LotCosts costs;
    private final NodeHeap cancelled = new NodeHeap();

    /** By lot: its open tasks on any route, each after its predecessors. */
    private final int[][] tasksOf;

    /** By lot, summed up. */
    private final double[] odds;

    private final int[] rebooked = new int[MOST_BOOKED];
    private int rebookedCount;
    private int searches;
    private double boldness;
    private double change;

    /** The goal has a leash. */
    public Displacement(TaskModel model, Goal goal, Outlook outlook) {
        this.model = model;

        span = outlook.meanSpan;
        dues = IntStream.range(0, model.lots())
                .mapToLong(lot -> Math.min(goal.dues[lot], goal.deadlines[lot]))
                .toArray();
        table = new BookedPlan(model);
        lanes = table.lanes;
        drift = new Drift(goal.leash.orElseThrow(), lanes);
        Holders holders = new Holders(table);
        leeway = new Leeway(table, outlook, dues, drift, holders);
        rents = new Rents(table);
        hindrance = new Hindrance(table, leeway, holders);
        placing = new Placing(table, leeway, hindrance, rents, drift, span);
        completions = new long[model.lots()];
        costs = new LotCosts(goal, completions);
        odds = new double[model.lots()];
        tasksOf = new int[model.lots()][0];
        for (int task : model.open) {
            int lot = model.tasks[task].lot;
            tasksOf[lot] = Arrays.copyOf(tasksOf[lot], tasksOf[lot].length + 1);
            tasksOf[lot][tasksOf[lot].length - 1] = task;
        }
    }

    /**
     * A stretch of annealing.
     *
     * @param boldness how many times its own lot's gain one trial may lose in all. A lot that makes way often leaves room for
     *     several, of which the first alone would not pay.
     * @param opens whether the tasks are first put off as far as they can be, which gathers their slack into holes
     */
    public record Spell(Guide guide, long work, double temperature, double boldness, boolean opens) {}

    /** Anneals a schedule without faults. The result has holes, which laying it out closes. */
    public Priorities anneal(Sequence start, Spell spell, Dice dice) {
        Guide guide = spell.guide();
        table.load(start);
        Arrays.setAll(completions, table::completion);
        rents.load(start, guide, completions, dues);
        if (spell.opens()) {
            leeway.open(start, (int) (start.size * Math.max(0, dice.share() - WHOLLY_OPEN)));
            Arrays.setAll(completions, table::completion);
        }
        leeway.load(start);
        drift.load(start);
        costs.follow(guide);
        Arrays.setAll(odds, lot -> oddsOf(lot, spell));
        Arrays.parallelPrefix(odds, Double::sum);
        double sum = odds[odds.length - 1];
        boldness = spell.boldness();
        for (table.work = 0; table.work < spell.work() && sum > 0; table.work += 10) {
            boldness = table.work < BOLD_UNTIL * (double) spell.work() ? boldness : 0;
            int found = Arrays.binarySearch(odds, sum * dice.share());

            if (passes(found < 0 ? -found - 1 : found, spell.temperature() * dice.exponential(), guide, dice)) {
                keep();
            } else {
                undo();
            }
        }
        return table.priorities();
    }

    private double oddsOf(int lot, Spell spell) {
        Guide guide = spell.guide();
        double late = guide.cost(lot, completions[lot]) - guide.cost(lot, Math.min(completions[lot], dues[lot]));
        boolean stranger = IntStream.of(tasksOf[lot]).anyMatch(task -> table.isOn(task) && !drift.isAtHome(task));
        long promised = drift.leash.anchors().promised[lot];
        boolean hurt = promised == NEVER || (double) (completions[lot] - promised) > span;
        double ofLateness = Math.sqrt(late / span) * (hurt ? HURT_ODDS : 1);
        return tasksOf[lot].length == 0 ? 0 : ofLateness + (stranger && !spell.opens() ? STRANGER_ODDS : 0);
    }

    private boolean passes(int lot, double allowed, Guide guide, Dice dice) {
        change = 0;
        rebookedCount = 0;
        hindrance.beginTrial();
        int before = drift.count;
        int[] tasks = Arrays.stream(tasksOf[lot])
                .skip(dice.below(4) > 0 ? 0 : dice.below(tasksOf[lot].length))
                .filter(task -> table.isOn(task) && !model.tasks[task].pinned && drift.leash.lets(task))
                .toArray();
        boolean planned = dice.share() >= HASTY && isLine(tasks);
        placing.lead = planned ? 1 : LEAST_LEAD + (MOST_LEAD - LEAST_LEAD) * dice.share();
        placing.noise = planned ? PLANNED_NOISE : 1;
        hindrance.regard = planned ? 1 : StrictMath.pow(LEAST_REGARD, dice.share());
        hindrance.bold = boldness > 0;
        double now = guide.cost(lot, completions[lot]);
        boolean passes = leads(lot, tasks, planned, allowed, guide, dice)
                && change <= allowed + boldness * Math.max(0, now - guide.cost(lot, completions[lot]))
                && drift.count <= Math.max(before, drift.leash.most());
        boldness = passes && change > allowed ? 0 : boldness;
        return passes;
    }

    /** Whether each of these tasks waits for all of the one before it. */
    private boolean isLine(int[] tasks) {
        for (int index = 1; index < tasks.length; index++) {
            int task = tasks[index];
            int before = tasks[index - 1];
            if (model.tasks[before].batches() > 1
                    || IntStream.of(model.successors.of(before)).noneMatch(next -> next == task)) {
                return false;
            }
        }
        return true;
    }

    /** Books these tasks of a lot anew. If it is planned, each looks ahead to all the others. */
    private boolean leads(int lot, int[] tasks, boolean planned, double allowed, Guide guide, Dice dice) {
        double now = guide.cost(lot, completions[lot]);
        double asItIs = now;
        for (int task : tasks) {
            asItIs += rents.of(task) + (drift.hasMoved(task) ? guide.movePrice : 0);
        }
        IntStream.of(tasks).forEach(this::lift);
        double stake = boldness * (now - guide.cost(lot, Math.min(dues[lot], completions[lot])));
        Deque<Way> places = new ArrayDeque<>();
        for (int index = 0; index < tasks.length; index++) {
            Task task = model.tasks[tasks[index]];
            if (places.isEmpty()
                    || searches > 0
                    || hindrance.hasChosen(lanes.next[places.getFirst().behind()])) {
                double opening = planned ? -LEAST_GAIN * span : Double.POSITIVE_INFINITY;
                double budget = asItIs + (index == 0 ? opening : allowed + stake - change + LENIENCE * span);
                places = placing.choose(
                        Arrays.copyOfRange(tasks, index, planned ? tasks.length : index + 1),
                        true,
                        budget,
                        guide,
                        dice);
            }
            if (!takes(task, places.pollFirst(), true, guide)) {
                return false;
            }
            // The most that the lot can still gain.
            double hope = now - guide.cost(lot, table.end(task.id) + (long) (Placing.HOPE * leeway.tails[task.id]));
            double limit = allowed + (model.isExit(task.id) ? 0 : hope) + boldness * Math.max(0, hope);
            if (!makesRoom(task.id, limit, guide, dice)) {
                return false;
            }
        }
        return true;
    }

    /** Books the tasks anew that this one has cancelled, unless the trial's change would pass a limit. */
    private boolean makesRoom(int task, double limit, Guide guide, Dice dice) {
        int behind = lanes.previous[task];
        long until = lanes.until[task];
        double before = change;

        searches = 0;
        boolean booked = true;
        while (booked && !cancelled.isEmpty() && change <= limit) {
            booked = rebook(model.tasks[cancelled.poll()], limit, guide, dice);
        }
        if (change > before || !booked) {
            leeway.learn(
                    behind,
                    until,
                    booked ? (change - before) * (cancelled.isEmpty() ? 1 : UNPAID) : Math.max(change, limit) - before);
        }
        return booked && change <= limit;
    }

    private void lift(int task) {
        int behind = lanes.previous[task];
        int next = lanes.next[task];
        table.cancel(task);
        drift.lift(task);
        lanes.putAfter(task, Lanes.OFF);
        leeway.lifted(task, behind);
        check(next);
    }

    /** In its turn if that does no harm, and otherwise in the best place. */
    private boolean rebook(Task task, double limit, Guide guide, Dice dice) {
        int id = task.id;
        // One of the leading lot may have been cancelled before it was lifted.
        if (table.holds(id) || !table.isOn(id)) {
            return true;
        }
        int behind = lanes.previous[id];
        drift.lift(id);
        lanes.putAfter(id, Lanes.OFF);
        Mode mode = table.mode(id);
        slip(task, mode, behind, guide);
        if (table.timer.start <= Math.max(lanes.from[id], leeway.latestStarts[id]) || !drift.leash.lets(id)) {
            return put(task, table.options[id], behind, guide);
        }
        check(lanes.next[behind]);
        double budget = limit - change + rents.of(id) + guide.movePrice + LENIENCE * span;
        return !task.pinned
                && searches++ < MOST_SEARCHES
                && takes(
                        task,
                        placing.choose(new int[] {id}, false, budget, guide, dice)
                                .peekFirst(),
                        false,
                        guide);
    }

    private boolean takes(Task task, @Nullable Way place, boolean leads, Guide guide) {
        if (place == null) {
            return false;
        }
        hindrance.noteChosen(task.id);
        Mode mode = model.options[task.id][place.option()];
        long from = table.arrival(task, mode);
        if (place.ousts()) {
            from = Math.max(from, place.from());
            table.probe(task, mode, place.behind(), from);
            ousts(task, mode, place.behind(), leads, guide);
        }
        hindrance.time(task, mode, place.behind(), from);
        return put(task, place.option(), place.behind(), guide);
    }

    /** Has the timer time a task in its turn. Within its leeway it pushes on those that take over its resources. */
    private void slip(Task task, Mode mode, int behind, Guide guide) {
        long arrival = table.arrival(task, mode);
        long latest = leeway.latestStarts[task.id];
        hindrance.time(task, mode, behind, arrival);
        if (table.timer.start <= latest || Math.max(arrival, lanes.until[behind]) > latest) {
            return;
        }
        for (long from = arrival; from <= latest && from < NEVER; from = hindrance.handover) {
            table.probe(task, mode, behind, from);
            if (table.timer.start > latest) {
                break;
            }
            if (ousts(task, mode, behind, false, guide)) {
                hindrance.time(task, mode, behind, from);
                return;
            }
        }
        hindrance.time(task, mode, behind, arrival);
    }

    /** Cancels those whose resources a task needs at the timer's times, if all of them can give way. */
    private boolean ousts(Task task, Mode mode, int behind, boolean leads, Guide guide) {
        boolean all =
                Double.isFinite(hindrance.atResources(task, mode, behind, leads, Double.POSITIVE_INFINITY, guide));
        if (all) {
            hindrance.forOusted(this::cancel);
        }
        return all;
    }

    /** At the timer's times. Cancels what is then in its way, or must wait for it. */
    private boolean put(Task task, int option, int behind, Guide guide) {
        int id = task.id;
        if (table.timer.end >= NEVER || table.timer.violation(task) > 0 || rebookedCount == MOST_BOOKED) {
            return false;
        }
        table.work += 25;
        rebooked[rebookedCount++] = id;
        change -= rents.of(id);
        table.put(task, option, behind);
        change += rents.of(id);
        drift.lift(id);
        change += guide.movePrice * drift.settle();
        check(lanes.next[id]);
        for (int next = lanes.next[id]; lanes.from[next] < lanes.until[id]; next = lanes.next[next]) {
            cancel(next);
        }
        for (int arc = model.successors.begin(id); arc < model.successors.end(id); arc++) {
            int next = model.successors.at(arc);
            if (table.isOn(next) && (task.batches() > 1 || table.slots[task.lastSlot] > lanes.from[next])) {
                cancel(next);
            }
        }
        if (model.isExit(id)) {
            change += costs.complete(task.lot, table.completion(task.lot), guide);
        }
        return true;
    }

    /** Cancels the task of a node if its times no longer suit the one before it. */
    private void check(int node) {
        if (!lanes.isHead(node)) {
            Mode mode = table.mode(node);
            int behind = lanes.previous[node];
            if (lanes.until[behind] > lanes.from[node]
                    || table.changeover(behind, model.tasks[node], mode) != table.changeovers[node]) {
                cancel(node);
            }
        }
    }

    private void cancel(int task) {
        if (table.holds(task)) {
            table.cancel(task);
            cancelled.add(lanes.from[task], task);
        }
    }

    private void keep() {
        leeway.endTrial();
        table.keep();
        drift.keep();
        costs.keep();
        while (rebookedCount > 0) {
            int task = rebooked[--rebookedCount];
            leeway.rebooked(model.tasks[task]);
        }
    }

    private void undo() {
        while (!cancelled.isEmpty()) {
            cancelled.poll();
        }
        leeway.endTrial();
        table.undo();
        drift.undo();
        costs.undo();
    }
}
