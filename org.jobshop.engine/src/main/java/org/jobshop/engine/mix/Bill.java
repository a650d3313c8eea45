package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.Shop;

/**
 * What a shop's parts need of materials and of each other. A component's pieces that go into the mix's assemblies are
 * <em>built in</em>: they earn nothing of their own, and do not count for its demand. Spare stock is used first.
 */
final class Bill {
    /** The materials that some part needs, in rising order. */
    final List<Integer> needed;
    /** The parts that some part needs, each after those that it goes into. */
    final List<Integer> components = new ArrayList<>();

    private final Shop shop;
    private final List<BigDecimal> spare;
    private final Map<Integer, Integer> materialOfPart = new HashMap<>();
    private final Map<Integer, Integer> partOfMaterial = new HashMap<>();

    /** For a shop with only the declared parts. */
    Bill(Shop shop, Backlog backlog) {
        this.shop = shop;
        spare = backlog.spare.stream()
                .map(material -> SpareStock.by(material, backlog.horizon))
                .toList();
        needed = IntStream.range(0, shop.parts().size())
                .boxed()
                .flatMap(this::materialsOf)
                .distinct()
                .sorted()
                .toList();
        Map<Integer, Integer> byNumber = new HashMap<>();
        shop.parts().forEach(part -> byNumber.put(part.number(), byNumber.size()));
        for (int material : needed) {
            shop.materials().get(material).part().stream()
                    .mapToObj(byNumber::get)
                    .filter(Objects::nonNull)
                    .forEach(part -> {
                        materialOfPart.put(part, material);
                        partOfMaterial.put(material, part);
                    });
        }
        Set<Integer> seen = new HashSet<>();
        materialOfPart.keySet().stream().sorted().forEach(part -> sort(part, seen));
        Collections.reverse(components);
    }

    private Stream<Integer> materialsOf(int part) {
        return shop.parts().get(part).routes().stream()
                .flatMap(route -> route.operations().stream())
                .flatMap(step -> step.handling().needs().stream())
                .map(Handling.Need::material);
    }

    private void sort(int part, Set<Integer> seen) {
        if (seen.add(part)) {
            materialsOf(part).forEach(material -> partOf(material).ifPresent(inner -> sort(inner, seen)));
            components.add(part);
        }
    }

    boolean isComponent(int part) {
        return materialOfPart.containsKey(part);
    }

    Optional<Integer> partOf(int material) {
        return Optional.ofNullable(partOfMaterial.get(material));
    }

    /** What the orders leave of a material by the horizon. */
    BigDecimal spare(int material) {
        return spare.get(material);
    }

    /** What a step takes of a material, given the pieces that it works. */
    static BigDecimal taken(Operation step, int material, Supplier<BigDecimal> pieces) {
        return step.handling().needs().stream()
                .filter(need -> need.material() == material)
                .map(need -> need.perPiece().multiply(pieces.get()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What a route takes of a material, given the pieces that each step works. */
    static BigDecimal taken(Route route, int material, IntFunction<BigDecimal> pieces) {
        return IntStream.range(0, route.operations().size())
                .mapToObj(step -> taken(route.operations().get(step), material, () -> pieces.apply(step)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What lots take of a material, given a quantity for each of the problem's choices. */
    BigDecimal taken(MixProblem lots, int material, List<BigDecimal> quantities) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int choice : lots.routes) {
            Route route = lots.choices.get(choice).way().steps();
            sum = sum.add(taken(
                    route,
                    material,
                    step -> route.pieces(quantities.get(choice)).get(step)));
        }
        return sum;
    }

    /** What they take of a material beyond what there is, with what they make; 0 or less if there is enough. */
    BigDecimal shortfall(MixProblem lots, int material, List<BigDecimal> quantities) {
        return taken(lots, material, quantities).subtract(spare(material)).subtract(made(lots, material, quantities));
    }

    BigDecimal made(MixProblem lots, int material, List<BigDecimal> quantities) {
        return partOf(material).map(part -> lots.made(part, quantities)).orElse(BigDecimal.ZERO);
    }

    boolean covers(MixProblem lots, List<BigDecimal> quantities) {
        return needed.stream()
                .allMatch(material -> shortfall(lots, material, quantities).signum() <= 0);
    }

    /** The pieces of a part that they must make for their assemblies. */
    BigDecimal builtIn(MixProblem lots, int part, List<BigDecimal> quantities) {
        Integer material = materialOfPart.get(part);
        return material == null
                ? BigDecimal.ZERO
                : taken(lots, material, quantities).subtract(spare(material)).max(BigDecimal.ZERO);
    }

    /** The profit that built-in pieces forgo. They come from the routes that earn least. */
    BigDecimal forgone(MixProblem lots, List<BigDecimal> quantities) {
        BigDecimal forgone = BigDecimal.ZERO;
        for (int part : components) {
            BigDecimal left = builtIn(lots, part, quantities);
            for (int choice : lots.choicesOfPart.get(part).stream()
                    .sorted(Comparator.comparing(each -> lots.choices.get(each).worth()))
                    .toList()) {
                BigDecimal pieces = left.min(quantities.get(choice));
                forgone = forgone.add(pieces.multiply(lots.choices.get(choice).worth()));
                left = left.subtract(pieces);
            }
        }
        return forgone;
    }
}
