package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Shares the pieces of the lots that have a parent between that parent and the stock. */
public final class Reservations {
    private final Shop shop;
    private final StockFlows flows;
    private final List<Lot> lots;
    private final List<Material> materials;

    private record Claim(int parent, int material) {}

    private Reservations(Shop shop) {
        this.shop = shop;
        flows = new StockFlows(shop);
        lots = new ArrayList<>(shop.lots());
        materials = new ArrayList<>(shop.materials());
    }

    /** The shop with each lot's surplus, and without the stock that finished lots have made for their parents. */
    public static Shop of(Shop shop) {
        if (shop.materials().isEmpty()) {
            return shop;
        }
        Reservations all = new Reservations(shop);
        all.children().forEach(all::share);
        return shop.withLots(all.lots, shop.lotArcs()).withStock(all.materials, shop.unplanned());
    }

    private Map<Claim, List<Integer>> children() {
        Map<String, Integer> byName = new HashMap<>();
        IntStream.range(0, lots.size()).forEach(lot -> byName.put(lots.get(lot).name(), lot));
        Map<Claim, List<Integer>> children = new LinkedHashMap<>();
        for (int index = 0; index < lots.size(); index++) {
            int child = index;
            flows.forParent(child)
                    .ifPresent(material -> lots.get(child)
                            .parent()
                            .map(byName::get)
                            .ifPresent(parent -> children.computeIfAbsent(
                                            new Claim(parent, material), any -> new ArrayList<>())
                                    .add(child)));
        }
        return children;
    }

    /** In the lots' order, whichever is finished first, so that the shares stay the same from day to day. */
    private void share(Claim claim, List<Integer> children) {
        BigDecimal needed = mostNeeded(claim.parent, claim.material);
        BigDecimal left = needed;
        BigDecimal kept = flows.needed(claim.parent, shop.routesOf(claim.parent).get(0), claim.material, true)
                .negate();
        for (int child : children) {
            Lot lot = lots.get(child);
            BigDecimal share = lot.quantity().min(left);
            left = left.subtract(share);
            kept = flows.isComplete(child) ? kept.add(share) : kept;
            // A parent that does not say what it needs may want them all, unless they are for another lot that waits.
            boolean spares = needed.signum() > 0 || isAwaitedFor(child, claim.material);
            lots.set(child, lot.withSurplus(spares ? lot.quantity().subtract(share) : BigDecimal.ZERO));
        }
        Material all = materials.get(claim.material);
        BigDecimal free = all.stock().subtract(kept.max(BigDecimal.ZERO)).max(BigDecimal.ZERO);
        materials.set(claim.material, new Material(all.name(), all.part(), free, all.deliveries()));
    }

    private BigDecimal mostNeeded(int lot, int material) {
        return shop.routesOf(lot).stream()
                .map(route -> flows.needed(lot, route, material, false))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private boolean isAwaitedFor(int child, int material) {
        return shop.lotArcs().stream()
                .anyMatch(arc -> arc.from().lot() == child
                        && mostNeeded(arc.to().lot(), material).signum() > 0);
    }
}
