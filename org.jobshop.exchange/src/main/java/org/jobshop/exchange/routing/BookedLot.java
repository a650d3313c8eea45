package org.jobshop.exchange.routing;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.StepNumbers;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.TableFile;

/** The bookings of one lot, made to agree with the order of its steps. */
final class BookedLot {
    /** Where the lot has gone on without so few of its pieces, they are taken for scrap. */
    private static final BigDecimal MOST_LOST = new BigDecimal("0.1");

    private final Round round;
    private final LotIndex lot;
    private final RouteIndex route;
    private final Map<Integer, BookedStep> steps = new TreeMap<>();
    private final Map<String, Booking> unknown = new LinkedHashMap<>();
    private final boolean found;

    /** The good pieces that it can still give, if scrap has left it fewer than its quantity. */
    private Optional<BigDecimal> shrunk = Optional.empty();

    BookedLot(Round round, LotIndex lot, List<Booking> bookings, Supplier<Map<String, String>> publishedRoutes) {
        this.round = round;
        this.lot = lot;
        route = routeOf(bookings, publishedRoutes);
        Map<Integer, List<Booking>> byStep = new TreeMap<>();
        for (Booking booking : bookings) {
            stepOf(route, booking)
                    .ifPresentOrElse(
                            step -> byStep.computeIfAbsent(step, any -> new ArrayList<>())
                                    .add(booking),
                            () -> unknown.putIfAbsent(booking.step(), booking));
        }
        found = !byStep.isEmpty();
        Map<Integer, BigDecimal> planned = new Yields(route).worked(lot.quantity());
        byStep.forEach((step, own) -> steps.put(
                step, new BookedStep(round, lot, route, step, own, planned.getOrDefault(step, lot.quantity()))));
        count();
    }

    LotIndex lot() {
        return lot;
    }

    boolean isFinished() {
        return IntStream.range(0, route.operations().size())
                .filter(step -> route.after(step).isEmpty())
                .allMatch(step -> steps.containsKey(step) && steps.get(step).isDone());
    }

    /** Lets the later steps tell of the earlier ones, given the lots that still make components for this one. */
    void settle(List<LotIndex> children) {
        allowForSetupsAhead(children);
        Lists.reverse(steps()).forEach(step -> step.follow(after(step.position())));
    }

    /** A setup ahead of the lot does not show that the steps before it are over, and no work is done until they are. */
    private void allowForSetupsAhead(List<LotIndex> children) {
        for (BookedStep step : Lists.reverse(steps())) {
            if (!step.maySetUpAhead() || !after(step.position()).isEmpty()) {
                continue;
            }
            List<Integer> before = route.arcs().stream()
                    .filter(arc -> arc.to() == step.position())
                    .map(arc -> arc.from())
                    .toList();
            List<BookedStep> booked =
                    before.stream().filter(steps::containsKey).map(steps::get).toList();
            Optional<String> unsure = Stream.concat(
                            before.stream()
                                    .filter(earlier -> !steps.containsKey(earlier))
                                    .map(route::label),
                            children.stream()
                                    .filter(child -> route.firstNeeding(child.part())
                                            .map(first -> first == step.position())
                                            .orElse(before.isEmpty()))
                                    .map(LotIndex::label))
                    .findFirst();
            unsure.ifPresent(step::warnOfSetupBefore);
            if (unsure.isPresent() || booked.stream().anyMatch(BookedStep::keepsLot)) {
                steps.remove(step.position());
            } else {
                booked.forEach(step::await);
            }
        }
    }

    /** Routes often begin alike. The lot then keeps the one that the floor was given. */
    private RouteIndex routeOf(List<Booking> bookings, Supplier<Map<String, String>> publishedRoutes) {
        List<RouteIndex> best = lot.routes().stream()
                .collect(Collectors.groupingBy(each -> fit(each, bookings), TreeMap::new, Collectors.toList()))
                .lastEntry()
                .getValue();
        Optional<RouteIndex> published = best.stream()
                .filter(each -> best.size() == 1
                        || each.routing()
                                .getName()
                                .equals(publishedRoutes.get().get(lot.owner().getName())))
                .findFirst();
        if (published.isEmpty()) {
            round.at(bookings.get(0).row(), Columns.ORDER)
                    .report(
                            ProblemKind.TABLE_DOUBT,
                            "The bookings of " + lot.label() + " fit more than one route, so it is taken to be on "
                                    + Names.written(best.get(0).routing().getName())
                                    + ". If it is on another, amend the order with its 'route'.");
        }
        return published.orElse(best.get(0));
    }

    /** A step that is found counts for more than any machine that fits. */
    private long fit(RouteIndex candidate, List<Booking> bookings) {
        return bookings.stream()
                .mapToLong(booking -> stepOf(candidate, booking)
                        .map(step -> bookings.size() + (isOn(candidate, step, booking) ? 2L : 1L))
                        .orElse(0L))
                .sum();
    }

    private boolean isOn(RouteIndex candidate, int step, Booking booking) {
        return !Collections.disjoint(candidate.machines(step), Spellings.machines(round.known(), booking.machine()));
    }

    /** Of two steps with one name, the machine may tell. */
    private Optional<Integer> stepOf(RouteIndex candidate, Booking booking) {
        List<Integer> named = StepNumbers.answering(candidate, booking.step());
        if (named.isEmpty() && booking.row().has(Columns.OPERATION) && !isNumbered(candidate)) {
            named = StepNumbers.answering(
                    candidate, Entry.oneLine(booking.row().entry().cell(Columns.OPERATION)));
        }
        List<Integer> found = named.size() == 1
                ? named
                : named.stream().filter(step -> isOn(candidate, step, booking)).toList();
        return found.stream().findFirst().filter(any -> found.size() == 1);
    }

    private static boolean isNumbered(RouteIndex candidate) {
        return candidate.operations().stream()
                .anyMatch(step -> step.getName() != null && step.getName().matches("[0-9].*"));
    }

    /** Whether any booking has found its step. */
    boolean isFound() {
        return found;
    }

    List<BookedStep> steps() {
        return List.copyOf(steps.values());
    }

    private List<BookedStep> after(int step) {
        BitSet later = route.after(step);
        return steps.values().stream()
                .filter(each -> later.get(each.position()))
                .toList();
    }

    /** Each step can only do the pieces that those before it have handed on. */
    private void count() {
        BigDecimal ordered = round.known().tables().stream()
                .flatMap(table -> Stream.ofNullable(table.made().get(lot.owner().getName())))
                .reduce(lot.quantity(), BigDecimal::add);
        Map<Integer, BigDecimal> worked = new Yields(route).worked(ordered);
        Map<Integer, BigDecimal> arriving = new HashMap<>(worked);
        Map<Integer, BigDecimal> handedOn = new TreeMap<>();
        steps.forEach((position, step) -> {
            List<BookedStep> later = after(position);
            BigDecimal good = step.count(
                    arriving.getOrDefault(position, ordered),
                    worked.getOrDefault(position, ordered).multiply(MOST_LOST),
                    !later.isEmpty());
            later.forEach(each -> arriving.merge(each.position(), good, BigDecimal::min));
            handedOn.put(position, good);
        });
        if (lot.attribute(Quantity.class)
                .filter(own -> own.eContainer() instanceof Amendment)
                .isEmpty()) {
            shrink(ordered, worked, handedOn);
        }
    }

    /** By the scrap that neither a yield nor an earlier step's extra pieces allow for. */
    private void shrink(BigDecimal ordered, Map<Integer, BigDecimal> worked, Map<Integer, BigDecimal> handedOn) {
        BigDecimal extra = BigDecimal.ZERO;
        BigDecimal good = ordered;
        for (BookedStep step : steps()) {
            BigDecimal wanted =
                    route.after(step.position()).stream().mapToObj(worked::get).reduce(ordered, BigDecimal::max);
            BigDecimal own = handedOn.getOrDefault(step.position(), wanted);
            BigDecimal all = own.add(extra);
            if (step.hasScrap() && all.compareTo(wanted) < 0) {
                int decimals = Math.max(
                        ordered.stripTrailingZeros().scale(),
                        all.stripTrailingZeros().scale());
                good = good.min(ordered.multiply(all).divide(wanted, Math.max(0, decimals), RoundingMode.DOWN));
            }
            extra = extra.max(own.subtract(wanted));
        }
        shrunk = Optional.of(good.subtract(ordered).add(lot.quantity()))
                .filter(pieces -> pieces.signum() > 0 && pieces.compareTo(lot.quantity()) < 0);
        shrunk.map(new Yields(route)::worked)
                .ifPresent(fewer ->
                        steps.forEach((position, step) -> step.shrinkTo(fewer.getOrDefault(position, ordered))));
    }

    void reportUnknownSteps(ProblemKind kind) {
        List<String> names = route.operations().stream()
                .flatMap(step -> Stream.ofNullable(step.getName()))
                .map(Names::writtenStep)
                .toList();
        unknown.forEach((step, booking) -> round.at(booking.row(), booking.stepColumn())
                .report(
                        kind,
                        (StepNumbers.answering(route, step).isEmpty() ? "No step" : "More than one step") + " of "
                                + lot.label()
                                + " has the number or the name " + Entry.shown(step)
                                + (kind == ProblemKind.BAD_TABLE ? ". " : ", so this booking is left out. ")
                                + (names.isEmpty()
                                        ? "Give the steps of its routing numbers or names."
                                        : "Its steps are " + TableFile.listed(names) + ".")));
    }

    void write(long now) {
        if (steps.isEmpty()) {
            return;
        }
        Cells first = steps().get(0).row();
        RowWriter spec = round.at(first, Columns.ORDER);
        spec.open("amend " + lot.label());
        if (route.routing() instanceof Route named && lot.owner() instanceof Order) {
            spec.line("route " + Names.written(named.getName()));
        }
        shrunk.map(Problems::plain).ifPresent(good -> {
            spec.line("quantity " + good);
            spec.report(
                    ProblemKind.TABLE_NOTE,
                    "After its scrap, " + lot.label() + " is planned for " + good + " pieces instead of "
                            + Problems.plain(lot.quantity()) + ".");
        });
        for (int step = 0; step < route.operations().size(); step++) {
            List<BookedStep> later = after(step);
            if (steps.containsKey(step)) {
                steps.get(step).write(spec, now);
            } else if (!later.isEmpty() && later.stream().noneMatch(BookedStep::isFact)) {
                // A rest, unlike a fact, does not show by itself that the steps before it are over.
                spec.from(later.get(0).row(), Columns.ORDER).line("done " + route.label(step));
            }
        }
        spec.close();
    }
}
