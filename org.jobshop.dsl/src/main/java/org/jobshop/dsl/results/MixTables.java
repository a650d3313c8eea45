package org.jobshop.dsl.results;

import static org.jobshop.dsl.results.Figures.rounded;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Shop;

/** A mix's quantities, and the time that it uses. */
public final class MixTables {
    private MixTables() {}

    public static Table quantities(Mix mix) {
        Shop shop = mix.solution().schedule().shop();
        List<List<String>> rows = new ArrayList<>();
        for (Mix.Quantity quantity : mix.quantities()) {
            Part part = shop.parts().get(quantity.part());
            String name = ScheduleRow.withRoute(
                    part.name(), part.routes().get(quantity.route()).name());
            rows.add(List.of(name, rounded(quantity.quantity())));
        }
        return new Table(List.of("Part", "Pieces"), 1, rows);
    }

    public static Table limits(Mix mix) {
        Shop shop = mix.solution().schedule().shop();
        String unit = shop.unit().symbol();
        List<String> headings = new ArrayList<>(List.of("Limit", "Used (" + unit + ")", "Available (" + unit + ")"));
        if (mix.limits().stream().anyMatch(limit -> limit.shadowPrice().isPresent())) {
            headings.add("Worth of 1 " + unit + " more");
        }
        List<List<String>> rows = new ArrayList<>();
        for (Mix.Limit limit : mix.limits()) {
            String name = limit.kind() == Mix.Limit.Kind.MACHINE
                    ? "Machine " + shop.machines().get(limit.index()).name()
                    : "Cap on " + shop.parts().get(limit.index()).name();
            List<String> row = new ArrayList<>(List.of(name, rounded(limit.used()), rounded(limit.available())));
            limit.shadowPrice().ifPresent(price -> row.add(rounded(price)));
            rows.add(row);
        }
        return new Table(headings, 1, rows);
    }
}
