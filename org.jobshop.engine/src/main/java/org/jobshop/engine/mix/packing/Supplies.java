package org.jobshop.engine.mix.packing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Pool;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.Holds;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.TaskModel;
import org.jobshop.engine.timing.calendar.OpenHours;

/** What steps claim beside their machines, with its price: first the pools of resources, and then the materials. */
public final class Supplies {
    /** Materials count in millionths. */
    private static final int PLACES = 6;

    private static final long PLENTY = Long.MAX_VALUE / 1024;

    private final Shop shop;
    private final List<Pool> pools;
    private final List<Material> spare;
    private final List<Double> prices;

    /**
     * @param spare the stock and deliveries that the orders leave
     * @param prices of a tick of each machine, then of each pool, and then of one of each material
     */
    public Supplies(Shop shop, List<Pool> pools, List<Material> spare, List<Double> prices) {
        this.shop = shop;
        this.pools = pools;
        this.spare = spare;
        this.prices = prices;
    }

    /** With nothing claimed yet. */
    Holds[] holds(TaskModel model, long horizon) {
        List<Holds> holds = new ArrayList<>();
        pools.forEach(pool -> holds.add(holdsOf(pool, model, horizon)));
        for (Material material : spare) {
            Holds level = new Holds(amount(material.stock(), RoundingMode.FLOOR));
            material.deliveries()
                    .forEach(more ->
                            level.take(more.at(), OpenHours.NEVER, -amount(more.quantity(), RoundingMode.FLOOR)));
            holds.add(level);
        }
        return holds.toArray(Holds[]::new);
    }

    /** While none of a pool's people is there, its steps pause and need nobody. */
    private Holds holdsOf(Pool pool, TaskModel model, long horizon) {
        if (pool.people().isEmpty()) {
            return new Holds(
                    (long) shop.resources().get(pool.resources().get(0)).count() * Operation.Use.WHOLE);
        }
        Holds present = new Holds(0);
        for (int person : pool.people()) {
            model.presence[person]
                    .stretches(0, horizon)
                    .forEach(shift -> present.take(shift.from(), shift.to(), -Operation.Use.WHOLE));
        }
        present.replace(0, PLENTY);
        return present;
    }

    /** For an order's step, whose materials are set aside already. */
    Option option(int index, Mode mode) {
        return option(index, mode, List.of(), BigDecimal.ZERO);
    }

    /** For a step that has these needs for each of so many pieces. */
    Option option(int index, Mode mode, List<Handling.Need> needs, BigDecimal pieces) {
        List<Option.Claim> claims = new ArrayList<>();
        double preparing = prices.get(mode.machine());
        double working = preparing * (double) mode.work();
        for (int pool = 0; pool < pools.size(); pool++) {
            long forSetup = 0;
            long forWork = 0;
            for (Operation.Use use : mode.station().uses()) {
                if (pools.get(pool).resources().contains(use.resource())) {
                    forSetup += use.demand();
                    forWork += use.setupOnly() ? 0 : use.demand();
                }
            }
            if (forSetup > forWork) {
                claims.add(new Option.Claim(pool, forSetup - forWork, Option.Term.SETUP));
            }
            if (forWork > 0) {
                claims.add(new Option.Claim(pool, forWork, Option.Term.STEP));
            }
            double price = prices.get(shop.machines().size() + pool) / Operation.Use.WHOLE;
            preparing += price * (double) forSetup;
            working += price * (double) forWork * (double) mode.work();
        }
        for (Handling.Need need : needs) {
            int supply = pools.size() + need.material();
            BigDecimal quantity = need.perPiece().multiply(pieces);
            claims.add(new Option.Claim(supply, amount(quantity, RoundingMode.CEILING), Option.Term.FOR_GOOD));
            working += prices.get(shop.machines().size() + supply) * quantity.doubleValue();
        }
        return new Option(index, mode, claims, preparing, working);
    }

    private static long amount(BigDecimal quantity, RoundingMode mode) {
        return quantity.movePointRight(PLACES)
                .setScale(0, mode)
                .min(BigDecimal.valueOf(PLENTY))
                .longValueExact();
    }
}
