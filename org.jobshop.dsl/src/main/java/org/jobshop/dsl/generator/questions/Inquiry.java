package org.jobshop.dsl.generator.questions;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.Alerts;
import org.jobshop.dsl.lowering.Times;
import org.jobshop.dsl.problems.DoubtProblems;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.timing.Coverage;

/**
 * What a customer asks for, as it was typed.
 *
 * @param due blank if they name no date
 * @param name for the order; blank if any free one will do
 */
public record Inquiry(String part, String quantity, String due, String name) {
    private static final String NUMBER = "-?[0-9]{1,12}(?:\\.[0-9]{1,12})?";
    private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ") *(s|min|h)?");
    private static final Pattern DATE =
            Pattern.compile("([0-9]{4}-[0-9]{1,2}-[0-9]{1,2})(?:(?: +|T)([0-9:.]{4,12})(?: +(summer|winter))?)?");
    private static final String DATE_WITHOUT_DASHES = "[0-9]{8}";
    private static final int MOST_NAMED = 8;

    /** Throws a {@link RefusedException} that says what is wrong, and what to give. */
    public Lot lotIn(Shop shop) {
        Part asked = partOf(shop);
        String free = freeName(shop);
        // With a customer it is shipped, and so adds nothing to the stock that others take from.
        boolean stocked =
                shop.materials().stream().anyMatch(each -> each.part().equals(OptionalInt.of(asked.number())));
        Lot lot = Lot.of(free, shop.parts().indexOf(asked), OptionalInt.empty(), pieces())
                .withFamily(asked.family())
                .withCustomer(Optional.of(free).filter(any -> stocked));
        OptionalLong date = due.isBlank() ? OptionalLong.empty() : OptionalLong.of(dueIn(shop));
        return covered(lot, shop).withDue(date, BigDecimal.ONE);
    }

    /** It gets only what the planned orders leave, which may allow just one of its routes. */
    private static Lot covered(Lot lot, Shop shop) {
        List<Lot> lots = new ArrayList<>(shop.lots());
        lots.add(lot.withDue(OptionalLong.empty(), BigDecimal.ZERO));
        Shop with = Coverage.of(shop.withLots(lots, shop.lotArcs()));
        for (Unplanned order : with.unplanned()) {
            if (order.lot().name().equals(lot.name())) {
                throw new RefusedException("No date can be promised for " + Words.exact(lot.quantity()) + " "
                        + shop.parts().get(lot.part()).name() + ", since stock is short: after the planned "
                        + (shop.hasOrders() ? "orders" : "parts") + ", it " + Alerts.why(order, shop)
                        + ". Add a delivery with 'arrives' or an order for a missing part, or ask for fewer pieces.");
            }
        }
        return with.lots().get(with.lots().size() - 1);
    }

    private String freeName(Shop shop) {
        Set<String> taken = Stream.concat(
                        shop.lots().stream(), shop.unplanned().stream().map(Unplanned::lot))
                .map(Lot::name)
                .collect(Collectors.toSet());
        if (taken.contains(name.strip())) {
            throw new RefusedException(
                    "The spec has an order " + Names.quoted(name.strip()) + " already. Give another name.");
        }
        String free = name.isBlank() ? "quote" : name.strip();
        for (int number = 2; taken.contains(free); number++) {
            free = "quote" + number;
        }
        return free;
    }

    private Part partOf(Shop shop) {
        List<String> names = shop.declaredParts().stream().map(Part::name).toList();
        String typed = names.contains(part) ? part : part.strip();
        if (!names.contains(typed)) {
            throw new RefusedException("There is no part " + Names.quoted(typed) + ". "
                    + Nearest.slipOf(typed, names)
                            .map(meant -> "Did you mean " + Names.written(meant) + "?")
                            .orElseGet(() -> "The spec has " + Words.some(names, MOST_NAMED) + "."));
        }
        return shop.declaredParts().get(names.indexOf(typed));
    }

    private BigDecimal pieces() {
        String typed = quantity.strip();
        if (!typed.matches(NUMBER) || new BigDecimal(typed).signum() <= 0) {
            throw new RefusedException("The quantity " + (typed.isEmpty() ? "is missing" : typed + " will not do")
                    + ". Give a number of pieces above 0, such as 40 or 1200.");
        }
        BigDecimal pieces = new BigDecimal(typed);
        DoubtProblems.thousands(pieces).ifPresent(doubt -> {
            throw new RefusedException(doubt.message());
        });
        return pieces;
    }

    private long dueIn(Shop shop) {
        Clock clock = Clock.of(shop);
        long now = Math.max(0, shop.timeline().now());
        BigDecimal ticks = amount(shop.unit())
                .filter(any -> !clock.hasDates() || !due.strip().matches(DATE_WITHOUT_DASHES))
                .or(() -> date(clock).map(BigDecimal::valueOf))
                .orElseThrow(() -> new RefusedException("The due date " + due.strip() + " cannot be read. Give "
                        + (clock.hasDates()
                                ? "a day, or a day and a time, such as " + clock.stamp(now) + "."
                                : "a number of " + shop.unit().word() + ", since the spec has no start.")));
        if (ticks.compareTo(BigDecimal.valueOf(now)) <= 0) {
            throw new RefusedException("The due date " + due.strip() + " is in the past: the plan begins at "
                    + clock.written(now) + ". Give a later one, or none to get the earliest.");
        }
        if (ticks.compareTo(BigDecimal.valueOf(Capacity.MAX_TICKS)) > 0) {
            throw new RefusedException("The due date " + due.strip() + " is too far ahead. Give an earlier one.");
        }
        return ticks.setScale(0, RoundingMode.CEILING).longValueExact();
    }

    private Optional<BigDecimal> amount(Unit usual) {
        return Optional.of(AMOUNT.matcher(due.strip()))
                .filter(Matcher::matches)
                .map(typed -> Optional.ofNullable(typed.group(2))
                        .flatMap(Unit::withSymbol)
                        .orElse(usual)
                        .exactTicks(new BigDecimal(typed.group(1))));
    }

    /** A day alone means its end, as in a spec. */
    private Optional<Long> date(Clock clock) {
        Matcher typed = DATE.matcher(due.strip());
        if (!typed.matches() || !clock.hasDates()) {
            return Optional.empty();
        }
        return Times.instant(
                        typed.group(1),
                        Objects.requireNonNullElse(typed.group(2), "24:00"),
                        typed.group(3),
                        clock.zone())
                .map(clock::tickOf);
    }
}
