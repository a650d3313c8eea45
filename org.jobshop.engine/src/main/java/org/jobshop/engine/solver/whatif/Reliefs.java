package org.jobshop.engine.solver.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.Background;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.WorkCalendar;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.search.Goal;
import org.jobshop.engine.timing.LeftShift;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * Finds further hours that would help a plan. It only times the plan again, with every step in its turn, which is quick
 * enough to try hundreds. What a new search makes of them may differ.
 */
public final class Reliefs {
    // Steps that are timed for the first look at the offers.
    private static final int MOST_TIMED = 300_000;
    private static final int LEAST_OFFERS = 20;
    private static final int MOST_JOINED = 10;
    private static final long GRAIN = 30 * Unit.MINUTES.ticks();

    private final Schedule plan;
    private final Shop shop;
    private final Objective objective;
    private final Goal deadlines;
    private final Run run;
    private final double asItIs;
    private final Map<Opening, Long> added = new ConcurrentHashMap<>();

    /**
     * Overtime, or else one more unit of a resource or one more person with a skill.
     *
     * @param ticks the open time that it adds; for a unit, from now until the plan ends
     * @param hired for a skill, the person
     * @param firstUse for a unit, the first step that it lets start sooner, at its new time
     */
    public record Relief(
            List<Opening> overtime,
            OptionalInt resource,
            Optional<Person> hired,
            long ticks,
            double gain,
            Optional<Placement> firstUse) {
        double rate() {
            return gain / (double) Math.max(1, ticks);
        }

        /** Between the gain and the gain for each hour, since a very small gain is lost in a new search. */
        double merit() {
            return gain / Math.sqrt((double) Math.max(1, ticks));
        }
    }

    /** Throws a {@link CancellationException} whenever the run is stopped. */
    public Reliefs(Schedule plan, Run run) {
        this.plan = plan;
        this.run = run;
        objective = run.objective();
        shop = plan.shop();
        deadlines = new Goal(shop, objective);
        asItIs = valueIn(shop);
    }

    /** At most so many, the cheapest and then the most promising. A unit that gains nothing without a new search comes last. */
    public List<Relief> best(int most) {
        List<List<Opening>> all = new Closings(plan, lastThatCounts()).offers();
        int tried = Math.min(
                all.size(),
                Math.max(LEAST_OFFERS, MOST_TIMED / (1 + plan.placements().size())));
        List<Relief> offers = Background.each(tried, run.threads(), at -> overtime(all.get(at))).stream()
                .filter(offer -> offer.gain > 0)
                .sorted(Comparator.comparingDouble(Relief::merit).reversed())
                .toList();
        Map<String, List<Relief>> byOwner =
                offers.stream().collect(Collectors.groupingBy(this::owner, LinkedHashMap::new, Collectors.toList()));
        List<Relief> found = new ArrayList<>();
        byOwner.values().stream().limit(most).forEach(own -> found.add(joined(own, Relief::merit)));
        if (!offers.isEmpty()) {
            found.add(joined(offers, Relief::gain));
        }
        found.addAll(units());
        Optional<Relief> cheapest =
                found.stream().filter(relief -> relief.gain > 0).max(Comparator.comparingDouble(Relief::rate));
        return Stream.concat(
                        cheapest.stream(),
                        found.stream()
                                .sorted(Comparator.comparingDouble(Relief::merit)
                                        .reversed()))
                .distinct()
                .limit(most)
                .map(this::trimmed)
                .distinct()
                .toList();
    }

    /** Whether a plan that was made with more hours would be worse without them. If not, its gain is the search's luck. */
    public static boolean isNeededBy(Schedule better, Shop without, Objective objective) {
        return closedUp(better, without).stream()
                .allMatch(same -> Goal.missedIn(same) > Goal.missedIn(better)
                        || objective.valueOf(same).compareTo(objective.valueOf(better)) > 0);
    }

    /** With each step in its turn, as early as a shop with other hours or units lets it start. Empty if that misses a pin. */
    public static Optional<Schedule> closedUp(Schedule plan, Shop other) {
        List<Placement> steps = plan.shop().people().size() <= other.people().size()
                ? plan.placements()
                : plan.placements().stream()
                        .map(step -> withStaffOf(other, step))
                        .toList();
        return Optional.of(LeftShift.of(TaskModel.of(other), steps))
                .filter(board -> board.faults() == 0)
                .map(PartialSchedule::schedule);
    }

    private static Placement withStaffOf(Shop shop, Placement at) {
        List<Placement.Stint> staff = at.staff().stream()
                .filter(stint -> stint.person() < shop.people().size())
                .toList();
        return new Placement(at.lot(), at.route(), at.step(), at.machine(), at.start(), at.end(), at.share(), staff);
    }

    /** Offers for several machines share one, so that they leave room for the cheaper ones. */
    private String owner(Relief offer) {
        return offer.overtime.stream()
                                .filter(opening -> opening.kind() == Opening.Kind.MACHINE)
                                .count()
                        > 1
                ? ""
                : offer.overtime.get(0).name(shop);
    }

    private long lastThatCounts() {
        long[] completions = plan.completions();
        return IntStream.range(0, completions.length)
                .filter(lot -> objective == Objective.MAKESPAN
                        || completions[lot] > shop.lots().get(lot).due().orElse(Long.MAX_VALUE)
                        || completions[lot] > shop.lots().get(lot).deadline().orElse(Long.MAX_VALUE))
                .mapToLong(lot -> completions[lot])
                .reduce(0, Math::max);
    }

    /** The first offer, with each further one that raises its worth. */
    private Relief joined(List<Relief> offers, ToDoubleFunction<Relief> worth) {
        Relief joined = offers.get(0);
        for (Relief offer : offers.subList(1, Math.min(offers.size(), MOST_JOINED))) {
            Relief both = overtime(Stream.concat(joined.overtime.stream(), offer.overtime.stream())
                    .distinct()
                    .toList());
            joined = worth.applyAsDouble(both) > worth.applyAsDouble(joined) ? both : joined;
        }
        return joined;
    }

    /** Without the half hours that gain nothing. */
    private Relief trimmed(Relief relief) {
        List<Opening> kept = new ArrayList<>(relief.overtime);
        for (int at = kept.size() - 1; at >= 0; at--) {
            Opening whole = kept.get(at);
            long from = whole.span().from();
            long tooFew = -1;
            long enough = (whole.span().to() - from + GRAIN - 1) / GRAIN;
            // Most openings are needed whole or not at all, so those two are asked first.
            for (int asked = 0; enough - tooFew > 1; asked++) {
                long tried = asked == 0 ? 0 : asked == 1 ? enough - 1 : (tooFew + enough) / 2;
                kept.set(at, whole.until(from + tried * GRAIN));
                boolean holds = gainOf(kept) >= relief.gain;
                enough = holds ? tried : enough;
                tooFew = holds ? tooFew : tried;
            }
            kept.set(at, whole.until(Math.min(whole.span().to(), from + enough * GRAIN)));
        }
        kept.removeIf(opening -> opening.span().to() == opening.span().from());
        kept.sort(Comparator.comparingLong((Opening opening) -> opening.span().from())
                .thenComparing(Opening::kind)
                .thenComparingInt(Opening::owner));
        return kept.isEmpty() ? relief : overtime(kept);
    }

    private List<Relief> units() {
        return plan.placements().stream()
                .filter(step -> step.end() > Math.max(0, shop.timeline().now()))
                .flatMap(step ->
                        shop.usesOn(shop.operation(step.lot(), step.route(), step.step()), step.machine()).stream())
                .map(Operation.Use::resource)
                .distinct()
                .flatMap(index -> shop.skilledIn(index).isEmpty()
                        ? Stream.of(unit(index, Optional.empty()))
                        : recruits(index).map(person -> unit(index, Optional.of(person))))
                .toList();
    }

    /** One for each calendar that people with the skill work. Somebody who is asked for by name has no double. */
    private Stream<Person> recruits(int skill) {
        String name = shop.resources().get(skill).name();
        return shop.skilledIn(skill).stream()
                .map(shop.people()::get)
                .filter(person -> !person.name().equals(name))
                .map(person -> person.availability()
                        .calendar()
                        .map(own -> new WorkCalendar(own.name(), own.shifts(), own.closed(), own.overtime())))
                .distinct()
                .map(calendar -> new Person("New " + name, new Availability(calendar, List.of()), List.of(skill)));
    }

    private Relief unit(int resource, Optional<Person> hired) {
        List<Resource> more = new ArrayList<>(shop.resources());
        Resource old = more.get(resource);
        more.set(resource, old.withCapacity(old.count() + 1, old.availability()));
        Shop larger = shop.withPlant(shop.timeline(), shop.machines(), more)
                .withPeople(
                        Stream.concat(shop.people().stream(), hired.stream()).toList());
        Availability hours = hired.map(Person::availability).orElse(old.availability());
        return new Relief(
                List.of(),
                OptionalInt.of(resource),
                hired,
                OpenHours.of(List.of(hours), shop.timeline(), 0)
                        .between(Math.max(0, shop.timeline().now()), plan.makespan()),
                asItIs - valueIn(larger),
                firstSoonerIn(larger));
    }

    private Optional<Placement> firstSoonerIn(Shop larger) {
        Function<Placement, List<Number>> when = step -> List.of(step.lot(), step.step(), step.start());
        Set<List<Number>> anyway = closedUp(plan, shop).orElse(plan).placements().stream()
                .map(when)
                .collect(Collectors.toSet());
        return closedUp(plan, larger).stream()
                .flatMap(sooner -> sooner.placements().stream())
                .filter(step -> !anyway.contains(when.apply(step)))
                .min(Placement.IN_TIME);
    }

    private Relief overtime(List<Opening> openings) {
        long ticks = openings.stream()
                .mapToLong(opening -> added.computeIfAbsent(opening, first -> first.addedTicks(shop)))
                .sum();
        return new Relief(
                List.copyOf(openings),
                OptionalInt.empty(),
                Optional.empty(),
                ticks,
                gainOf(openings),
                Optional.empty());
    }

    private double gainOf(List<Opening> openings) {
        Shop open = shop;
        for (Opening opening : openings) {
            open = opening.in(open);
        }
        return asItIs - valueIn(open);
    }

    private double valueIn(Shop other) {
        if (run.stop().reached(0)) {
            throw new CancellationException();
        }
        PartialSchedule board = LeftShift.of(TaskModel.of(other), plan.placements());
        return board.faults() > 0
                ? Double.MAX_VALUE
                : objective.valueOf(other, board.completions()).doubleValue()
                        + deadlines.missed(board.completions())
                                / (double) shop.unit().ticks();
    }
}
