package org.jobshop.dsl.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jobshop.dsl.results.ScheduleCsv;
import org.jobshop.engine.schedule.Placement;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.shop.Clock;
import org.jobshop.engine.shop.KnownWork;
import org.jobshop.engine.shop.Lot;
import org.jobshop.engine.shop.Machine;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.StepState;

/** Reads a JSON or CSV schedule for a shop. Whether it is feasible is for the verifier to say. */
public final class ScheduleReader {
    private final Shop shop;
    private final KnownWork known;
    private final TimeCells times;
    private final NameLookup lots;
    private final NameLookup machines;
    private final List<NameLookup> routesByPart;

    private ScheduleReader(Shop shop, UnaryOperator<String> asWritten, List<Entry> entries) {
        this.shop = shop;
        known = KnownWork.of(shop);
        times = new TimeCells(Clock.of(shop), entries);
        lots = new NameLookup(shop.lots().stream().map(Lot::name).toList(), asWritten);
        machines = new NameLookup(shop.machines().stream().map(Machine::name).toList(), asWritten);
        routesByPart = shop.parts().stream()
                .map(part ->
                        new NameLookup(part.routes().stream().map(Route::name).toList(), asWritten))
                .toList();
    }

    /** What could be read, and a message for each operation that could not. */
    public record Reading(Schedule schedule, List<String> faults) {}

    public static Reading read(String text, Shop shop) throws BadFileException {
        boolean json = JsonEntries.isJson(text);
        List<Entry> entries = json ? JsonEntries.read(text, shop.unit()) : CsvEntries.read(text);
        ScheduleReader reader = new ScheduleReader(shop, json ? name -> name : ScheduleCsv::cell, entries);
        List<Placement> placements = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                reader.placement(entry).ifPresent(placements::add);
            } catch (BadFileException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        return new Reading(new Schedule(shop, placements), faults);
    }

    /** Empty for a step that was done without times, whatever its row says. */
    private Optional<Placement> placement(Entry entry) throws BadFileException {
        int lot = lots.find(entry, "lot");
        List<Integer> choices = shop.routesOf(lot);
        int route = choices.size() == 1 && entry.cell("route").isBlank()
                ? choices.get(0)
                : routesByPart.get(shop.lots().get(lot).part()).find(entry, "route");
        int steps = shop.partOf(lot).routes().get(route).operations().size();
        BigDecimal step = entry.number("step")
                .orElseThrow(() -> entry.unreadable("step", "a number", "its position in the route, from 1"))
                .stripTrailingZeros();
        if (step.scale() > 0 || step.signum() <= 0 || step.compareTo(BigDecimal.valueOf(steps)) > 0) {
            throw entry.fault("there is no step " + step.toPlainString()
                    + ". Give its position in the route, from 1 to " + steps + ".");
        }
        int index = step.intValue() - 1;
        if (choices.contains(route) && known.state(lot, index) instanceof StepState.Finished) {
            return Optional.empty();
        }
        int machine = machines.find(entry, "machine");
        TimeCells.Times when = times.read(entry);
        return Optional.of(new Placement(lot, route, index, machine, when.start(), when.end()));
    }
}
