package org.jobshop.dsl.ide.insight;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.formatting.Spacing;
import org.jobshop.dsl.generator.results.Figures;
import org.jobshop.dsl.ide.editing.Location;
import org.jobshop.dsl.ide.editing.Occurrence;
import org.jobshop.dsl.ide.editing.OpenSpec;
import org.jobshop.dsl.ide.insight.LastPlan.Row;
import org.jobshop.dsl.ide.insight.Loads.Range;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Steps;
import org.jobshop.dsl.index.TableRows;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Customer;
import org.jobshop.dsl.model.Family;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Material;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Route;
import org.jobshop.dsl.model.Skill;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.validation.CoverageCheck;
import org.jobshop.engine.model.Material.Delivery;
import org.jobshop.engine.model.Words;

/** Explains a keyword, or describes what a name or a code stands for. */
public final class Hovers {
    private static final int MOST_LINES = 8;

    private final OpenSpec spec;
    private final SpecIndex index;
    private final Location place;
    private final List<String> lines = new ArrayList<>();

    private Hovers(OpenSpec spec, Location place) {
        this.spec = spec;
        this.place = place;
        index = spec.model().index();
    }

    public static Optional<Hover> at(OpenSpec spec, int offset) {
        return spec.reading()
                .wordAt(offset)
                .flatMap(word -> Keywords.explain(word)
                        .map(keyword -> word.isKeyword("op") ? withStep(spec, keyword) : keyword)
                        .or(() -> spec.occurrencesAt(offset).stream()
                                .filter(found -> offset < found.location().end())
                                .findFirst()
                                .map(found -> describe(spec, found))));
    }

    /** A step with neither a name nor a code has only its keyword to be pointed at. */
    private static Hover withStep(OpenSpec spec, Hover keyword) {
        Hovers hovers = new Hovers(spec, new Location(spec.source(), keyword.offset(), keyword.length()));
        return spec.elementAt(keyword.offset(), Operation.class)
                .filter(operation -> operation.getName() == null && operation.getCode() == null)
                .filter(operation -> Steps.routeAround(hovers.index, operation).isPresent())
                .map(hovers::step)
                .map(step -> new Hover(
                        step.offset(),
                        step.length(),
                        step.title(),
                        Stream.concat(
                                        step.lines().stream(),
                                        Stream.of("op: " + keyword.lines().get(0)))
                                .toList(),
                        keyword.example()))
                .orElse(keyword);
    }

    private static Hover describe(OpenSpec spec, Occurrence found) {
        Hovers hovers = new Hovers(spec, found.location());
        EObject target = found.target();
        Optional<TableRows.Cell> cell = spec.model()
                .sourceOf(target)
                .cellAt(NodeModelUtils.getNode(target).getOffset());
        cell.ifPresent(row -> hovers.lines.add("From " + row.row() + " of " + row.file() + "."));
        if (target instanceof Machine machine) {
            // The name may be that of one of several like machines.
            Machine named = hovers.index
                    .machines()
                    .named(Names.read(found.location().text()))
                    .orElse(machine);
            return Units.of(named).size() > 1 ? hovers.likeMachines(named) : hovers.machine(named);
        } else if (target instanceof Skill skill) {
            return hovers.skill(skill);
        } else if (target instanceof Material material && spec.shop().isPresent()) {
            hovers.addStock(material);
            return hovers.titled("Material " + Names.written(material.getName()));
        } else if (target instanceof Part part) {
            return hovers.part(part);
        } else if (target instanceof Order order) {
            return hovers.order(order);
        }
        if (target instanceof Operation operation) {
            return hovers.step(operation);
        }
        return cell.isPresent()
                ? hovers.titled(Names.written(((Named) target).getName()))
                : hovers.declaration((Named) target);
    }

    private Hover likeMachines(Machine counted) {
        List<Machine> units = Units.of(counted);
        int first = index.machines().number(units.get(0));
        lines.add("It stands for " + Names.written(units.get(0).getName()) + " to "
                + Names.written(units.get(units.size() - 1).getName()) + ".");
        Set<String> names = units.stream().map(Machine::getName).collect(Collectors.toSet());
        addSteps(names::contains);
        return titled(
                "Machines " + first + " to " + (first + units.size() - 1) + ": " + Names.written(counted.getName()));
    }

    private void addSteps(Predicate<String> machine) {
        addPlan(
                row -> machine.test(row.machine()),
                rows -> Stream.of(Figures.count(rows.size(), "step") + ", " + LastPlan.span(rows)));
    }

    private Hover skill(Skill skill) {
        List<String> people = Holdings.of(index).namesWith(skill);
        lines.add("Who has it: " + Words.some(people, MOST_LINES) + ".");
        return titled("Skill " + Names.written(skill.getName()));
    }

    /** Of a material, or of a part that is kept or needed. */
    private void addStock(Named named) {
        spec.shop().stream()
                .flatMap(shop -> shop.materials().stream())
                .filter(material -> material.name().equals(named.getName()))
                .forEach(material -> lines.add("In stock: " + Words.exact(material.stock())
                        + material.deliveries().stream()
                                .map(Delivery::quantity)
                                .reduce(BigDecimal::add)
                                .map(more -> ", and " + Words.exact(more) + " to arrive")
                                .orElse("")
                        + "."));
    }

    private Hover machine(Machine machine) {
        int number = index.machines().number(machine);
        lines.add("Its operations have the codes (" + number + " j o).");
        addLoad(loads ->
                loads.wordsWithSteps(loads.ofMachines().get(index.machines().position(machine))));
        addSteps(machine.getName()::equals);
        return titled(
                (machine.isSupplier() ? "Supplier " : "Machine ") + number + ": " + Names.written(machine.getName()));
    }

    private Hover part(Part part) {
        int number = index.parts().number(part);
        String title = "Part " + number + ": " + Names.written(part.getName());
        List<LotIndex> lots = lotsOf(part);
        lines.add("Its operations have the codes (m " + number + " o).");
        if (!index.hasOrders() && addLeftOut(part)) {
            return titled(title);
        }
        addLoad(loads ->
                loads.wordsWithSteps(lots.stream().map(lot -> loads.ofLot(lot)).reduce(Range.NONE, Range::plus))
                        + (index.hasOrders() ? ", for " + Figures.count(lots.size(), "order") : ""));
        addStock(part);
        addPlan(row -> row.part().equals(part.getName()), rows -> Stream.of(LastPlan.span(rows)));
        return titled(title);
    }

    private Hover order(Order order) {
        index.lot(order).ifPresent(lot -> {
            lines.add(Words.exact(lot.quantity()) + " of part "
                    + Names.written(lot.part().getName())
                    + lot.attribute(Customer.class)
                            .map(customer -> ", for " + customer.getText())
                            .orElse("") + ".");
        });
        if (!addLeftOut(order)) {
            index.lot(order).ifPresent(lot -> addLoad(loads -> loads.wordsWithSteps(loads.ofLot(lot))));
            addPlan(row -> row.lot().equals(order.getName()), rows -> Stream.of(LastPlan.span(rows)));
        }
        return titled("Order " + Names.written(order.getName()));
    }

    /** Says why, if stock does not cover a lot. It then has neither a load nor times. */
    private boolean addLeftOut(Named lot) {
        Optional<String> cause = spec.shop()
                .flatMap(shop -> shop.unplanned().stream()
                        .filter(order -> order.lot().name().equals(lot.getName()))
                        .findFirst()
                        .map(order -> order.waitsFor()
                                .map(other -> "must wait for " + Names.written(other) + ", which is left out")
                                .orElseGet(() -> "lacks " + CoverageCheck.lacking(shop, order))));
        cause.ifPresent(words -> lines.add("It is left out of the plan, because it " + words + "."));
        return cause.isPresent();
    }

    private Hover step(Operation operation) {
        RouteIndex route = Steps.routeAround(index, operation).orElseThrow();
        int step = route.operations().indexOf(operation);
        int position = index.routes(route.part()).indexOf(route);
        route.rightCode(step)
                .ifPresent(code -> lines.add("Code " + code + ": machine " + code.machine() + " ("
                        + Names.written(route.machine(step).orElseThrow().getName()) + "), part " + code.part()
                        + ", step " + code.step() + "."));
        addLoad(loads -> loads.words(lotsOf(route.part()).stream()
                .filter(lot -> lot.routes().contains(route))
                .map(lot -> loads.ofStep(lot, position, step)
                        .or(lot.routes().size() > 1 ? Range.NONE : loads.ofStep(lot, position, step)))
                .reduce(Range.NONE, Range::plus)));
        String routeName = route.routing() instanceof Route named ? named.getName() : "";
        addPlan(
                row -> row.part().equals(route.part().getName())
                        && row.route().equals(routeName)
                        && (operation.getName() == null
                                ? row.name().isEmpty() && row.step() == step + 1
                                : row.name().equals(operation.getName())),
                rows -> rows.stream()
                        .map(row -> Names.written(row.lot()) + " on " + Names.written(row.machine()) + ", "
                                + LastPlan.span(List.of(row))));
        return titled("Step " + route.label(step) + " of " + Members.label(route.routing()));
    }

    /** A calendar, a family, a group, a resource, a person or a route speaks for itself. */
    private Hover declaration(Named named) {
        EObject shown = named instanceof Family ? named.eContainer() : named;
        Location where = Location.of(spec.model(), shown, NodeModelUtils.getNode(shown));
        String indent = Spacing.indent(where.source().text(), where.offset());
        List<String> text = where.text()
                .lines()
                .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
                .toList();
        return new Hover(
                place.offset(),
                place.length(),
                Names.written(named.getName()),
                List.of("Declared on line " + where.line() + " of "
                        + where.source().name() + "."),
                String.join("\n", shortened(text)));
    }

    private List<LotIndex> lotsOf(Part part) {
        return index.lots().stream().filter(lot -> lot.part().equals(part)).toList();
    }

    /** A spec with errors has no load. */
    private void addLoad(Function<Loads, String> words) {
        spec.shop().ifPresent(shop -> lines.add("Load: " + words.apply(new Loads(shop)) + "."));
    }

    private void addPlan(Predicate<Row> wanted, Function<List<Row>, Stream<String>> words) {
        Optional<List<Row>> rows =
                LastPlan.in(spec.workspace().reportFolder(spec.plannedFile())).map(plan -> plan.rows(wanted));
        List<String> said = rows.filter(found -> !found.isEmpty())
                .map(found -> shortened(words.apply(found).toList()))
                .orElse(List.of());
        if (said.size() > 1) {
            lines.add("In the last report:");
            lines.addAll(said);
        } else if (said.size() == 1) {
            lines.add("In the last report: " + said.get(0) + ".");
        } else {
            lines.add(rows.isPresent() ? "It is not in the last report." : "There is no report yet. Save to make one.");
        }
    }

    private static List<String> shortened(List<String> all) {
        return all.size() <= MOST_LINES + 1
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_LINES),
                                Stream.of("… and " + (all.size() - MOST_LINES) + " more"))
                        .toList();
    }

    private Hover titled(String title) {
        return new Hover(place.offset(), place.length(), title, lines, "");
    }
}
