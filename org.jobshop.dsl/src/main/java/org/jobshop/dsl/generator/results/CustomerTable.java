package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Unplanned;
import org.jobshop.engine.model.Words;

/** How each customer's orders stand. */
public final class CustomerTable {
    private CustomerTable() {}

    private record Customer(String name, List<OrderRow> planned, List<Lot> leftOut) {
        long late() {
            return planned.stream().filter(OrderRow::isLate).count();
        }
    }

    /** Those with most orders that are late or left out come first. It has no rows if no order names a customer. */
    public static Table of(ScheduleDetails details) {
        Map<String, Customer> byName = new TreeMap<>();
        Function<String, Customer> named =
                name -> byName.computeIfAbsent(name, key -> new Customer(key, new ArrayList<>(), new ArrayList<>()));
        details.orders().forEach(row -> row.lot().customer().map(named).ifPresent(own -> own.planned.add(row)));
        details.shop().unplanned().stream()
                .map(Unplanned::lot)
                .forEach(lot -> lot.customer().map(named).ifPresent(own -> own.leftOut.add(lot)));
        return new Columns<>(byName.values().stream()
                        .sorted(Comparator.comparingLong(own -> -own.late() - own.leftOut.size()))
                        .toList())
                .words("Customer", Customer::name)
                .figures("Orders", own -> String.valueOf(own.planned.size() + own.leftOut.size()))
                .figures("Late", own -> ifAny(own.late()))
                .figures(
                        "Missed deadlines",
                        own -> ifAny(own.planned.stream()
                                .filter(row -> row.missedBy() > 0)
                                .count()))
                .figures("Left out", own -> ifAny(own.leftOut.size()))
                .figures(
                        "On-time share",
                        own -> Outlook.Service.of(own.planned, own.leftOut)
                                .share()
                                .map(share -> Words.exact(share) + " %")
                                .orElse(""))
                .figures(
                        "Last completion",
                        own -> OrderTable.end(
                                own.planned.stream()
                                        .flatMapToLong(row -> row.completion().stream())
                                        .max(),
                                details.times()))
                .table();
    }

    private static String ifAny(long count) {
        return count == 0 ? "" : String.valueOf(count);
    }
}
