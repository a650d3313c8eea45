package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.explain.StockHistory;
import org.jobshop.engine.explain.StockHistory.Change;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** What each order is made of, and what becomes of each material's stock. */
public final class StockTables {
    private final ScheduleDetails details;
    private final Shop shop;
    private final TimeText times;
    private final CauseWords names;

    /** @param ready when it is there; empty for what is in stock all along */
    private record Component(Placement step, String name, BigDecimal quantity, String source, OptionalLong ready) {}

    public StockTables(ScheduleDetails details) {
        this.details = details;
        shop = details.shop();
        times = details.times();
        names = new CauseWords(shop);
    }

    /** What the steps that have not begun still need, order by order as in the table of orders. */
    public Table components() {
        Map<Integer, List<Placement>> steps = details.schedule().placements().stream()
                .filter(step -> !details.step(step).state().begun())
                .sorted(ScheduleDetails.IN_TIME)
                .collect(Collectors.groupingBy(Placement::lot));
        Map<String, List<OrderRow>> children = details.orders().stream()
                .filter(row ->
                        row.lot().parent().isPresent() && row.lot().customer().isEmpty())
                .collect(Collectors.groupingBy(row -> row.lot().parent().orElseThrow()));
        return new Columns<>(details.orders().stream()
                        .flatMap(order -> componentsOf(
                                steps.getOrDefault(order.index(), List.of()),
                                children.getOrDefault(order.lot().name(), List.of())))
                        .toList())
                .words(details.traits().lotHeading(), each -> names.lot(each.step.lot()))
                .words(
                        "Part",
                        each -> details.traits().orders()
                                ? shop.partOf(each.step.lot()).name()
                                : "")
                .words("Step", each -> ScheduleRow.of(shop, each.step).nameOrCode())
                .words("Needs", Component::name)
                .words("From", Component::source)
                .figures("Quantity", each -> Words.exact(each.quantity))
                .figures("There at", each -> each.ready.isPresent() ? times.instant(each.ready.getAsLong()) : "")
                .figures("Taken at", each -> times.instant(each.step.start()))
                .table();
    }

    private Stream<Component> componentsOf(List<Placement> steps, List<OrderRow> children) {
        Stream<Component> made = children.stream()
                .flatMap(child -> steps.stream()
                        .filter(step -> names.component(child.index(), step).isPresent())
                        .findFirst()
                        .or(() -> steps.stream().findFirst())
                        .map(step -> new Component(
                                step,
                                child.part(),
                                child.lot().quantity().subtract(child.lot().surplus()),
                                child.lot().name(),
                                child.completion()))
                        .stream());
        Stream<Component> drawn = steps.stream()
                .flatMap(step -> details.stock().draws(step).stream()
                        .filter(draw -> draw.taker().equals(Optional.of(step)))
                        .map(draw -> fromStock(step, draw)));
        return Stream.concat(made, drawn).sorted(Comparator.comparingLong(each -> each.step.start()));
    }

    private Component fromStock(Placement step, Change draw) {
        Optional<Change> awaited = details.stock().awaited(draw).map(StockHistory.Awaited::addition);
        return new Component(
                step,
                material(draw),
                draw.quantity().negate(),
                awaited.map(this::cause).orElse("stock"),
                awaited.stream().mapToLong(Change::tick).findFirst());
    }

    /** The indices of the materials that ever have any stock. A part that is only made for its parents has none. */
    public List<Integer> stocked() {
        return IntStream.range(0, shop.materials().size())
                .filter(material -> levels(material).anyMatch(level -> level.signum() > 0))
                .boxed()
                .toList();
    }

    public Table levels(List<Integer> materials) {
        return new Columns<>(materials)
                .words("Material", index -> shop.materials().get(index).name())
                .figures(
                        "Stock now",
                        index -> Words.exact(shop.materials().get(index).stock()))
                .figures(
                        "Delivered",
                        index -> sum(
                                index,
                                each -> each.taker().isEmpty() && each.maker().isEmpty()))
                .figures("Made", index -> sum(index, each -> each.maker().isPresent()))
                .figures("Taken", index -> sum(index, each -> each.taker().isPresent()))
                .figures(
                        "Lowest",
                        index -> Words.exact(
                                levels(index).reduce(BigDecimal::min).orElseThrow()))
                .figures(
                        "Left",
                        index -> Words.exact(
                                levels(index).reduce((one, next) -> next).orElseThrow()))
                .table();
    }

    private Stream<BigDecimal> levels(int material) {
        return Stream.concat(
                Stream.of(shop.materials().get(material).stock()),
                details.stock().of(material).stream().map(Change::level));
    }

    private String sum(int material, Predicate<Change> counts) {
        return details.stock().of(material).stream()
                .filter(counts)
                .map(change -> change.quantity().abs())
                .reduce(BigDecimal::add)
                .map(Words::exact)
                .orElse("");
    }

    /** Material by material, in the order of time. */
    public List<Change> changes() {
        return IntStream.range(0, shop.materials().size())
                .mapToObj(details.stock()::of)
                .flatMap(List::stream)
                .toList();
    }

    public Table movements(List<Change> changes) {
        return new Columns<>(changes)
                .words("Material", this::material)
                .words("When", change -> times.instant(change.tick()))
                .words("By", this::cause)
                .figures("Change", change -> Words.exact(change.quantity()))
                .figures("Stock", change -> Words.exact(change.level()))
                .table();
    }

    public String material(Change change) {
        return shop.materials().get(change.material()).name();
    }

    /** The step that takes, the lot that makes, or {@code delivery}. */
    public String cause(Change change) {
        return change.taker()
                .map(names::lotAndStep)
                .orElseGet(() ->
                        change.maker().isPresent() ? names.lot(change.maker().getAsInt()) : "delivery");
    }
}
