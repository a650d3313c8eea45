package org.jobshop.dsl.routings;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Unit;

/** Writes a benchmark instance as a spec. It has only machines, and one route for each part. */
final class BenchmarkText {
    private BenchmarkText() {}

    /** The instance's numbers stay as they are, and count in the given unit. */
    static String of(Shop shop, Unit unit) {
        SpecWriter spec = new SpecWriter();
        spec.line("shop " + Names.quoted(shop.title().replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?")));
        spec.unit(unit);
        spec.gap();
        shop.machines().forEach(machine -> spec.line("machine " + machine.name()));
        for (Part part : shop.parts()) {
            spec.gap();
            spec.open("part " + part.name());
            for (Operation step : part.routes().get(0).operations()) {
                spec.line(step.alternatives().stream()
                        .map(each -> "on " + shop.machines().get(each.machine()).name() + " takes "
                                + each.work(BigDecimal.ONE) / shop.unit().ticks())
                        .collect(Collectors.joining(" or ", "op ", "")));
            }
            spec.close();
        }
        return spec.text();
    }
}
