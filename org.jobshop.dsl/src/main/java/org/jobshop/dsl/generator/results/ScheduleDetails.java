package org.jobshop.dsl.generator.results;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.timing.Phase;
import org.jobshop.engine.timing.Replay;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.ShopHours;

/** A feasible schedule with all that its outputs derive from it, each worked out once and only if it is asked for. */
public final class ScheduleDetails {
    /** A step that is longer is not split at every night and weekend, of which there may be millions. */
    public static final long LONGEST_WITH_PAUSES = 120 * 24 * Unit.HOURS.ticks();

    public static final Comparator<Placement> IN_TIME =
            Comparator.comparingLong(Placement::start).thenComparingLong(Placement::end);

    private final Schedule schedule;
    private final long makespan;
    private final ShopTraits traits;
    private final TimeText times;
    private final Supplier<Replay> replay;
    private final Supplier<ShopHours> hours;
    private final Supplier<Reasons> reasons;
    private final Supplier<Outlook> outlook;
    private final Supplier<List<List<Hold>>> holdsByResource;
    private final Supplier<List<OrderRow>> orders;

    public ScheduleDetails(Schedule schedule) {
        this(schedule, Objective.MAKESPAN);
    }

    /** @param objective what the schedule was made for, which its reasons may name */
    public ScheduleDetails(Schedule schedule, Objective objective) {
        this.schedule = schedule;
        makespan = schedule.makespan();
        traits = ShopTraits.of(schedule.shop());
        times = TimeText.of(schedule.shop());
        replay = Suppliers.memoize(() -> Replay.of(schedule));
        hours = Suppliers.memoize(() -> ShopHours.of(schedule.shop()));
        reasons = Suppliers.memoize(() -> Reasons.of(schedule, objective));
        outlook = Suppliers.memoize(() -> new Outlook(this));
        holdsByResource = Suppliers.memoize(this::sortedHolds);
        orders = Suppliers.memoize(() -> OrderRow.lateFirst(schedule));
    }

    /** One unit of a resource, which a step holds from its start until {@code until}. */
    public record Hold(int resource, Placement placement, long until) {}

    public Schedule schedule() {
        return schedule;
    }

    public Shop shop() {
        return schedule.shop();
    }

    public long makespan() {
        return makespan;
    }

    public long now() {
        return shop().timeline().now();
    }

    public ShopTraits traits() {
        return traits;
    }

    public TimeText times() {
        return times;
    }

    public ShopHours hours() {
        return hours.get();
    }

    public Reasons reasons() {
        return reasons.get();
    }

    public Outlook outlook() {
        return outlook.get();
    }

    /** Every lot, the late ones first. */
    public List<OrderRow> orders() {
        return orders.get();
    }

    public List<OrderRow> lateOrders() {
        return traits.dueDates() ? orders().stream().filter(OrderRow::isLate).toList() : List.of();
    }

    public Operation operation(Placement placement) {
        return shop().operation(placement.lot(), placement.route(), placement.step());
    }

    public TimedStep step(Placement placement) {
        return replay.get().step(placement);
    }

    public Status status(Placement placement) {
        return traits.progress() ? Status.of(step(placement).state()) : Status.PLANNED;
    }

    /** For a started step whose pieces were counted: those that it works from now on. */
    public Optional<BigDecimal> piecesLeft(Placement placement) {
        return traits.progress()
                        && step(placement).state() instanceof StepState.Running running
                        && !running.setsUp()
                        && !running.implied()
                ? Optional.of(shop().lots().get(placement.lot()).quantity().subtract(running.piecesDone()))
                : Optional.empty();
    }

    public long changeover(Placement placement) {
        return traits.real() ? step(placement).changeover() : 0;
    }

    public long setup(Placement placement) {
        return traits.real() ? step(placement).setup() : 0;
    }

    /** When its teardown is over; its own end if it has none. */
    public long teardownEnd(Placement placement) {
        return traits.teardowns() ? replay.get().teardownEnd(placement) : placement.end();
    }

    /** In open ticks. */
    public long teardown(Placement placement) {
        long end = teardownEnd(placement);
        if (end == placement.end()) {
            return 0;
        }
        return end == step(placement).machineFree()
                ? operation(placement).teardown()
                : hours().machine(placement.machine()).between(placement.end(), end);
    }

    /** From its end until its teardown is over. */
    public List<Phase> teardownPhases(Placement placement, boolean withPauses) {
        long end = teardownEnd(placement);
        if (end == placement.end()) {
            return List.of();
        }
        return withPauses && end - placement.end() <= LONGEST_WITH_PAUSES
                ? replay.get().teardownPhases(placement)
                : List.of(new Phase(Phase.Kind.TEARDOWN, placement.end(), end));
    }

    /** A resource that is used for a setup is not held where there is none. */
    public List<Hold> holds(Placement placement) {
        List<Hold> holds = new ArrayList<>();
        for (Operation.Use use : operation(placement).uses()) {
            long until = use.setupOnly() ? step(placement).setupEnd() : placement.end();
            if (until > placement.start()) {
                holds.add(new Hold(use.resource(), placement, until));
            }
        }
        return holds;
    }

    /** For each resource its holds, in time order. */
    public List<List<Hold>> holdsByResource() {
        return holdsByResource.get();
    }

    private List<List<Hold>> sortedHolds() {
        List<List<Hold>> holds = new ArrayList<>();
        shop().resources().forEach(resource -> holds.add(new ArrayList<>()));
        if (!holds.isEmpty()) {
            schedule.placements().stream()
                    .sorted(IN_TIME)
                    .flatMap(placement -> holds(placement).stream())
                    .forEach(hold -> holds.get(hold.resource()).add(hold));
        }
        return holds;
    }

    /** For each machine its steps, in time order. */
    public List<List<Placement>> stepsByMachine() {
        List<List<Placement>> steps = new ArrayList<>();
        shop().machines().forEach(machine -> steps.add(new ArrayList<>()));
        schedule.placements().stream()
                .sorted(IN_TIME)
                .forEach(placement -> steps.get(placement.machine()).add(placement));
        return steps;
    }

    public String resourceName(Hold hold) {
        return shop().resources().get(hold.resource()).name();
    }

    /** The resources that a step holds, as a planner reads them: {@code Setter (setup), Hob}. */
    public String helpers(Placement placement) {
        return String.join(
                ", ",
                holds(placement).stream()
                        .map(hold -> resourceName(hold) + (hold.until() < placement.end() ? " (setup)" : ""))
                        .toList());
    }

    public List<Phase> phases(Placement placement) {
        return traits.calendars() && placement.duration() > LONGEST_WITH_PAUSES
                ? outline(placement)
                : replay.get().phases(placement);
    }

    /** A step's phases, each with the time in which it stands still. */
    public List<Phase> outline(Placement placement) {
        TimedStep step = step(placement);
        long done =
                switch (status(placement)) {
                    case DONE -> placement.end();
                    case STARTED -> now();
                    case PLANNED, PINNED -> placement.start();
                };
        long changedOver =
                hours().forSetup(operation(placement), placement.machine()).after(placement.start(), step.changeover());
        List<Phase> phases = new ArrayList<>();
        extend(phases, placement, Phase.Kind.DONE, done);
        extend(phases, placement, Phase.Kind.CHANGEOVER, changedOver);
        extend(phases, placement, Phase.Kind.SETUP, step.setupEnd());
        extend(phases, placement, Phase.Kind.WORK, placement.end());
        return phases;
    }

    private static void extend(List<Phase> phases, Placement placement, Phase.Kind kind, long until) {
        long from = phases.isEmpty()
                ? placement.start()
                : phases.get(phases.size() - 1).to();
        long to = Math.min(until, placement.end());
        if (to > from) {
            phases.add(new Phase(kind, from, to));
        }
    }
}
