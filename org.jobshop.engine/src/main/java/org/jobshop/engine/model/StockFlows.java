package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What a shop's lots take from stock and add to it. */
public final class StockFlows {
    private final Shop shop;
    private final KnownWork known;
    private final Map<Integer, Integer> materialOfPart = new HashMap<>();
    /** By a parent's name and a material: the pieces that its children make for it. */
    private final Map<String, Map<Integer, BigDecimal>> fromChildren = new HashMap<>();

    private final long[] factsEnd;

    /** So much of a material, which a step takes when it starts. */
    public record Draw(int step, int material, BigDecimal quantity) {}

    public StockFlows(Shop shop) {
        this.shop = shop;
        known = KnownWork.of(shop);
        for (int material = 0; material < shop.materials().size(); material++) {
            OptionalInt part = shop.materials().get(material).part();
            if (part.isPresent()) {
                materialOfPart.put(part.getAsInt(), material);
            }
        }
        for (int index = 0; index < shop.lots().size(); index++) {
            Lot lot = shop.lots().get(index);
            forParent(index)
                    .ifPresent(material -> fromChildren
                            .computeIfAbsent(lot.parent().orElseThrow(), name -> new HashMap<>())
                            .merge(material, lot.quantity(), BigDecimal::add));
        }
        factsEnd = new Schedule(shop, doneSteps()).completions();
    }

    private List<Placement> doneSteps() {
        List<Placement> done = new ArrayList<>();
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            for (StepFact fact : shop.lots().get(lot).facts()) {
                if (known.state(lot, fact.step()) instanceof StepState.Done state) {
                    done.add(new Placement(
                            lot,
                            shop.routesOf(lot).get(0),
                            fact.step(),
                            state.machine(),
                            state.when().from(),
                            state.when().to()));
                }
            }
        }
        return done;
    }

    /** What the steps that have not begun still take, after what the lot's children bring to its first needs. */
    public List<Draw> draws(int lot, int route) {
        Map<Integer, BigDecimal> brought =
                new HashMap<>(fromChildren.getOrDefault(shop.lots().get(lot).name(), Map.of()));
        List<Operation> steps = shop.route(lot, route).operations();
        List<Draw> draws = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            for (Handling.Need need : steps.get(step).handling().needs()) {
                BigDecimal wanted = need.perPiece().multiply(shop.pieces(lot, route, step));
                BigDecimal covered =
                        brought.getOrDefault(need.material(), BigDecimal.ZERO).min(wanted);
                brought.computeIfPresent(need.material(), (material, left) -> left.subtract(covered));
                if (!known.state(lot, step).begun() && wanted.compareTo(covered) > 0) {
                    draws.add(new Draw(step, need.material(), wanted.subtract(covered)));
                }
            }
        }
        return draws;
    }

    /** The material to which a lot adds {@link Lot#forStock} once it is complete. One that is complete by now is in stock already. */
    public OptionalInt stocks(int lot) {
        return shop.lots().get(lot).forStock().signum() == 0 || isComplete(lot) ? OptionalInt.empty() : materialOf(lot);
    }

    /** Empty if its part is not kept in stock. */
    private OptionalInt materialOf(int lot) {
        Integer material = materialOfPart.get(shop.partOf(lot).number());
        return material == null ? OptionalInt.empty() : OptionalInt.of(material);
    }

    /** The material that a lot makes for its parent. */
    OptionalInt forParent(int lot) {
        Lot order = shop.lots().get(lot);
        return order.parent().isPresent() && order.customer().isEmpty() ? materialOf(lot) : OptionalInt.empty();
    }

    /** What a lot needs of a material on a route, in all or only for its steps that have begun. */
    BigDecimal needed(int lot, int route, int material, boolean begun) {
        List<Operation> steps = shop.route(lot, route).operations();
        return IntStream.range(0, steps.size())
                .filter(step -> !begun || known.state(lot, step).begun())
                .boxed()
                .flatMap(step -> steps.get(step).handling().needs().stream()
                        .filter(need -> need.material() == material)
                        .map(need -> need.perPiece().multiply(shop.pieces(lot, route, step))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    boolean isComplete(int lot) {
        return factsEnd[lot] <= shop.timeline().now()
                && IntStream.range(0, shop.firstRoute(lot).operations().size())
                        .mapToObj(step -> known.state(lot, step))
                        .allMatch(state -> state instanceof StepState.Done || state instanceof StepState.Finished);
    }
}
