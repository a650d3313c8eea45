package org.jobshop.dsl.generator.results;

import static org.jobshop.dsl.generator.results.Figures.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.mix.CapPath;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixGoal;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;

/** A mix's quantities, and the time that it uses. */
public final class MixTables {
    private static final long MINUTE = Unit.MINUTES.ticks();

    private MixTables() {}

    public static Table quantities(Mix mix) {
        return new Columns<>(mix.quantities())
                .words("Part", quantity -> {
                    Part part = mix.shop().parts().get(quantity.part());
                    return ScheduleRow.withRoute(
                            part.name(), part.routes().get(quantity.route()).name());
                })
                .figures("Quantity", quantity -> rounded(quantity.quantity()))
                .table();
    }

    /** Empty unless the mix has chosen among alternative machines. */
    public static Optional<Table> lots(Mix mix) {
        Shop shop = mix.shop();
        List<List<String>> rows = new ArrayList<>();
        for (Lot lot : mix.lots()) {
            String machines = shop.firstRoute(rows.size()).operations().stream()
                    .map(step -> shop.machines().get(step.first().machine()).name())
                    .collect(Collectors.joining(", "));
            rows.add(List.of(lot.name(), machines, rounded(lot.quantity())));
        }
        return mix.choosesMachines()
                ? Optional.of(new Table(List.of("Lot", "Machines", "Quantity"), 2, rows))
                : Optional.empty();
    }

    /** The methods side by side. */
    public static Table methods(List<Mix> mixes) {
        List<List<String>> rows = new ArrayList<>();
        for (Mix mix : mixes) {
            Schedule schedule = mix.solution().schedule();
            rows.add(List.of(
                    "The " + MixSentences.methodName(mix.method()),
                    mix.fits() ? "fits" : "does not fit",
                    rounded(mix.value()),
                    schedule.shop().timeline().start().isPresent()
                            ? Clock.of(schedule.shop()).duration(Math.round((double) mix.end() / MINUTE) * MINUTE)
                            : Figures.estimate(mix.end(), schedule.shop().unit())));
        }
        String goal = mixes.get(0).goal() == MixGoal.PROFIT ? "Promised profit" : "Promised cost";
        return new Table(List.of("Method", "In the horizon", goal, "Time really needed"), 2, rows);
    }

    /** The parametric LP's start, its breakpoints and the point that it chose. */
    public static Table breakpoints(Mix mix, CapPath path) {
        Unit unit = mix.shop().unit();
        List<List<String>> rows = Stream.concat(
                        path.points().stream().filter(point -> point.breakpoint() || point.theta() == 0),
                        Stream.of(path.chosen()))
                .distinct()
                .sorted(Comparator.comparingDouble(CapPath.Point::theta))
                .map(point -> List.of(
                        point.equals(path.chosen()) ? "Chosen" : point.breakpoint() ? "Breakpoint" : "Start",
                        rounded(point.theta()),
                        rounded(point.value()),
                        rounded(unit.amount(point.estimate()))))
                .toList();
        String goal = mix.goal() == MixGoal.PROFIT ? "Profit" : "Cost";
        return new Table(List.of("Point", "θ (%)", goal, "Estimate (" + unit.symbol() + ")"), 1, rows);
    }

    /** Empty unless some part needs a material or a component. */
    public static Optional<Table> materials(Mix mix) {
        return Optional.of(mix.materials())
                .filter(all -> !all.isEmpty())
                .map(all -> new Columns<>(all)
                        .words("Material", Mix.Stock::name)
                        .figures("Available", stock -> rounded(stock.available()))
                        .figures("Made", stock -> stock.made().signum() > 0 ? rounded(stock.made()) : "")
                        .figures("Used", stock -> rounded(stock.used()))
                        .figures(
                                "Worth of 1 more",
                                stock -> stock.shadowPrice().isPresent()
                                        ? rounded(stock.shadowPrice().getAsDouble())
                                        : "")
                        .table());
    }

    /** What the rounding of the quantities leaves over is none. */
    private static String slack(Mix.Limit limit) {
        return rounded(limit.slack() > MixSentences.NO_SLACK * limit.available() ? limit.slack() : 0);
    }

    public static Table limits(Mix mix) {
        String unit = mix.shop().unit().symbol();
        return new Columns<>(mix.limits())
                .words(
                        "Limit",
                        limit -> switch (limit.kind()) {
                                    case MACHINE -> "Machine ";
                                    case RESOURCE -> "Resource ";
                                    case PART_CAP -> "Cap on ";
                                }
                                + limit.name())
                .figures("Sold (" + unit + ")", limit -> mix.sharesShop() ? rounded(limit.sold()) : "")
                .figures("Used (" + unit + ")", limit -> rounded(limit.used()))
                .figures("Available (" + unit + ")", limit -> rounded(limit.available()))
                .figures("Slack (" + unit + ")", MixTables::slack)
                .figures(
                        "Worth of 1 " + unit + " more",
                        limit -> limit.shadowPrice().isPresent()
                                ? rounded(limit.shadowPrice().getAsDouble())
                                : "")
                .table();
    }
}
