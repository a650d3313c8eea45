package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jobshop.engine.mix.Mix.Limit.Kind;
import org.jobshop.engine.shop.Alternative;
import org.jobshop.engine.shop.CoreShops;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;

/** A mix's choices and limits in exact numbers, from which its linear model is made and against which it is checked. */
final class MixProblem {
    final Shop shop;
    final MixRequest request;
    final long horizon;
    final List<Choice> choices = new ArrayList<>();
    final List<TimeLimit> limits = new ArrayList<>();
    /** For each part, the indices of its choices. */
    final List<List<Integer>> choicesOfPart = new ArrayList<>();

    MixProblem(Shop shop, MixRequest request, MixMethod method) {
        this.shop = shop;
        this.request = request;
        CoreShops.require(shop.withLots(List.of(), List.of()), "The product mix");
        horizon = shop.timeline()
                .horizon()
                .orElseThrow(() -> new RefusedException(
                        "A mix needs the length of the planning period. Add a horizon, such as 'horizon 80'."));
        if (shop.parts().isEmpty()) {
            throw new RefusedException("A mix needs parts to choose from, and the shop has none. Add a part.");
        }
        int machines = shop.machines().size();
        for (int machine = 0; machine < machines; machine++) {
            BigDecimal ticks = BigDecimal.valueOf(horizon).multiply(request.share(machine, machines));
            limits.add(new TimeLimit(Kind.MACHINE, machine, ticks, new TreeMap<>()));
        }
        for (int part = 0; part < shop.parts().size(); part++) {
            addPart(part, method);
        }
    }

    private void addPart(int index, MixMethod method) {
        Part part = shop.parts().get(index);
        TimeLimit cap = new TimeLimit(Kind.PART_CAP, index, BigDecimal.valueOf(horizon), new TreeMap<>());
        List<Integer> own = new ArrayList<>();
        for (Route route : part.routes()) {
            BigDecimal cost = route.cost();
            for (Operation operation : route.operations()) {
                limits.get(operation.first().machine()).add(choices.size(), operation.first());
                cap.add(choices.size(), operation.first());
                cost = cost.add(operation.first().cost());
            }
            String name = part.routes().size() == 1 ? part.name() : part.name() + "/" + route.name();
            BigDecimal worth = request.goal() == MixGoal.PROFIT ? route.profit() : cost;
            choices.add(new Choice(index, own.size(), name, worth, cap.perPiece(choices.size())));
            own.add(choices.size() - 1);
        }
        choicesOfPart.add(own);
        if (method == MixMethod.CAPPED) {
            limits.add(cap);
        }
    }

    /** The fewest pieces of a part that the mix may have. */
    BigDecimal least(int index) {
        Part part = shop.parts().get(index);
        BigDecimal least = request.goal() == MixGoal.COST
                ? part.quantity()
                : part.demand().least().max(BigDecimal.ZERO);
        return request.whole() ? least.setScale(0, RoundingMode.CEILING) : least;
    }

    Optional<BigDecimal> most(int index) {
        Part part = shop.parts().get(index);
        Optional<BigDecimal> most = request.goal() == MixGoal.COST
                ? Optional.of(part.quantity())
                : part.demand().most();
        return request.whole() ? most.map(pieces -> pieces.setScale(0, RoundingMode.FLOOR)) : most;
    }

    /** Ticks in the shop's unit. */
    double inUnit(BigDecimal ticks) {
        return ticks.divide(BigDecimal.valueOf(shop.unit().ticks()), MathContext.DECIMAL128)
                .doubleValue();
    }

    /**
     * A route, whose quantity the mix chooses.
     *
     * @param worth profit or cost per piece
     * @param ticks of work per piece
     */
    record Choice(int part, int route, String name, BigDecimal worth, BigDecimal ticks) {}

    /** The ticks that a machine or a part has, and the operations that use them, by the index of their choice. */
    record TimeLimit(Kind kind, int index, BigDecimal ticks, SortedMap<Integer, List<Alternative>> users) {
        private void add(int choice, Alternative operation) {
            if (operation.ticks().signum() > 0) {
                users.computeIfAbsent(choice, key -> new ArrayList<>()).add(operation);
            }
        }

        List<Alternative> operationsOf(int choice) {
            return users.getOrDefault(choice, List.of());
        }

        BigDecimal perPiece(int choice) {
            return operationsOf(choice).stream().map(Alternative::ticks).reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        /** The ticks that lots of these sizes take, each operation rounded up as in a schedule. */
        BigDecimal used(List<BigDecimal> quantities) {
            BigDecimal used = BigDecimal.ZERO;
            for (int choice : users.keySet()) {
                for (Alternative operation : operationsOf(choice)) {
                    used = used.add(BigDecimal.valueOf(operation.work(quantities.get(choice))));
                }
            }
            return used;
        }

        BigDecimal excess(List<BigDecimal> quantities) {
            return used(quantities).subtract(ticks);
        }
    }
}
