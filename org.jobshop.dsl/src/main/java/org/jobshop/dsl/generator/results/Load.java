package org.jobshop.dsl.generator.results;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.Phase;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * How a machine, a resource, a skill or a person spends the open hours from {@code now} to the end of the plan, or those of
 * a shorter span, in ticks. For a resource or a skill, the hours are those of all its units or people. All the open time in
 * which one is held counts as work, by the share that is held.
 *
 * @param otherwise the open time that is neither load nor idle: a machine is blocked, or a skill's people do other work
 */
public record Load(String name, long open, long work, long setup, long changeover, long teardown, long otherwise) {
    private static final Comparator<Load> BY_SHARE = (one, other) ->
            product(one.busy(), Math.max(1, other.open)).compareTo(product(other.busy(), Math.max(1, one.open)));

    /** Without the suppliers, which are never busy. */
    public static List<Load> ofMachines(ScheduleDetails details) {
        return ofMachines(details, rest(details));
    }

    public static List<Load> ofPeople(ScheduleDetails details) {
        return ofPeople(details, rest(details));
    }

    /** The counted ones, and then the skills. */
    public static List<Load> ofResources(ScheduleDetails details) {
        return ofResources(details, rest(details));
    }

    private static Span rest(ScheduleDetails details) {
        return new Span(details.now(), Math.max(details.now(), details.makespan()));
    }

    /** Within a span that does not begin before {@code now}. */
    static List<Load> ofMachines(ScheduleDetails details, Span span) {
        List<Load> loads = new ArrayList<>();
        for (int machine = 0; machine < details.shop().machines().size(); machine++) {
            long open = within(details.hours().machine(machine), span, span.from(), span.to());
            loads.add(new Load(details.shop().machines().get(machine).name(), open, 0, 0, 0, 0, 0));
        }
        for (Placement placement : details.schedule().placements()) {
            if (placement.start() < span.to()
                    && last(details, placement, details::teardownEnd) > span.from()
                    && details.leads(placement)) {
                loads.set(
                        placement.machine(),
                        loads.get(placement.machine())
                                .with(placement, details, span)
                                .withTeardown(placement, details, span));
            }
        }
        return IntStream.range(0, loads.size())
                .filter(machine ->
                        !details.shop().machines().get(machine).traits().supplier())
                .mapToObj(loads::get)
                .toList();
    }

    /** Of all the steps in this one's oven load. */
    private static long last(ScheduleDetails details, Placement step, ToLongFunction<Placement> instant) {
        return details.loadOf(step).stream().mapToLong(instant).max().orElseThrow();
    }

    static List<Load> ofResources(ScheduleDetails details, Span span) {
        Shop shop = details.shop();
        Map<Boolean, List<Auxiliary>> arePeople =
                details.auxiliaries().stream().collect(Collectors.partitioningBy(Auxiliary::isPerson));
        List<Auxiliary> people = arePeople.getOrDefault(true, List.of());
        Stream<Load> counted = arePeople.getOrDefault(false, List.of()).stream()
                .map(resource -> of(resource, details, span, hold -> true));
        // A step that asks for somebody by name makes a skill of that name, which the person's own load tells of.
        Stream<Load> skills = IntStream.range(0, shop.resources().size())
                .filter(skill -> shop.skilledIn(skill).stream()
                        .anyMatch(person -> !people.get(person)
                                .name()
                                .equals(shop.resources().get(skill).name())))
                .mapToObj(skill -> shop.skilledIn(skill).stream()
                        .map(person -> of(people.get(person), details, span, hold -> hold.resource() == skill))
                        .reduce(new Load(shop.resources().get(skill).name(), 0, 0, 0, 0, 0, 0), Load::and));
        return Stream.concat(counted, skills).toList();
    }

    static List<Load> ofPeople(ScheduleDetails details, Span span) {
        return details.auxiliaries().stream()
                .filter(Auxiliary::isPerson)
                .map(person -> of(person, details, span, hold -> true))
                .toList();
    }

    private static Load of(
            Auxiliary owner, ScheduleDetails details, Span span, Predicate<ScheduleDetails.Hold> isWork) {
        OpenHours hours = owner.hours(details);
        long work = 0;
        long other = 0;
        for (ScheduleDetails.Hold hold : owner.distinctHolds(details)) {
            long ticks = within(hours, span, hold.from(), hold.until());
            long held = LongMath.saturatedMultiply(ticks, hold.percent()) / Operation.Use.WHOLE;
            work = LongMath.saturatedAdd(work, isWork.test(hold) ? held : 0);
            other += isWork.test(hold) ? 0 : held;
        }
        int units = owner.isPerson()
                ? 1
                : details.shop().resources().get(owner.index()).count();
        long open = LongMath.saturatedMultiply(within(hours, span, span.from(), span.to()), units);
        return new Load(owner.name(), open, work, 0, 0, 0, other);
    }

    private Load and(Load person) {
        return new Load(
                name,
                LongMath.saturatedAdd(open, person.open),
                work + person.work,
                0,
                0,
                0,
                otherwise + person.otherwise);
    }

    private static long within(OpenHours hours, Span span, long from, long to) {
        long first = Math.max(span.from(), from);
        long last = Math.min(span.to(), to);
        return last > first ? hours.between(first, last) : 0;
    }

    /** Those that use the greatest share of their open hours; none if all are idle. */
    public static List<Load> busiest(List<Load> loads) {
        return loads.stream()
                .max(BY_SHARE)
                .filter(most -> most.busy() > 0)
                .map(most -> loads.stream()
                        .filter(load -> BY_SHARE.compare(load, most) == 0)
                        .toList())
                .orElse(List.of());
    }

    public long busy() {
        return work + setup + changeover + teardown;
    }

    /** Includes the time in which a step holds the machine but stands still. */
    public long idle() {
        return Math.max(0, open - busy() - otherwise);
    }

    boolean isBusierThan(Load other) {
        return BY_SHARE.compare(this, other) > 0;
    }

    private Load with(Placement placement, ScheduleDetails details, Span span) {
        if (!details.traits().real()) {
            return plus(Phase.Kind.WORK, within(OpenHours.ALWAYS, span, placement.start(), placement.end()));
        }
        TimedStep step = details.step(placement);
        if (!step.state().begun() && placement.start() >= span.from() && placement.end() <= span.to()) {
            return new Load(
                    name,
                    open,
                    work + step.work(),
                    setup + step.setup(),
                    changeover + step.changeover(),
                    teardown,
                    otherwise);
        }
        Load sum = this;
        for (Phase phase : details.phases(placement)) {
            OpenHours hours = phase.kind() == Phase.Kind.SETUP || phase.kind() == Phase.Kind.CHANGEOVER
                    ? details.hours().forSetup(details.operation(placement), placement.machine())
                    : details.hours().forWork(details.operation(placement), placement.machine());
            sum = sum.plus(phase.kind(), within(hours, span, phase.from(), phase.to()));
        }
        return sum;
    }

    /** A teardown may outlast the plan, and counts only up to its end. */
    private Load withTeardown(Placement placement, ScheduleDetails details, Span span) {
        OpenHours hours = details.hours().machine(placement.machine());
        long end = last(details, placement, Placement::end);
        long left = last(details, placement, details::blockedUntil);
        long to = Math.min(details.makespan(), last(details, placement, details::teardownEnd));
        // The steps of a load that has begun each keep their own end.
        return plus(Phase.Kind.WORK, within(hours, span, placement.end(), end))
                .plus(Phase.Kind.BLOCKED, within(hours, span, end, left))
                .plus(Phase.Kind.TEARDOWN, within(hours, span, left, to));
    }

    private Load plus(Phase.Kind kind, long ticks) {
        return switch (kind) {
            case WORK, DONE -> new Load(name, open, work + ticks, setup, changeover, teardown, otherwise);
            case SETUP -> new Load(name, open, work, setup + ticks, changeover, teardown, otherwise);
            case CHANGEOVER -> new Load(name, open, work, setup, changeover + ticks, teardown, otherwise);
            case TEARDOWN -> new Load(name, open, work, setup, changeover, teardown + ticks, otherwise);
            case BLOCKED -> new Load(name, open, work, setup, changeover, teardown, otherwise + ticks);
            case PAUSE, STARVED -> this;
        };
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }
}
