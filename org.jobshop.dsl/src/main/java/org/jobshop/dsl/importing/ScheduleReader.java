package org.jobshop.dsl.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jobshop.dsl.results.ScheduleCsv;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.shop.Capacity;
import org.jobshop.engine.shop.Lot;
import org.jobshop.engine.shop.Machine;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** Reads a JSON or CSV schedule for a shop. Whether it is feasible is for the verifier to say. */
public final class ScheduleReader {
    private static final String NUMBER = "[+-]?([0-9]{1,30}(\\.[0-9]{0,30})?|\\.[0-9]{1,30})([eE][+-]?[0-9]{1,2})?";

    private final Shop shop;
    private final NameLookup lots;
    private final NameLookup machines;
    private final List<NameLookup> routesByPart;

    private ScheduleReader(Shop shop, UnaryOperator<String> asWritten) {
        this.shop = shop;
        lots = new NameLookup(shop.lots().stream().map(Lot::name).toList(), asWritten);
        machines = new NameLookup(shop.machines().stream().map(Machine::name).toList(), asWritten);
        routesByPart = shop.parts().stream()
                .map(part ->
                        new NameLookup(part.routes().stream().map(Route::name).toList(), asWritten))
                .toList();
    }

    /** What could be read, and a message for each operation that could not. */
    public record Reading(Schedule schedule, List<String> faults) {}

    public static Reading read(String text, Shop shop) throws BadScheduleException {
        boolean json = text.stripLeading().startsWith("{");
        ScheduleReader reader = new ScheduleReader(shop, json ? name -> name : ScheduleCsv::cell);
        List<Placement> placements = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Entry entry : json ? JsonEntries.read(text, shop.unit()) : CsvEntries.read(text)) {
            try {
                placements.add(reader.placement(entry));
            } catch (BadScheduleException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        return new Reading(new Schedule(shop, placements), faults);
    }

    private Placement placement(Entry entry) throws BadScheduleException {
        int lot = lots.find(entry, "lot");
        List<Integer> choices = shop.routesOf(lot);
        int route = choices.size() == 1 && entry.cell("route").isBlank()
                ? choices.get(0)
                : routesByPart.get(shop.lots().get(lot).part()).find(entry, "route");
        int steps = shop.partOf(lot).routes().get(route).operations().size();
        BigDecimal step = number(entry, "step").stripTrailingZeros();
        if (step.scale() > 0 || step.signum() <= 0 || step.compareTo(BigDecimal.valueOf(steps)) > 0) {
            throw entry.fault("there is no step " + step.toPlainString()
                    + ". Give its position in the route, from 1 to " + steps + ".");
        }
        return new Placement(
                lot,
                route,
                step.intValue() - 1,
                machines.find(entry, "machine"),
                time(entry, "start"),
                time(entry, "end"));
    }

    private long time(Entry entry, String column) throws BadScheduleException {
        BigDecimal amount = number(entry, column);
        if (shop.unit().exactTicks(amount).abs().compareTo(BigDecimal.valueOf(2 * Capacity.MAX_TICKS)) > 0) {
            throw entry.fault("the " + column + " " + entry.cell(column) + " is too large. Check the number.");
        }
        return shop.unit().nearestTicks(amount);
    }

    private BigDecimal number(Entry entry, String column) throws BadScheduleException {
        String cell = entry.cell(column).replaceAll("^\\h+|\\h+$", "");
        if (!cell.matches(NUMBER)) {
            String fault = cell.isEmpty() ? " is missing" : " '" + cell + "' is not a number";
            String wanted = column.equals("step")
                    ? "its position in the route, from 1"
                    : shop.unit().word() + " from time 0, such as 12.5";
            throw entry.fault("the " + column + fault + ". Give " + wanted + ".");
        }
        return new BigDecimal(cell);
    }
}
