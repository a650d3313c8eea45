package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jobshop.dsl.generator.results.ScheduleDetails.Hold;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** The people's work lists as one table for spreadsheets: person by person, in the order of time. */
public final class PeopleCsv {
    private PeopleCsv() {}

    public static String text(ScheduleDetails details) {
        String header = "person,start,end,skill,percent,machine,lot,part,step,name,quantity"
                + (details.times().clock().hasDates() ? ",startDate,endDate" : "");
        return details.auxiliaries().stream()
                .filter(Auxiliary::isPerson)
                .flatMap(person -> person.holds().stream().map(hold -> line(details, person, hold)))
                .collect(Collectors.joining("", ScheduleCsv.BYTE_ORDER_MARK + header + "\n", ""));
    }

    private static String line(ScheduleDetails details, Auxiliary person, Hold hold) {
        Shop shop = details.shop();
        ScheduleRow row = ScheduleRow.of(shop, hold.placement());
        List<String> cells = new ArrayList<>(List.of(
                CsvNames.guarded(person.name()),
                shop.unit().amount(hold.from()).toPlainString(),
                shop.unit().amount(hold.until()).toPlainString(),
                CsvNames.guarded(details.resourceName(hold)),
                String.valueOf(hold.percent()),
                CsvNames.guarded(row.machine()),
                CsvNames.guarded(row.lot()),
                CsvNames.guarded(row.part()),
                String.valueOf(row.step()),
                CsvNames.guarded(row.name()),
                Words.exact(ScheduleRow.quantity(shop, hold.placement()))));
        Clock clock = details.times().clock();
        if (clock.hasDates()) {
            cells.add(clock.stamp(hold.from()));
            cells.add(clock.stamp(hold.until()));
        }
        return ScheduleCsv.line(cells);
    }
}
