package org.jobshop.engine.solver.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Finds the closed hours through which work waits. */
final class Closings {
    private static final long SHIFT = 8 * Unit.HOURS.ticks();
    private static final long DAY = 24 * Unit.HOURS.ticks();
    private static final int MOST_CLOSED_DAYS = 3;

    private final Schedule plan;
    private final Shop shop;
    private final long from;
    private final long until;

    /** Looks no further than {@code until}. */
    Closings(Schedule plan, long until) {
        this.plan = plan;
        this.until = until;
        shop = plan.shop();
        from = Math.max(0, shop.timeline().now());
    }

    /**
     * Each offer opens one machine with the resources and people that its waiting steps need, or one of those, or all that close
     * together. The earliest come first.
     */
    List<List<Opening>> offers() {
        List<List<Opening>> offers = new ArrayList<>();
        Span all = new Span(from, from);
        // A supplier's hours are not the shop's to change.
        IntStream.range(0, shop.machines().size())
                .filter(machine -> !shop.machines().get(machine).traits().supplier())
                .forEach(machine -> addOffers(new Opening(Opening.Kind.MACHINE, machine, all), offers));
        IntStream.range(0, shop.resources().size())
                .forEach(resource -> addOffers(new Opening(Opening.Kind.RESOURCE, resource, all), offers));
        IntStream.range(0, shop.people().size())
                .forEach(person -> addOffers(new Opening(Opening.Kind.PERSON, person, all), offers));
        Map<Span, List<Opening>> together = offers.stream()
                .flatMap(List::stream)
                .distinct()
                .collect(Collectors.groupingBy(Opening::span, LinkedHashMap::new, Collectors.toList()));
        offers.addAll(together.values());
        return offers.stream()
                .distinct()
                .sorted(Comparator.comparingLong(offer -> offer.get(0).span().from()))
                .toList();
    }

    private void addOffers(Opening of, List<List<Opening>> offers) {
        OpenHours hours =
                OpenHours.of(List.of(new Availability(of.hours(shop).calendar(), List.of())), shop.timeline(), 0);
        List<Placement> steps =
                plan.placements().stream().filter(step -> needs(step, of)).toList();
        long closes = from;
        for (Span open : hours.stretches(from, until + 1)) {
            List<Placement> waiting = steps.stream()
                    .filter(step -> step.start() <= open.from() && step.end() > open.from())
                    .toList();
            for (Span span : waiting.isEmpty() ? List.<Span>of() : shiftsIn(closes, open.from())) {
                Stream<Opening> people = waiting.stream()
                        .filter(step -> of.kind() == Opening.Kind.MACHINE)
                        .flatMap(step -> helpersOf(step, open.from(), span))
                        .filter(also -> also.hours(shop).calendar().isPresent());
                offers.add(Stream.concat(Stream.of(of.during(span)), people)
                        .distinct()
                        .toList());
            }
            closes = open.to();
        }
    }

    /** One straight after closing, and one on each closed day, from the hour at which work begins again. */
    private List<Span> shiftsIn(long closes, long opens) {
        List<Span> shifts = new ArrayList<>();
        if (closes < opens) {
            shifts.add(new Span(closes, Math.min(opens, closes + SHIFT)));
        }
        for (long days = (opens - closes - SHIFT) / DAY; days > 0 && shifts.size() <= MOST_CLOSED_DAYS; days--) {
            Clock clock = Clock.of(shop);
            long start = clock.tickOf(clock.dateOf(opens).orElseThrow().minusDays(days));
            shifts.add(new Span(Math.max(closes, start), start + SHIFT));
        }
        return shifts;
    }

    private boolean needs(Placement step, Opening owner) {
        return switch (owner.kind()) {
            case MACHINE -> step.machine() == owner.owner();
            case RESOURCE -> resourcesOf(step).anyMatch(used -> used == owner.owner());
            case PERSON -> step.staff().stream().anyMatch(stint -> stint.person() == owner.owner());
        };
    }

    /** Its resources, and its people: those who were at it when it had to stop, or else those who take it up. */
    private Stream<Opening> helpersOf(Placement step, long opens, Span span) {
        List<Placement.Stint> staying =
                step.staff().stream().filter(stint -> stint.to() == span.from()).toList();
        Stream<Placement.Stint> crew = staying.isEmpty()
                ? step.staff().stream().filter(stint -> stint.from() <= opens && opens < stint.to())
                : staying.stream();
        return Stream.concat(
                resourcesOf(step).map(resource -> new Opening(Opening.Kind.RESOURCE, resource, span)),
                crew.map(stint -> new Opening(Opening.Kind.PERSON, stint.person(), span)));
    }

    private Stream<Integer> resourcesOf(Placement step) {
        return shop.usesOn(shop.operation(step.lot(), step.route(), step.step()), step.machine()).stream()
                .map(Operation.Use::resource);
    }
}
