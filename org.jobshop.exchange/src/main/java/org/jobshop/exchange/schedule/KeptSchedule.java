package org.jobshop.exchange.schedule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Figures;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.planfile.StoredPlan;
import org.jobshop.dsl.spec.PlanFiles;
import org.jobshop.engine.model.Capacity;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Person;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.TableFile;

/** Reads a plan to start from: a plan's JSON, or its table, which a planner may have edited. */
public final class KeptSchedule {
    private static final String FIX = "Give a report's schedule.json, schedule.csv or schedule.xlsx.";

    private final TimeCells times;
    private final NameLookup lots;
    private final NameLookup machines;
    private final NameLookup routes;
    private final NameLookup steps;
    private final NameLookup people;
    private final NameLookup skills;

    private KeptSchedule(ScheduleRows rows, Shop shop) {
        Clock clock = Clock.of(shop);
        times = new TimeCells(clock, clock, rows.entries()).byDatesIfShifted(rows.entries());
        lots = lookup(shop.lots().stream().map(Lot::name), rows);
        machines = lookup(shop.machines().stream().map(Machine::name), rows);
        people = lookup(shop.people().stream().map(Person::name), rows);
        skills = lookup(shop.resources().stream().map(Resource::name), rows);
        List<Route> all =
                shop.parts().stream().flatMap(part -> part.routes().stream()).toList();
        routes = lookup(all.stream().map(Route::name), rows);
        steps = lookup(
                all.stream().flatMap(route -> route.operations().stream()).flatMap(step -> step.name().stream()), rows);
    }

    private static NameLookup lookup(Stream<String> names, ScheduleRows rows) {
        return new NameLookup(names.distinct().toList(), rows.spellings());
    }

    /** The warnings tell how a table was read. Throws a {@code RefusedException} if the file cannot be used. */
    public static Basis.Source read(Path path, Conventions conventions, Shop shop, Consumer<String> warnings) {
        try {
            TableFile file = TableFile.open(path, conventions.withHiddenRowsUnlessSkipped());
            if (file.text().filter(JsonEntries::isJson).isPresent()) {
                return Basis.Source.read(path, shop, FIX);
            }
            ScheduleRows rows = ScheduleRows.of(file, shop);
            AppliedPlan plan = PlanFiles.apply(new KeptSchedule(rows, shop).plan(rows, shop), path, shop, FIX);
            file.notes().forEach(warnings);
            unused(plan).ifPresent(warnings);
            return new Basis.Source(path, plan);
        } catch (BadFileException unusable) {
            throw new RefusedException(path.getFileName() + ": " + unusable.getMessage());
        }
    }

    private StoredPlan plan(ScheduleRows rows, Shop shop) throws BadFileException {
        Map<List<Object>, StoredPlan.Step> read = new LinkedHashMap<>();
        for (Entry entry : rows.entries()) {
            StoredPlan.Step step = step(entry, rows.stintsOf(entry));
            if (read.put(step.key(), step) != null) {
                throw entry.fault("this step has a row already. Keep one of the two.");
            }
        }
        if (read.isEmpty()) {
            throw new BadFileException("The table has no steps. " + FIX);
        }
        return new StoredPlan(
                shop.timeline().start(),
                0,
                Optional.empty(),
                List.of(),
                List.copyOf(read.values()),
                Optional.empty(),
                Map.of(),
                List.of());
    }

    private StoredPlan.Step step(Entry entry, List<Entry> stints) throws BadFileException {
        for (String column : List.of("lot", "machine")) {
            if (entry.trimmed(column).isEmpty()) {
                throw entry.fault("the " + column + " is missing. Fill it in" + entry.at(column) + ".");
            }
        }
        TimeCells.Times when = times.read(entry);
        List<StoredPlan.Stint> staff = new ArrayList<>();
        for (Entry stint : stints) {
            TimeCells.Times span = StaffCells.times(stint, when, times);
            staff.add(new StoredPlan.Stint(
                    people.spelled(stint, "person"), skills.spelled(stint, "skill"), span.start(), span.end()));
        }
        return new StoredPlan.Step(
                lots.spelled(entry, "lot"),
                routes.spelled(entry, "route"),
                ScheduleReader.position(entry, Capacity.MAX_OPERATIONS),
                steps.spelled(entry, "name"),
                machines.spelled(entry, "machine"),
                when.start(),
                Math.max(when.start(), when.end()),
                StoredPlan.State.OPEN,
                0,
                Optional.empty(),
                Optional.empty(),
                ScheduleRows.quantityOf(entry).filter(pieces -> pieces.signum() > 0),
                List.copyOf(staff));
    }

    /** In an edited table, a name that the spec lacks may be a slip of the hand. */
    private static Optional<String> unused(AppliedPlan plan) {
        List<AppliedPlan.Step> unused = plan.steps().stream()
                .filter(step ->
                        step.at().step() == AppliedPlan.GONE || step.at().machine() == AppliedPlan.GONE)
                .toList();
        return unused.stream()
                .findFirst()
                .map(AppliedPlan.Step::stored)
                .map(first -> "Left out, since the spec has no such order, step or machine: "
                        + Figures.count(unused.size(), "row") + ", the first for " + Entry.shown(first.lot()) + " step "
                        + (first.position() + 1) + " on " + Entry.shown(first.machine()) + ".");
    }
}
