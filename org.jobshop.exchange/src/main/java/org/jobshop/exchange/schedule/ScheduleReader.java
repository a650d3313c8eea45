package org.jobshop.exchange.schedule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.TableFile;

/** Reads a schedule for a shop, as JSON or as a table. Whether it is feasible is for the verifier to say. */
public final class ScheduleReader {
    private static final int MOST_FAULTS = 100_000;

    private final Shop shop;
    private final KnownWork known;
    private final TimeCells times;
    private final NameLookup lots;
    private final NameLookup unplanned;
    private final NameLookup machines;
    private final NameLookup people;
    private final NameLookup skills;
    private final ScheduleRows rows;
    private final List<NameLookup> routesByPart;

    private ScheduleReader(Shop shop, Clock ofFile, ScheduleRows rows) {
        this.shop = shop;
        this.rows = rows;
        known = KnownWork.of(shop);
        times = new TimeCells(Clock.of(shop), ofFile, rows.entries());
        List<UnaryOperator<String>> spellings = rows.spellings();
        lots = new NameLookup(shop.lots().stream().map(Lot::name).toList(), spellings);
        machines = new NameLookup(shop.machines().stream().map(Machine::name).toList(), spellings);
        unplanned = new NameLookup(
                shop.unplanned().stream().map(order -> order.lot().name()).toList(), spellings);
        people = new NameLookup(shop.people().stream().map(Person::name).toList(), spellings);
        skills = new NameLookup(shop.resources().stream().map(Resource::name).toList(), spellings);
        routesByPart = shop.parts().stream()
                .map(part ->
                        new NameLookup(part.routes().stream().map(Route::name).toList(), spellings))
                .toList();
    }

    /** What could be read, and a message for each operation that could not. */
    public record Reading(Schedule schedule, List<String> faults) {}

    public static Reading read(String text, Shop shop) throws BadFileException {
        return read(TableFile.of(text, Conventions.NONE), shop);
    }

    /** By the shop's clocks, whatever zone the file names. */
    public static Reading read(TableFile file, Shop shop) throws BadFileException {
        return read(ScheduleRows.of(file, shop), shop, Clock.of(shop));
    }

    static Reading read(ScheduleRows rows, Shop shop, Clock ofFile) throws BadFileException {
        ScheduleReader reader = new ScheduleReader(shop, ofFile, rows);
        List<Placement> placements = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Entry entry : rows.entries()) {
            try {
                reader.placement(entry).ifPresent(placements::add);
            } catch (BadFileException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
            if (faults.size() > MOST_FAULTS) {
                throw new BadFileException("More than " + MOST_FAULTS + " rows cannot be read. " + faults.get(0));
            }
        }
        return new Reading(new Schedule(shop, placements), faults);
    }

    /** Empty for a step that was done without times, whatever its row says. */
    private Optional<Placement> placement(Entry entry) throws BadFileException {
        if (!lots.has(entry, "lot") && unplanned.has(entry, "lot")) {
            throw entry.fault(
                    "the order " + Names.written(unplanned.spelled(entry, "lot"))
                            + " cannot be planned, since there is never enough material for it. Remove its rows, or add stock.");
        }
        int lot = lots.find(entry, "lot");
        List<Integer> choices = shop.routesOf(lot);
        int route = choices.size() == 1 && entry.cell("route").isBlank()
                ? choices.get(0)
                : routesByPart.get(shop.lots().get(lot).part()).find(entry, "route");
        int steps = shop.partOf(lot).routes().get(route).operations().size();
        int index = position(entry, steps);
        if (choices.contains(route) && known.state(lot, index) instanceof StepState.Finished) {
            return Optional.empty();
        }
        int machine = machines.find(entry, "machine");
        TimeCells.Times when = times.read(entry);
        Operation operation = shop.operation(lot, route, index);
        Optional<BigDecimal> share = operation.handling().split() == 1
                ? Optional.empty()
                : ScheduleRows.quantityOf(entry)
                        .filter(pieces -> pieces.compareTo(shop.pieces(lot, route, index)) != 0);
        List<Placement.Stint> staff = new ArrayList<>();
        // Who worked on a step that is done is history, and they may have left since.
        for (Entry stint :
                known.state(lot, index) instanceof StepState.Done ? List.<Entry>of() : rows.stintsOf(entry)) {
            int person = people.find(stint, "person");
            TimeCells.Times span = StaffCells.times(stint, when, times);
            staff.add(new Placement.Stint(
                    person, skill(stint, person, shop.usesOn(operation, machine)), span.start(), span.end()));
        }
        return Optional.of(new Placement(lot, route, index, machine, when.start(), when.end(), share, staff));
    }

    /** It may be left out where the step uses only one of the person's skills. */
    private int skill(Entry stint, int person, List<Operation.Use> uses) throws BadFileException {
        if (!stint.trimmed("skill").isEmpty()) {
            return skills.find(stint, "skill");
        }
        Person named = shop.people().get(person);
        List<Integer> fitting = uses.stream()
                .map(Operation.Use::resource)
                .filter(named.skills()::contains)
                .toList();
        if (fitting.size() != 1) {
            throw stint.fault(named.name()
                    + (fitting.isEmpty()
                            ? " has no skill that the step uses. Take somebody else."
                            : " has several skills that the step uses. Say which is meant, as in " + named.name()
                                    + " as "
                                    + shop.resources().get(fitting.get(0)).name() + "."));
        }
        return fitting.get(0);
    }

    /** The index of its step, in a route of so many. */
    static int position(Entry entry, int steps) throws BadFileException {
        BigDecimal step = entry.number("step")
                .orElseThrow(() -> entry.unreadable("step", "a number", "its position in the route, from 1"))
                .stripTrailingZeros();
        if (step.scale() > 0 || step.signum() <= 0 || step.compareTo(BigDecimal.valueOf(steps)) > 0) {
            throw entry.fault("there is no step " + step.toPlainString()
                    + ". Give its position in the route, from 1 to " + steps + ".");
        }
        return step.intValue() - 1;
    }
}
