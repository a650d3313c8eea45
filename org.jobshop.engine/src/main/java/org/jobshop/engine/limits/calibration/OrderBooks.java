package org.jobshop.engine.limits.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.LotArc;
import org.jobshop.engine.model.Reservations;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.Coverage;

/** Draws other order books for a shop's plant from the orders that it has. */
public final class OrderBooks {
    /** By this share, either way, the number of orders and their quantities vary. */
    private static final double VARIATION = 0.4;

    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final Shop shop;
    /** Lots that wait for each other are drawn together. */
    private final List<Cluster> clusters;

    private record Cluster(List<Integer> lots, List<LotArc> arcs) {}

    public OrderBooks(Shop shop) {
        this.shop = shop;
        int[] leaders = new int[shop.lots().size()];
        Arrays.setAll(leaders, lot -> lot);
        for (LotArc arc : shop.lotArcs()) {
            leaders[leader(leaders, arc.from().lot())] =
                    leader(leaders, arc.to().lot());
        }
        Map<Integer, Cluster> byLeader = new TreeMap<>();
        for (int lot = 0; lot < leaders.length; lot++) {
            byLeader.computeIfAbsent(leader(leaders, lot), key -> new Cluster(new ArrayList<>(), new ArrayList<>()))
                    .lots
                    .add(lot);
        }
        for (LotArc arc : shop.lotArcs()) {
            Objects.requireNonNull(byLeader.get(leader(leaders, arc.to().lot())))
                    .arcs
                    .add(arc);
        }
        clusters = List.copyOf(byLeader.values());
    }

    private static int leader(int[] leaders, int lot) {
        int leader = lot;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    /** The orders keep their parts, families and releases. None has progress, pins or a date to keep, and stock covers all. */
    public Shop draw(SplittableRandom random) {
        List<Lot> lots = new ArrayList<>();
        List<LotArc> arcs = new ArrayList<>();
        for (long left = Math.max(1, Math.round(clusters.size() * factor(random))); left > 0; left--) {
            Cluster cluster = clusters.get(random.nextInt(clusters.size()));
            double factor = factor(random);
            Map<Integer, Integer> copies = new HashMap<>();
            Map<String, String> names = new HashMap<>();
            for (int lot : cluster.lots) {
                String name = shop.lots().get(lot).name();
                copies.put(lot, lots.size() + copies.size());
                names.put(name, name + " #" + (lots.size() + copies.size()));
            }
            cluster.lots.forEach(lot -> lots.add(copy(shop.lots().get(lot), names, factor)));
            cluster.arcs.forEach(arc -> arcs.add(arc.renumbered(lot -> Objects.requireNonNull(copies.get(lot)))));
        }
        return Coverage.of(Reservations.of(shop.withLots(lots, arcs)));
    }

    private static double factor(SplittableRandom random) {
        return random.nextDouble(1 - VARIATION, 1 + VARIATION);
    }

    private static Lot copy(Lot lot, Map<String, String> names, double factor) {
        BigDecimal scaled = lot.quantity().multiply(BigDecimal.valueOf(factor));
        boolean whole = lot.quantity().stripTrailingZeros().scale() <= 0;
        return lot.withName(Objects.requireNonNull(names.get(lot.name())))
                .withParent(lot.parent().map(parent -> names.getOrDefault(parent, parent)))
                .withDeadline(OptionalLong.empty())
                .withQuantity(whole ? scaled.setScale(0, RoundingMode.HALF_UP) : scaled.round(THREE_DIGITS))
                .withDue(OptionalLong.empty(), lot.weight())
                .withFacts(List.of());
    }
}
