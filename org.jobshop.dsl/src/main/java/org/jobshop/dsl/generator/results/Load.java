package org.jobshop.dsl.generator.results;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.Phase;
import org.jobshop.engine.timing.TimedStep;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * How a machine or a resource spends its open hours from {@code now} to the end of the plan, or those of a shorter span, in ticks. For a resource,
 * the hours are those of all its units, and all the open time in which one is held counts as work.
 */
public record Load(String name, long open, long work, long setup, long changeover, long teardown) {
    private static final Comparator<Load> BY_SHARE = (one, other) ->
            product(one.busy(), Math.max(1, other.open)).compareTo(product(other.busy(), Math.max(1, one.open)));

    public static List<Load> ofMachines(ScheduleDetails details) {
        return ofMachines(details, rest(details));
    }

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
            loads.add(new Load(details.shop().machines().get(machine).name(), open, 0, 0, 0, 0));
        }
        for (Placement placement : details.schedule().placements()) {
            if (placement.start() < span.to() && details.teardownEnd(placement) > span.from()) {
                loads.set(
                        placement.machine(),
                        loads.get(placement.machine())
                                .with(placement, details, span)
                                .withTeardown(placement, details, span));
            }
        }
        return loads;
    }

    static List<Load> ofResources(ScheduleDetails details, Span span) {
        List<Load> loads = new ArrayList<>();
        for (List<ScheduleDetails.Hold> holds : details.holdsByResource()) {
            Resource resource = details.shop().resources().get(loads.size());
            OpenHours hours = details.hours().resource(loads.size());
            long held = holds.stream()
                    .mapToLong(hold -> within(hours, span, hold.placement().start(), hold.until()))
                    .reduce(0, LongMath::saturatedAdd);
            long open = LongMath.saturatedMultiply(within(hours, span, span.from(), span.to()), resource.count());
            loads.add(new Load(resource.name(), open, held, 0, 0, 0));
        }
        return loads;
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
        return Math.max(0, open - busy());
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
                    name, open, work + step.work(), setup + step.setup(), changeover + step.changeover(), teardown);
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
        long to = Math.min(details.makespan(), details.teardownEnd(placement));
        return plus(
                Phase.Kind.TEARDOWN, within(details.hours().machine(placement.machine()), span, placement.end(), to));
    }

    private Load plus(Phase.Kind kind, long ticks) {
        return switch (kind) {
            case WORK, DONE -> new Load(name, open, work + ticks, setup, changeover, teardown);
            case SETUP -> new Load(name, open, work, setup + ticks, changeover, teardown);
            case CHANGEOVER -> new Load(name, open, work, setup, changeover + ticks, teardown);
            case TEARDOWN -> new Load(name, open, work, setup, changeover, teardown + ticks);
            case PAUSE, STARVED -> this;
        };
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }
}
