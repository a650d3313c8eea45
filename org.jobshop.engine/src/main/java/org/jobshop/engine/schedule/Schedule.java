package org.jobshop.engine.schedule;

import java.util.Comparator;
import java.util.List;
import org.jobshop.engine.shop.Shop;

/** Placements for a shop's lots, ordered by lot and step. Only the verifier says whether they are feasible. */
public record Schedule(Shop shop, List<Placement> placements) {
    public Schedule {
        placements = placements.stream()
                .sorted(Comparator.comparingInt(Placement::lot).thenComparingInt(Placement::step))
                .toList();
    }

    public long makespan() {
        return placements.stream().mapToLong(Placement::end).max().orElse(0);
    }

    /** The ticks for which each machine works. */
    public long[] machineLoads() {
        long[] loads = new long[shop.machines().size()];
        placements.forEach(placement -> loads[placement.machine()] += placement.duration());
        return loads;
    }

    /** The tick at which each lot is finished. */
    public long[] completions() {
        long[] ends = new long[shop.lots().size()];
        placements.forEach(placement -> ends[placement.lot()] = Math.max(ends[placement.lot()], placement.end()));
        return ends;
    }
}
