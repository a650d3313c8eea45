package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.ReservoirConstraint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StockFlows;
import org.jobshop.engine.timing.Task;

/** No stock ever falls below 0. */
final class StockRules {
    private record Movement(LinearArgument time, BigDecimal change, Literal happens) {}

    private StockRules() {}

    static void add(ShopModel model) {
        Frame frame = model.frame;
        Shop shop = frame.model.shop;
        if (shop.materials().isEmpty()) {
            return;
        }
        StockFlows flows = new StockFlows(shop);
        Map<Integer, List<Movement>> movements = new TreeMap<>();
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            for (int route : shop.routesOf(lot)) {
                for (StockFlows.Draw draw : flows.draws(lot, route)) {
                    Step step = model.step(frame.model.firstOf(lot, route) + draw.step());
                    movements
                            .computeIfAbsent(draw.material(), any -> new ArrayList<>())
                            .add(new Movement(step.start(), draw.quantity().negate(), step.taken()));
                }
            }
        }
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            List<Movement> fed = movements.get(flows.stocks(lot).orElse(Task.NONE));
            if (fed != null) {
                fed.add(new Movement(
                        completion(model, lot), shop.lots().get(lot).forStock(), model.always));
            }
        }
        movements.forEach((material, own) -> add(model, shop.materials().get(material), own));
    }

    /** No earlier than the lot's. */
    private static IntVar completion(ShopModel model, int lot) {
        Frame frame = model.frame;
        IntVar complete =
                model.variables.between(frame.grains(Math.max(0, frame.facts.completion(lot))), frame.horizon());
        for (Step last : model.lastSteps(lot)) {
            model.cp.addLessOrEqual(model.over(last), complete).onlyEnforceIf(last.taken());
        }
        return complete;
    }

    private static void add(ShopModel model, Material material, List<Movement> movements) {
        for (Material.Delivery delivery : material.deliveries()) {
            long time = model.frame.grains(Math.max(0, delivery.at()));
            movements.add(new Movement(LinearExpr.constant(time), delivery.quantity(), model.always));
        }
        List<BigDecimal> all = Stream.concat(
                        Stream.of(material.stock()),
                        movements.stream().map(each -> each.change().abs()))
                .toList();
        WholeNumbers amounts = WholeNumbers.of(all, "the quantities of " + material.name());
        ReservoirConstraint level = model.cp.addReservoirConstraint(
                -amounts.of(material.stock()),
                all.stream().mapToLong(amounts::of).sum());
        movements.forEach(
                each -> level.addOptionalEvent(each.time().build(), amounts.of(each.change()), each.happens()));
    }
}
