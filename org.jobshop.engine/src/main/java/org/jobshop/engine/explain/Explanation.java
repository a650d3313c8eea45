package org.jobshop.engine.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.TaskModel;
import org.jspecify.annotations.Nullable;

/** Says why the lots of a feasible schedule are complete no earlier than they are. Not for several threads at once. */
public final class Explanation {
    // Many lots may follow one long chain, and each would otherwise repeat it all.
    private static final int MOST_STAGES_OF_OTHER_LOTS = 40;

    private final Schedule schedule;
    private final Floor floor;
    private final Arrivals arrivals;
    private final Restraints restraints;
    private final Rivals rivals;
    private final Map<Placement, List<Leg>> waits = new HashMap<>();
    private long @Nullable [] earliest;

    private Explanation(Schedule schedule, boolean buffered) {
        this.schedule = schedule;
        Schedule told = withUntimedWaits(schedule);
        floor = new Floor(told);
        arrivals = new Arrivals(told, floor);
        restraints = new Restraints(schedule, floor, arrivals, buffered);
        rivals = new Rivals(schedule, floor);
    }

    /** A step that was done at an unknown time, and whose wait may still run, stands in a chain as ending now. */
    private static Schedule withUntimedWaits(Schedule schedule) {
        Shop shop = schedule.shop();
        KnownWork known = KnownWork.of(shop);
        long now = shop.timeline().now();
        List<Placement> all = new ArrayList<>(schedule.placements());
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            int route = shop.routesOf(lot).get(0);
            List<Operation> operations = shop.firstRoute(lot).operations();
            for (int step = 0; step < operations.size(); step++) {
                if (known.state(lot, step) instanceof StepState.Finished finished
                        && finished.waiting().isPresent()) {
                    int machine = finished.machine()
                            .orElse(operations.get(step).first().machine());
                    all.add(new Placement(lot, route, step, machine, now, now));
                }
            }
        }
        return new Schedule(shop, all);
    }

    public static Explanation of(Schedule schedule) {
        return of(schedule, false);
    }

    /** For a schedule whose steps a buffer may have put off. */
    public static Explanation of(Schedule schedule, boolean buffered) {
        return new Explanation(schedule, buffered);
    }

    /** Empty for a lot that has no placement and no wait left. */
    public Optional<Chain> chainOf(int lot) {
        return arrivals.completing(lot).stream().findFirst().map(last -> walkBack(lot, last));
    }

    /**
     * The run of steps that decides the makespan, first to last. Each is held up by the one before it, which precedes it
     * or holds its machine or a resource; only waits and closed hours lie between them. Where there is a choice, it is
     * the run that reaches furthest back.
     */
    public List<Placement> criticalChain() {
        return new CriticalChain(floor, arrivals, this::waitOf).walkBackFrom(schedule.makespan());
    }

    /** A heavier lot, or one with a deadline, that the chain waited behind, and that had too little slack to let it pass. */
    public Optional<GaveWay> gaveWay(Chain chain) {
        return rivals.costliest(chain);
    }

    /** An instant before which the lot cannot be complete in any plan, even if it goes before all other new work. */
    public long earliestCompletion(int lot) {
        if (earliest == null) {
            earliest = new Relaxation(new PartialSchedule(TaskModel.of(schedule.shop()))).compute(0).completions;
        }
        return earliest[lot];
    }

    private Chain walkBack(int lot, Handover last) {
        List<ChainStep> stages = new ArrayList<>();
        int spare = MOST_STAGES_OF_OTHER_LOTS;
        Optional<Handover> next = Optional.of(last).filter(this::isAhead);
        while (next.isPresent()) {
            Handover out = next.get();
            if (out.from().lot() != lot && spare-- == 0) {
                cutOff(stages, out.from().lot());
                break;
            }
            Optional<Handover> batch = arrivals.lastAwaited(out.from(), out.left());
            next = batch.or(() -> arrivals.deciding(out.from()));
            ChainStep.Entry entry =
                    next.filter(in -> in.left() < in.from().end()).isPresent()
                            ? ChainStep.Entry.FIRST_BATCH
                            : ChainStep.Entry.WHOLE;
            long from = next.map(Handover::arrived).orElse(floor.beginning());
            stages.add(stage(batch.isPresent() ? ChainStep.Entry.LATER_BATCH : entry, from, out));
        }
        Collections.reverse(stages);
        return new Chain(lot, last.arrived(), stages);
    }

    private boolean isAhead(Handover handover) {
        return handover.arrived() > floor.beginning();
    }

    /** Drops the stages that were last found, of a lot not followed to its start, and blames that lot as a whole. */
    private void cutOff(List<ChainStep> stages, int earlierLot) {
        while (stages.get(stages.size() - 1).step().lot() == earlierLot) {
            stages.remove(stages.size() - 1);
        }
        ChainStep first = stages.remove(stages.size() - 1);
        List<Leg> before = new ArrayList<>();
        Leg.add(before, new Cause.EarlierLot(earlierLot), floor.beginning(), first.from());
        before.addAll(first.before());
        stages.add(new ChainStep(
                first.step(), first.entry(), before, first.during(), first.waitAfter(), floor.beginning(), first.to()));
    }

    private ChainStep stage(ChainStep.Entry entry, long from, Handover out) {
        Placement step = out.from();
        StepState state = floor.replay.step(step).state();
        List<Leg> before = new ArrayList<>();
        if (entry != ChainStep.Entry.LATER_BATCH && state instanceof StepState.Open) {
            before.addAll(arrivals.dates(step, from));
            before.addAll(waitOf(step));
        } else {
            Leg.add(before, Cause.Plain.PIN, from, step.start());
        }
        List<Leg> during = Running.of(floor, step, Math.max(from, step.start()), out.left());
        return new ChainStep(
                step, entry, before, during, out.arrived() - Math.max(from, out.left()), from, out.arrived());
    }

    private List<Leg> waitOf(Placement step) {
        return waits.computeIfAbsent(step, key -> Waiting.of(floor, restraints, key, arrivals.ready(key)));
    }
}
