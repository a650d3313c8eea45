package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What a shop's lots take from stock and add to it. */
public final class StockFlows {
    private final Shop shop;
    private final KnownWork known;
    private final Map<Integer, Integer> materialOfPart = new HashMap<>();
    /** By a parent's name and a material: the pieces that its children make for it. */
    private final Map<String, Map<Integer, BigDecimal>> fromChildren;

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
        fromChildren = madeForParents(lot -> true);
        factsEnd = new Schedule(shop, doneSteps()).completions();
    }

    private Map<String, Map<Integer, BigDecimal>> madeForParents(IntPredicate counts) {
        Map<String, Map<Integer, BigDecimal>> made = new HashMap<>();
        for (int index = 0; index < shop.lots().size(); index++) {
            Lot lot = shop.lots().get(index);
            Integer material = materialOfPart.get(shop.partOf(index).number());
            if (material != null && lot.parent().isPresent() && lot.customer().isEmpty() && counts.test(index)) {
                made.computeIfAbsent(lot.parent().get(), name -> new HashMap<>())
                        .merge(material, lot.quantity(), BigDecimal::add);
            }
        }
        return made;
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

    /** Each material without the pieces of finished children, which are in its stock but kept for their parents. */
    public List<Material> unreserved() {
        Map<String, Map<Integer, BigDecimal>> finished = madeForParents(this::isComplete);
        List<Material> materials = new ArrayList<>(shop.materials());
        for (int index = 0; index < shop.lots().size(); index++) {
            int parent = index;
            finished.getOrDefault(shop.lots().get(parent).name(), Map.of()).forEach((material, made) -> {
                Material all = materials.get(material);
                BigDecimal free =
                        all.stock().subtract(kept(parent, material, made)).max(BigDecimal.ZERO);
                materials.set(material, new Material(all.name(), all.part(), free, all.deliveries()));
            });
        }
        return materials;
    }

    /** How many of the pieces that were made for a lot it has yet to take. */
    private BigDecimal kept(int lot, int material, BigDecimal made) {
        int route = shop.routesOf(lot).get(0);
        List<Operation> steps = shop.route(lot, route).operations();
        BigDecimal needed = BigDecimal.ZERO;
        BigDecimal taken = BigDecimal.ZERO;
        for (int step = 0; step < steps.size(); step++) {
            for (Handling.Need need : steps.get(step).handling().needs()) {
                if (need.material() == material) {
                    BigDecimal wanted = need.perPiece().multiply(shop.pieces(lot, route, step));
                    needed = needed.add(wanted);
                    taken = known.state(lot, step).begun() ? taken.add(wanted) : taken;
                }
            }
        }
        return made.min(needed).subtract(taken).max(BigDecimal.ZERO);
    }

    /** The material to which a lot adds its quantity once it is complete. One that is complete by now is in stock already. */
    public OptionalInt stocks(int lot) {
        Lot order = shop.lots().get(lot);
        Integer material = materialOfPart.get(shop.partOf(lot).number());
        return material == null
                        || order.customer().isPresent()
                        || order.parent().isPresent()
                        || isComplete(lot)
                ? OptionalInt.empty()
                : OptionalInt.of(material);
    }

    private boolean isComplete(int lot) {
        return factsEnd[lot] <= shop.timeline().now()
                && IntStream.range(0, shop.firstRoute(lot).operations().size())
                        .mapToObj(step -> known.state(lot, step))
                        .allMatch(state -> state instanceof StepState.Done || state instanceof StepState.Finished);
    }
}
