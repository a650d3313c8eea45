package org.jobshop.dsl.routings;

import static org.jobshop.dsl.routings.Columns.MACHINE;
import static org.jobshop.dsl.routings.Columns.ORDER;
import static org.jobshop.dsl.routings.Columns.PART;
import static org.jobshop.dsl.routings.Columns.ROUTE;
import static org.jobshop.dsl.routings.Columns.SETUP;
import static org.jobshop.dsl.routings.Columns.TIME;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.tables.BadFileException;
import org.jobshop.dsl.tables.Entry;
import org.jobshop.dsl.tables.TableFile;

/** The machines and parts of the routing tables, in the order in which they first appear. */
final class Routings {
    private static final String UNNAMED_ROUTE = "Standard";

    private final Remarks remarks;
    private final Spellings machines;
    private final Spellings parts;
    private final Spellings routeNames;
    private final Map<String, Map<String, RouteDraft>> routes = new LinkedHashMap<>();

    Routings(Remarks remarks) {
        this.remarks = remarks;
        machines = new Spellings(MACHINE, remarks);
        parts = new Spellings(PART, remarks);
        routeNames = new Spellings(ROUTE, remarks);
    }

    void add(Cells row) throws BadFileException {
        String part = parts.add(row.name(row.table().partColumn()), row);
        RouteDraft.Choice choice = new RouteDraft.Choice(
                machines.add(row.name(MACHINE), row),
                row.time(TIME),
                row.has(SETUP) ? Optional.of(row.time(SETUP)) : Optional.empty(),
                row);
        String route = row.optionalName(ROUTE);
        routes.computeIfAbsent(part, name -> new LinkedHashMap<>(2))
                .computeIfAbsent(
                        routeNames.add(route.isEmpty() ? UNNAMED_ROUTE : route, row), name -> new RouteDraft(row))
                .add(choice, row.table().hasOrders() ? row.name(ORDER) : "", remarks);
    }

    /** The part that a row names. */
    String partOf(Cells row) throws BadFileException {
        String name = row.name(row.table().partColumn());
        return parts.find(name, row).orElseThrow(() -> {
            String advice = parts.all().stream()
                    .filter(part -> part.replaceFirst("^0++", "").equals(name.replaceFirst("^0++", "")))
                    .findFirst()
                    .map(part ->
                            "If it is " + part + ", a spreadsheet has dropped the zeros: keep part numbers as text.")
                    .or(() -> Nearest.slipOf(name, parts.all()).map(part -> "Did you mean " + part + "?"))
                    .orElse("Add its routing, or delete the row.");
            return row.entry()
                    .fault("no routing table has the part " + Entry.shown(name)
                            + row.entry().at(PART) + ". " + advice);
        });
    }

    /** The route that a row fixes for its lot; empty where there is no choice, or the scheduler has it. */
    Optional<String> routeOf(Cells row, String part) throws BadFileException {
        String name = row.optionalName(ROUTE);
        Set<String> known = routesOf(part).keySet();
        if (known.size() == 1 || (name.isEmpty() && !Table.isRouting(row.table().sheet()))) {
            return Optional.empty();
        }
        return Optional.of(routeNames
                .find(name.isEmpty() ? UNNAMED_ROUTE : name, row)
                .filter(known::contains)
                .orElseThrow(() ->
                        row.entry().unreadable(ROUTE, "a route of " + part, "one of " + TableFile.listed(known))));
    }

    Set<String> parts() {
        return routes.keySet();
    }

    Map<String, RouteDraft> routesOf(String part) {
        return routes.getOrDefault(part, Map.of());
    }

    int machineCount() {
        return machines.all().size();
    }

    /** The function gives what stands in a part before its steps. */
    void write(SpecWriter spec, Function<String, List<String>> attributes) {
        machines.all().forEach(machine -> spec.line("machine " + spec.name(machine)));
        routes.forEach((part, ways) -> {
            spec.gap();
            spec.open("part " + spec.name(part));
            attributes.apply(part).forEach(spec::line);
            ways.forEach((name, route) -> {
                if (ways.size() == 1) {
                    route.write(spec);
                } else {
                    spec.open("route " + spec.name(name));
                    route.write(spec);
                    spec.close();
                }
            });
            spec.close();
        });
    }
}
