package org.jobshop.dsl.results;

import static org.jobshop.dsl.results.Figures.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.shop.Lot;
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

    /** Empty unless the mix has chosen among alternative machines. */
    public static Optional<Table> lots(Mix mix) {
        Shop shop = mix.solution().schedule().shop();
        List<List<String>> rows = new ArrayList<>();
        for (Lot lot : shop.lots()) {
            String machines = shop
                    .parts()
                    .get(lot.part())
                    .routes()
                    .get(lot.route().orElseThrow())
                    .operations()
                    .stream()
                    .map(step -> shop.machines().get(step.first().machine()).name())
                    .collect(Collectors.joining(", "));
            rows.add(List.of(lot.name(), machines, rounded(lot.quantity())));
        }
        return mix.choosesMachines()
                ? Optional.of(new Table(List.of("Lot", "Machines", "Pieces"), 2, rows))
                : Optional.empty();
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
            String name =
                    switch (limit.kind()) {
                        case MACHINE ->
                            "Machine " + shop.machines().get(limit.index()).name();
                        case RESOURCE ->
                            "Resource " + shop.resources().get(limit.index()).name();
                        case PART_CAP ->
                            "Cap on " + shop.parts().get(limit.index()).name();
                    };
            List<String> row = new ArrayList<>(List.of(name, rounded(limit.used()), rounded(limit.available())));
            limit.shadowPrice().ifPresent(price -> row.add(rounded(price)));
            rows.add(row);
        }
        return new Table(headings, 1, rows);
    }
}
