package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Times a feasible schedule again from its starts, to tell what each placement consists of. */
public final class Replay {
    private final Schedule schedule;
    private final TaskModel model;
    private final PartialSchedule board;
    private final Transcript transcript;
    private final TimedStep[] steps;
    /** By task: the times and hours that it has had. */
    private final Mode[] modes;

    private final long[] takenUp;
    /** By task, for a teardown that a later fact shows to have been cut short: when that fact started. */
    private final Map<Integer, Long> cutShort = new HashMap<>();

    /** The facts after which another has started on the same machine, so that they block it no longer. */
    private final Set<Placement> followed = new HashSet<>();

    /** By its leader: the steps of each load that has more than one. */
    private final Map<Placement, List<Placement>> loads = new HashMap<>();

    private Replay(Schedule schedule) {
        this.schedule = schedule;
        model = TaskModel.of(schedule);
        board = new PartialSchedule(model);
        steps = new TimedStep[model.tasks.length];
        transcript = new Transcript(model, schedule.placements());
        modes = new Mode[steps.length];
        takenUp = new long[steps.length];
        int[] ranks = new int[model.tasks.length];
        for (int rank = 0; rank < model.open.length; rank++) {
            ranks[model.open[rank]] = rank;
        }
        Optional<StaffedHours> staffed = Optional.of(schedule.shop())
                .filter(shop -> !shop.people().isEmpty())
                .map(StaffedHours::new);
        // By their ends, since a step that sets up ahead may start before its predecessor.
        schedule.placements().stream()
                .sorted(Comparator.comparingLong(Placement::end)
                        .thenComparingLong(Placement::start)
                        .thenComparing(placement -> !leaderOf(placement).equals(placement))
                        .thenComparingInt(placement -> ranks[taskOf(placement).id]))
                .forEach(placement -> time(placement, staffed));
        cutTeardownsAtLaterFacts();
        for (Placement step : schedule.placements()) {
            if (!leaderOf(step).equals(step)) {
                loads.computeIfAbsent(leaderOf(step), leader -> new ArrayList<>(List.of(leader)))
                        .add(step);
            }
        }
    }

    private void cutTeardownsAtLaterFacts() {
        Map<Integer, Placement> last = new HashMap<>();
        steps().stream()
                .filter(step -> step.state().begun() && TeardownRule.holdsMachine(step.state()))
                .map(TimedStep::placement)
                .sorted(Comparator.comparingLong(Placement::start).thenComparingLong(Placement::end))
                .forEach(fact -> {
                    Placement before = last.put(fact.machine(), fact);
                    if (before != null && !leaderOf(before).equals(leaderOf(fact))) {
                        followed.add(leaderOf(before));
                        if (fact.start() < step(before).machineFree()) {
                            cutShort.put(taskOf(before).id, Math.max(before.end(), fact.start()));
                        }
                    }
                });
    }

    public static Replay of(Schedule schedule) {
        return new Replay(schedule);
    }

    public TimedStep step(Placement placement) {
        return steps[taskOf(placement).id];
    }

    /** In the order of the schedule's placements. */
    public List<TimedStep> steps() {
        return schedule.placements().stream().map(this::step).toList();
    }

    /** What goes on from a placement's start to its end, in order. Every closed span in it makes two phases. */
    public List<Phase> phases(Placement placement) {
        TimedStep step = step(placement);
        Task task = taskOf(placement);
        if (task.state instanceof StepState.Done || task.state instanceof StepState.Finished) {
            return List.of(new Phase(Phase.Kind.DONE, placement.start(), placement.end()));
        }
        Mode option = optionOf(placement);
        long from = task.state instanceof StepState.Running running ? running.from() : placement.start();
        Phases phases = new Phases(placement.start());
        if (task.state.begun()) {
            phases.add(
                    Phase.Kind.DONE, Math.max(from, schedule.shop().timeline().now()));
        }
        phases.addOpen(
                Phase.Kind.CHANGEOVER, option.setupHours(), option.setupHours().after(from, step.changeover()));
        phases.addOpen(Phase.Kind.SETUP, option.setupHours(), step.setupEnd());
        phases.addOpen(Phase.Kind.STARVED, option.workHours(), takenUp[task.id]);
        TransferBatches flow = option.flow();
        if (flow != null) {
            for (Phase still : flow.stills(workFrom(step), option.workHours(), board.placed.times)) {
                phases.addOpen(Phase.Kind.WORK, option.workHours(), still.from());
                phases.addOpen(Phase.Kind.STARVED, option.workHours(), still.to());
            }
        }
        phases.addOpen(Phase.Kind.WORK, option.workHours(), placement.end());
        return phases.list.isEmpty() ? List.of(new Phase(Phase.Kind.WORK, from, from)) : phases.list;
    }

    /** The placement that times this one's oven load, and holds the load's machine and people. Mostly it is the same. */
    public Placement leaderOf(Placement placement) {
        return transcript.placementOf(transcript.leaderOf(taskOf(placement))).orElseThrow();
    }

    /** The steps that share this one's oven load, its leader first. Mostly it is alone. */
    public List<Placement> loadOf(Placement placement) {
        return loads.getOrDefault(leaderOf(placement), List.of(placement));
    }

    /** When a step takes its lot up: its start, or the lot's arrival if it sets up ahead of that. */
    public long takenUp(Placement placement) {
        return takenUp[taskOf(placement).id];
    }

    /** When a lot that blocks its machine has left it; the end for any other. */
    public long blockedUntil(Placement placement) {
        Task task = taskOf(placement);
        long left = placement.end();
        if (model.links != null
                && task.operation.handling().blocks()
                && !optionOf(placement).station().outside()
                && TeardownRule.holdsMachine(task.state)
                && !followed.contains(leaderOf(placement))) {
            for (int next : model.links.after.of(task.id)) {
                boolean away = steps[next] != null && steps[next].placement().machine() != placement.machine();
                left = away ? Math.max(left, takenUp[next]) : left;
            }
        }
        return left;
    }

    /** When a placement's blocking and teardown are over; its own end if it has neither. */
    public long teardownEnd(Placement placement) {
        long left = blockedUntil(placement);
        long free = left > placement.end()
                ? optionOf(placement)
                        .machineHours()
                        .after(left, taskOf(placement).operation.teardown())
                : step(placement).machineFree();
        return cutShort.getOrDefault(taskOf(placement).id, free);
    }

    /** What goes on from when a placement's lot has left until its teardown is over. */
    public List<Phase> teardownPhases(Placement placement) {
        Phases phases = new Phases(blockedUntil(placement));
        if (teardownEnd(placement) > blockedUntil(placement)) {
            phases.addOpen(Phase.Kind.TEARDOWN, optionOf(placement).machineHours(), teardownEnd(placement));
        }
        return phases.list;
    }

    /** When a placement's changeover and setup advance. */
    public OpenHours setupHours(Placement placement) {
        return optionOf(placement).setupHours();
    }

    public OpenHours workHours(Placement placement) {
        return optionOf(placement).workHours();
    }

    private long workFrom(TimedStep step) {
        return Math.max(
                step.setupEnd(),
                step.state() instanceof StepState.Running running ? running.from() : takenUp(step.placement()));
    }

    /** A batch that a step stood still for. */
    public record Awaited(Placement feeder, long arrived) {}

    /** The last batch that delayed a step's work up to this instant. */
    public Optional<Awaited> lastAwaited(Placement placement, long upTo) {
        TimedStep step = step(placement);
        Mode option = optionOf(placement);
        TransferBatches flow = option.flow();
        if (flow == null || step.state() instanceof StepState.Done || step.state() instanceof StepState.Finished) {
            return Optional.empty();
        }
        long[] times = board.placed.times;
        int slot = flow.lastAwaited(workFrom(step), upTo, option.workHours(), times);
        return slot == Task.NONE || steps[model.slotOwners[slot]] == null
                ? Optional.empty()
                : Optional.of(new Awaited(steps[model.slotOwners[slot]].placement(), times[slot]));
    }

    /** When a step's work would end if it could begin at this instant, with its batches arriving as they do. */
    public long endOfWorkFrom(Placement placement, long from) {
        Mode option = optionOf(placement);
        TransferBatches flow = option.flow();
        return flow == null
                ? option.workingTime().after(from, option.work())
                : flow.end(from, option.workHours(), board.placed.times);
    }

    /** Whether a step, with its batches arriving as they do, could run from this start without a pause. */
    public boolean fitsUnbroken(Placement placement, long start, long preparing) {
        Mode option = optionOf(placement);
        StepTimer timer = board.timer;
        timer.set(taskOf(placement), option, start, start + preparing, endOfWorkFrom(placement, start + preparing));
        return new UnbrokenRule().nextStart(taskOf(placement), option, timer) == start;
    }

    /** A step as the timer sees it. */
    public Task taskOf(Placement placement) {
        return transcript
                .taskOf(placement)
                .orElseGet(() -> model.tasks[model.graph.lotBegin(placement.lot()) + placement.step()]);
    }

    private Mode optionOf(Placement placement) {
        int task = taskOf(placement).id;
        return modes[task] != null ? modes[task] : model.options[task][model.optionOn(task, placement.machine())];
    }

    private void time(Placement placement, Optional<StaffedHours> staffed) {
        Task task = taskOf(placement);
        Task leader = transcript.leaderOf(task);
        boolean fact = task.state.begun();
        boolean follows = leader.id != task.id && !fact;
        Mode option = follows ? modes[leader.id] : transcript.modeOf(task).orElse(model.options[task.id][0]);
        int family = model.changeovers[option.machine()].counted(
                fact ? model.firstFamilies[option.machine()] : board.machineFamily(option.machine()), task.family);
        long changeover = fact
                ? Facts.changeover(model, task)
                : follows ? steps[leader.id].changeover() : board.changeover(task, option);
        takenUp[task.id] = placement.start();
        if (!fact) {
            option = placeOpen(placement, option, changeover, staffed.filter(any -> !follows));
        }
        modes[task.id] = option;
        takenUp[task.id] = Math.max(takenUp[task.id], follows ? takenUp[leader.id] : LONG_AGO);
        steps[task.id] = timed(
                placement,
                changeover,
                follows
                        ? steps[leader.id].familyBefore()
                        : Optional.of(family)
                                .filter(known -> known != Task.NONE)
                                .map(model.families::get));
    }

    private Mode placeOpen(Placement placement, Mode option, long changeover, Optional<StaffedHours> staffed) {
        Task task = taskOf(placement);
        long arrival = option.station().ahead() ? board.arrival(task, option) : LONG_AGO;
        Mode mode = staffed.map(hours -> hours.of(option, placement, changeover + option.setup(), arrival))
                .orElse(option);
        board.placeAt(task, model.optionOn(task.id, placement.machine()), mode, placement.start(), changeover);
        takenUp[task.id] = Math.max(placement.start(), arrival);
        return mode;
    }

    private TimedStep timed(Placement placement, long changeover, Optional<String> familyBefore) {
        Task task = taskOf(placement);
        Mode option = modes[task.id];
        boolean fact = task.state.begun();
        boolean over = fact && !(task.state instanceof StepState.Running);
        boolean setsUp = !fact || (task.state instanceof StepState.Running running && running.setsUp());
        long[] times = board.placed.times;
        TransferBatches flow = option.flow();
        board.timer.set(task, option, placement.start(), board.placed.setupEnds[task.id], placement.end());
        return new TimedStep(
                placement,
                task.state,
                over ? Optional.empty() : familyBefore,
                changeover,
                setsUp ? option.setup() : 0,
                option.work(),
                setsUp ? board.placed.setupEnds[task.id] : placement.start(),
                Math.max(placement.end(), board.timer.machineFree),
                Math.max(placement.start(), times[task.endSlot + 1] - task.wait),
                flow == null || over ? LONG_AGO : flow.lastArrival(times, LONG_AGO));
    }
}
