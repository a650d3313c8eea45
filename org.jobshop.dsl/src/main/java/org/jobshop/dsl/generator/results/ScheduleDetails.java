package org.jobshop.dsl.generator.results;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.explain.StockHistory;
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
    private final Supplier<List<Auxiliary>> auxiliaries;
    private final Supplier<StockHistory> stock;
    private final Supplier<List<OrderRow>> orders;

    public ScheduleDetails(Schedule schedule) {
        this(schedule, Objective.MAKESPAN, false);
    }

    /** Its reasons may name the objective that it was made for, and whether a buffer has put its steps off. */
    public ScheduleDetails(Schedule schedule, Objective objective, boolean buffered) {
        this.schedule = schedule;
        makespan = schedule.makespan();
        traits = ShopTraits.of(schedule.shop());
        times = TimeText.of(schedule.shop());
        replay = Suppliers.memoize(() -> Replay.of(schedule));
        hours = Suppliers.memoize(() -> ShopHours.of(schedule.shop()));
        reasons = Suppliers.memoize(() -> Reasons.of(schedule, objective, buffered));
        outlook = Suppliers.memoize(() -> new Outlook(this));
        auxiliaries = Suppliers.memoize(() -> Auxiliary.allOf(this));
        stock = Suppliers.memoize(() -> new StockHistory(schedule));
        orders = Suppliers.memoize(() -> OrderRow.lateFirst(schedule));
    }

    /** A step holds so many percent of a unit of a resource, or of a person who has it as a skill. */
    public record Hold(int resource, Placement placement, long from, long until, int percent) {}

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

    /** Those that miss their deadlines, and then the other late ones. */
    public List<OrderRow> overdueOrders() {
        return Stream.concat(missedDeadlines().stream(), lateOrders().stream().filter(row -> row.missedBy() == 0))
                .toList();
    }

    /** The worst first. */
    public List<OrderRow> missedDeadlines() {
        return traits.deadlines()
                ? orders().stream()
                        .filter(row -> row.missedBy() > 0)
                        .sorted(Comparator.comparingLong(row -> -row.missedBy()))
                        .toList()
                : List.of();
    }

    public StockHistory stock() {
        return stock.get();
    }

    public boolean isOutside(Placement placement) {
        return shop().machines().get(placement.machine()).traits().supplier();
    }

    /** The steps that share this one's oven load, first the one that times it. Mostly it is alone. */
    public List<Placement> loadOf(Placement placement) {
        return traits.ovens() ? replay.get().loadOf(placement) : List.of(placement);
    }

    /** Whether it stands for its load, where that is to count once. */
    public boolean leads(Placement placement) {
        return loadOf(placement).get(0).equals(placement);
    }

    /** When it has its lot: at its start, unless it sets up ahead. */
    public long takenUp(Placement placement) {
        return traits.real() ? replay.get().takenUp(placement) : placement.start();
    }

    /** When its lot has left the machine; its own end unless it blocks. */
    public long blockedUntil(Placement placement) {
        return traits.blocking() ? replay.get().blockedUntil(placement) : placement.end();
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
                ? Optional.of(ScheduleRow.quantity(shop(), placement).subtract(running.piecesDone()))
                : Optional.empty();
    }

    /** For a step that was interrupted, and is not done yet: the pieces with which it goes on. */
    public Optional<BigDecimal> rest(Placement placement) {
        return operation(placement)
                .first()
                .rest()
                .filter(any -> status(placement) != Status.DONE
                        && piecesLeft(placement).isEmpty());
    }

    public long changeover(Placement placement) {
        return traits.real() ? step(placement).changeover() : 0;
    }

    public long setup(Placement placement) {
        return traits.real() ? step(placement).setup() : 0;
    }

    /** When its blocking and its teardown are over; its own end if it has neither. */
    public long teardownEnd(Placement placement) {
        return traits.teardowns() || traits.blocking() ? replay.get().teardownEnd(placement) : placement.end();
    }

    /** In open ticks. */
    public long teardown(Placement placement) {
        long end = teardownEnd(placement);
        if (end == placement.end()) {
            return 0;
        }
        return end == step(placement).machineFree() || blockedUntil(placement) > placement.end()
                ? operation(placement).teardown()
                : hours().machine(placement.machine()).between(placement.end(), end);
    }

    /** From its end until its blocking and its teardown are over. */
    public List<Phase> teardownPhases(Placement placement, boolean withPauses) {
        long left = blockedUntil(placement);
        long end = teardownEnd(placement);
        List<Phase> phases = new ArrayList<>();
        if (left > placement.end()) {
            phases.add(new Phase(Phase.Kind.BLOCKED, placement.end(), left));
        }
        if (end > left) {
            phases.addAll(
                    withPauses && end - left <= LONGEST_WITH_PAUSES
                            ? replay.get().teardownPhases(placement)
                            : List.of(new Phase(Phase.Kind.TEARDOWN, left, end)));
        }
        return phases;
    }

    /** A resource that is used for a setup is not held where there is none. */
    public List<Hold> holds(Placement placement) {
        List<Hold> holds = new ArrayList<>();
        for (Operation.Use use : uses(placement)) {
            long until = use.setupOnly() ? step(placement).setupEnd() : placement.end();
            if (until > placement.start()) {
                holds.add(new Hold(use.resource(), placement, placement.start(), until, use.demand()));
            }
        }
        return holds;
    }

    private List<Operation.Use> uses(Placement placement) {
        return shop().usesOn(operation(placement), placement.machine());
    }

    /** For a resource or a skill that it holds. */
    Operation.Use useOf(Placement placement, int resource) {
        return uses(placement).stream()
                .filter(use -> use.resource() == resource)
                .findFirst()
                .orElseThrow();
    }

    /** The counted resources, and then the people. */
    public List<Auxiliary> auxiliaries() {
        return auxiliaries.get();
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

    /** The resources and skills that a step holds, as a planner reads them: {@code Setter (setup), Hob}. */
    public String helpers(Placement placement) {
        return holds(placement).stream()
                .map(hold -> named(resourceName(hold), hold))
                .collect(Collectors.joining(", "));
    }

    /** The same with its people in place of their skills: {@code Ann (setup), Bob, Hob}. */
    public String with(Placement placement) {
        return holds(placement).stream()
                .flatMap(hold -> (shop().skilledIn(hold.resource()).isEmpty()
                                ? Stream.of(resourceName(hold))
                                : placement.staff().stream()
                                        .filter(stint -> stint.skill() == hold.resource())
                                        .map(stint -> shop().people()
                                                .get(stint.person())
                                                .name()))
                        .map(name -> named(name, hold)))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String named(String name, Hold hold) {
        return name + (hold.until() < hold.placement().end() ? " (setup)" : "");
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
        extend(phases, placement, Phase.Kind.STARVED, takenUp(placement));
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
