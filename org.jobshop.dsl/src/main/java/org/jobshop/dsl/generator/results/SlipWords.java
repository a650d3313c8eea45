package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.engine.explain.StockHistory;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.timing.calendar.ShopHours;

/** What has changed about one step itself, as a sentence without its full stop. */
final class SlipWords {
    private final ScheduleDetails details;
    private final Shop shop;
    private final CauseWords names;
    /** Its own, since the page may be using those of the details. */
    private final ShopHours hours;

    private final Map<Integer, AppliedPlan.Order> orders = new HashMap<>();

    SlipWords(AppliedPlan before, ScheduleDetails details) {
        this.details = details;
        shop = details.shop();
        names = new CauseWords(shop);
        hours = ShopHours.of(shop);
        before.orders().forEach(order -> orders.put(order.lot(), order));
    }

    String added(Placement at) {
        return orders.containsKey(at.lot())
                ? names.lotAndStep(at) + " is a new step"
                : "The new " + details.traits().lotWord() + " " + names.lot(at.lot()) + " takes time on "
                        + names.machine(at);
    }

    String left(AppliedPlan.Step step) {
        Placement at = step.at();
        if (at.step() != AppliedPlan.GONE) {
            return names.lotAndStep(at) + " is done";
        }
        return step.stored().lot() + (at.lot() == AppliedPlan.GONE ? " has gone" : " has lost a step");
    }

    String move(Placement was, Placement at) {
        if (was.machine() != at.machine() || was.route() != at.route()) {
            return names.lotAndStep(at) + " has moved to " + names.machine(at);
        }
        return names.lotAndStep(at) + " has moved " + (at.start() < was.start() ? "up" : "back") + " on "
                + names.machine(at);
    }

    /** For a step that nothing else explains. */
    String delay(Placement was, Placement at, boolean moved) {
        if (was.start() < details.now()) {
            return names.lotAndStep(at) + " has not started as planned";
        }
        return moved ? move(was, at) : plain(at, "later");
    }

    String plain(Placement at, String direction) {
        return names.lotAndStep(at) + " ends " + direction + " on " + names.machine(at);
    }

    Optional<String> ownDelay(Placement was, Placement at) {
        return pieces(at, 1)
                .or(() -> fact(at, "later"))
                .or(() -> route(was, at))
                .or(() -> release(was, at))
                .or(() -> delivery(was, at))
                .or(() -> absence(was))
                .or(() -> noRoom(was, at));
    }

    Optional<String> ownGain(Placement was, Placement at) {
        return pieces(at, -1).or(() -> fact(at, "earlier")).or(() -> route(was, at));
    }

    private Optional<String> route(Placement was, Placement at) {
        return was.route() == at.route()
                ? Optional.empty()
                : Optional.of(names.lot(at.lot()) + " now takes the route "
                        + shop.partOf(at.lot()).routes().get(at.route()).name());
    }

    private Optional<String> pieces(Placement at, int sign) {
        BigDecimal pieces = shop.lots().get(at.lot()).quantity();
        return Optional.ofNullable(orders.get(at.lot()))
                .flatMap(AppliedPlan.Order::quantity)
                .filter(then -> pieces.compareTo(then) == sign)
                .map(then -> names.lot(at.lot()) + " has " + Words.exact(pieces) + " pieces in place of "
                        + Words.exact(then));
    }

    private Optional<String> fact(Placement at, String direction) {
        return switch (details.status(at)) {
            case DONE -> Optional.of(names.lotAndStep(at) + " was done " + direction + " than planned");
            case STARTED -> Optional.of(names.lotAndStep(at) + " has started, and ends " + direction + " than planned");
            case PINNED -> Optional.of(names.lotAndStep(at) + " is pinned");
            case PLANNED -> Optional.empty();
        };
    }

    private Optional<String> release(Placement was, Placement at) {
        long release = shop.lots().get(at.lot()).release();
        if (was.start() < release && release > details.now()) {
            return Optional.of(names.lot(at.lot()) + " is not released until "
                    + details.times().instant(release));
        }
        return Optional.of(details.operation(at).handling().release())
                .filter(own -> was.start() < own && own > details.now())
                .map(own -> names.lotAndStep(at) + " is not released until "
                        + details.times().instant(own));
    }

    private Optional<String> delivery(Placement was, Placement at) {
        return details.stock()
                .awaited(at)
                .map(StockHistory.Awaited::addition)
                .filter(addition -> addition.maker().isEmpty() && addition.tick() > was.start())
                .map(addition -> names.lotAndStep(at) + " waits for the delivery of "
                        + shop.materials().get(addition.material()).name() + " at "
                        + details.times().instant(addition.tick()));
    }

    /** Of somebody who was to work on it. */
    private Optional<String> absence(Placement was) {
        return was.staff().stream()
                .flatMap(stint -> Stream.of(shop.people().get(stint.person()))
                        .flatMap(person ->
                                down(person.name() + " is absent", person.availability(), stint.from(), stint.to())
                                        .stream()))
                .findFirst();
    }

    /** Whether the step's old place would no longer hold it. */
    private Optional<String> noRoom(Placement was, Placement at) {
        Operation operation = details.operation(at);
        Optional<Alternative> choice = operation.on(was.machine());
        if (choice.isEmpty()) {
            return Optional.of(names.lotAndStep(at) + " can no longer run on its machine");
        }
        long needed = choice.get().setup()
                + shop.work(
                        at.lot(),
                        choice.get(),
                        was.share().orElseGet(() -> shop.pieces(at.lot(), at.route(), at.step())));
        if (choice.get().inDays()
                || hours.forWork(operation, was.machine()).between(was.start(), was.end()) >= needed) {
            return Optional.empty();
        }
        Machine machine = shop.machines().get(was.machine());
        return Optional.of(down(machine.name() + " is down", machine.availability(), was.start(), was.end())
                .or(() -> shop.usesOn(operation, was.machine()).stream()
                        .map(use -> shop.resources().get(use.resource()))
                        .flatMap(resource ->
                                down(resource.name() + " is down", resource.availability(), was.start(), was.end())
                                        .stream())
                        .findFirst())
                .orElse(names.lotAndStep(at) + " takes longer, or has fewer open hours"));
    }

    private Optional<String> down(String subject, Availability availability, long from, long to) {
        return availability.downtime().stream()
                .filter(span -> span.from() < to && span.to() > from)
                .findFirst()
                .map(span -> subject + " from " + details.times().instant(span.from()) + " to "
                        + details.times().endAfter(span.from(), span.to()));
    }
}
