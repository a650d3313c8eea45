package org.jobshop.dsl.planfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.solver.repair.KeptPlan;

/** A stored plan as far as it applies to today's shop: by today's indices, and in today's ticks. */
public final class AppliedPlan {
    /** In place of a lot, step or machine that the shop no longer has. */
    public static final int GONE = StepMatch.NONE;

    private final StoredPlan stored;
    private final Shop shop;
    private final LongUnaryOperator ticks;
    private final Map<String, Integer> machines;
    private final Map<String, Integer> people;
    private final List<Step> steps = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();

    /** Each index of the placement may be {@link #GONE}. */
    public record Step(Placement at, StoredPlan.Step stored) {
        public boolean isTimed() {
            return stored.state() != StoredPlan.State.FINISHED;
        }
    }

    /**
     * A lot as it was then. What the file does not tell is as it is today.
     *
     * @param lot its index today, or {@link #GONE}
     * @param quantity empty if the file does not tell
     */
    public record Order(
            String name,
            int lot,
            Optional<BigDecimal> quantity,
            BigDecimal weight,
            OptionalLong due,
            OptionalLong completion) {
        public long lateness() {
            return due.isPresent() && completion.isPresent()
                    ? Math.max(0, completion.getAsLong() - due.getAsLong())
                    : 0;
        }
    }

    private AppliedPlan(StoredPlan stored, Shop shop) {
        this.stored = stored;
        this.shop = shop;
        ticks = stored.ticksOn(Clock.of(shop));
        machines = indices(shop.machines().stream().map(Machine::name).toList());
        people = indices(shop.people().stream().map(Person::name).toList());
    }

    /** Refuses a plan that has neither a lot nor a machine in common with the shop. */
    public static AppliedPlan of(StoredPlan stored, Shop shop) throws BadPlanException {
        AppliedPlan plan = new AppliedPlan(stored, shop);
        Map<String, Integer> lots = indices(shop.lots().stream().map(Lot::name).toList());
        Map<String, List<StoredPlan.Step>> byLot = new LinkedHashMap<>();
        Map<String, StoredPlan.Order> told = new HashMap<>();
        stored.steps()
                .forEach(step -> byLot.computeIfAbsent(step.lot(), lot -> new ArrayList<>())
                        .add(step));
        for (StoredPlan.Order order : stored.orders()) {
            told.put(order.lot(), order);
            byLot.putIfAbsent(order.lot(), new ArrayList<>());
        }
        byLot.forEach((name, own) -> {
            int lot = lots.getOrDefault(name, GONE);
            own.sort(Comparator.comparingInt(StoredPlan.Step::position));
            plan.addOrder(name, lot, Optional.ofNullable(told.get(name)), plan.addSteps(lot, own));
        });
        if (plan.steps.stream().anyMatch(Step::isTimed)
                && plan.steps.stream()
                        .allMatch(step -> step.at().lot() == GONE && step.at().machine() == GONE)) {
            throw new BadPlanException("is the plan of another shop: the spec has none of its orders and machines");
        }
        return plan;
    }

    private static Map<String, Integer> indices(List<String> names) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return indices;
    }

    private List<Step> addSteps(int lot, List<StoredPlan.Step> own) {
        int route =
                lot == GONE || own.isEmpty() ? GONE : routeOf(lot, own.get(0).route());
        Map<Integer, List<StoredPlan.Step>> byPosition = own.stream()
                .collect(Collectors.groupingBy(StoredPlan.Step::position, TreeMap::new, Collectors.toList()));
        List<List<StoredPlan.Step>> shares = List.copyOf(byPosition.values());
        int[] found = route == GONE
                ? null
                : StepMatch.of(shares.stream().map(each -> each.get(0)).toList(), shop.route(lot, route), machines);
        List<Step> added = new ArrayList<>();
        for (int index = 0; index < shares.size(); index++) {
            for (StoredPlan.Step step : shares.get(index)) {
                long start = ticks.applyAsLong(step.start());
                added.add(new Step(
                        new Placement(
                                lot,
                                route,
                                found == null ? GONE : found[index],
                                machines.getOrDefault(step.machine(), GONE),
                                start,
                                Math.max(start, ticks.applyAsLong(step.end())),
                                shares.get(index).size() > 1 ? step.quantity() : Optional.empty(),
                                step.staff().stream()
                                        .flatMap(stint -> applied(stint).stream())
                                        .toList()),
                        step));
            }
        }
        steps.addAll(added);
        return added;
    }

    /** Empty if the person is gone, or has lost the skill. */
    private Optional<Placement.Stint> applied(StoredPlan.Stint stint) {
        return Optional.ofNullable(people.get(stint.person()))
                .flatMap(person -> shop.people().get(person).skills().stream()
                        .filter(skill -> shop.resources().get(skill).name().equals(stint.skill()))
                        .findFirst()
                        .map(skill -> new Placement.Stint(
                                person, skill, ticks.applyAsLong(stint.from()), ticks.applyAsLong(stint.to()))));
    }

    /** A lot with only one route left takes that, whatever its name. */
    private int routeOf(int lot, String name) {
        List<Integer> routes = shop.routesOf(lot);
        return routes.stream()
                .filter(route -> routes.size() == 1
                        || shop.partOf(lot).routes().get(route).name().equals(name))
                .findFirst()
                .orElse(GONE);
    }

    private void addOrder(String name, int lot, Optional<StoredPlan.Order> told, List<Step> own) {
        OptionalLong completion = LongStream.concat(
                        told.stream()
                                .flatMapToLong(order -> order.completion().stream())
                                .map(ticks),
                        own.stream()
                                .filter(Step::isTimed)
                                .mapToLong(step -> step.at().end() + (told.isEmpty() ? lastWait(step.at()) : 0)))
                .max();
        Optional<Lot> today = lot == GONE || stored.objective().isPresent()
                ? Optional.empty()
                : Optional.of(shop.lots().get(lot));
        orders.add(new Order(
                name,
                lot,
                told.map(StoredPlan.Order::quantity),
                told.map(StoredPlan.Order::weight).orElse(BigDecimal.ONE),
                told.map(order -> order.due().stream().map(ticks).findFirst())
                        .or(() -> today.map(Lot::due))
                        .orElse(OptionalLong.empty()),
                completion));
    }

    private long lastWait(Placement at) {
        long wait = at.step() == GONE
                ? 0
                : shop.operation(at.lot(), at.route(), at.step()).waitAfter();
        return wait > 0 && shop.partOf(at.lot()).routes().get(at.route()).lastSteps()[at.step()] ? wait : 0;
    }

    public StoredPlan stored() {
        return stored;
    }

    /** When it was made. */
    public long now() {
        return ticks.applyAsLong(stored.now());
    }

    /** All of them, lot by lot, even those that are gone. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The begun shares of a step that have no row. */
    List<Placement> otherShares(Step step) {
        Placement at = step.at();
        return stored.shares().stream()
                .filter(share -> share.lot().equals(step.stored().lot())
                        && share.position() == step.stored().position())
                .map(share -> new Placement(
                        at.lot(),
                        at.route(),
                        at.step(),
                        machines.getOrDefault(share.machine(), GONE),
                        ticks.applyAsLong(share.start()),
                        ticks.applyAsLong(share.end())))
                .toList();
    }

    public List<Order> orders() {
        return Collections.unmodifiableList(orders);
    }

    /** Of the steps and machines that the shop still has. A step that is now done at an unknown time has none. */
    public List<Placement> placements() {
        KnownWork known = KnownWork.of(shop);
        return steps.stream()
                .filter(Step::isTimed)
                .map(Step::at)
                .filter(at -> at.step() != GONE && at.machine() != GONE)
                .filter(at -> !(known.state(at.lot(), at.step()) instanceof StepState.Finished))
                .toList();
    }

    public KeptPlan kept(Objective objective) {
        List<Order> remaining =
                orders.stream().filter(order -> order.lot() != GONE).toList();
        return new KeptPlan(
                placements(),
                stored.objective()
                        .map(any -> new KeptPlan.Value(value(objective, orders), value(objective, remaining))));
    }

    /** By the due dates and weights of then. */
    private BigDecimal value(Objective objective, List<Order> counted) {
        List<Lot> lots = counted.stream()
                .map(order -> Lot.of(order.name(), 0, OptionalInt.empty(), BigDecimal.ONE)
                        .withDue(order.due(), order.weight()))
                .toList();
        return objective.valueOf(
                shop.withLots(lots, List.of()),
                counted.stream()
                        .mapToLong(order -> order.completion().orElse(Schedule.LONG_AGO))
                        .toArray());
    }
}
