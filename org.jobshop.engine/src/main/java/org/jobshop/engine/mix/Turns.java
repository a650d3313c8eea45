package org.jobshop.engine.mix;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;

/** The rows that make steps follow each other on their machines and resources, in the order in which they are added. */
final class Turns {
    private final Shop shop;
    private final List<Row> rows;
    private final Map<Integer, Turn> latest = new HashMap<>();
    private final Map<Integer, String> families = new HashMap<>();
    private final Map<Integer, Deque<Hold>> held = new HashMap<>();

    /**
     * A step in a linear model whose times are in the shop's unit.
     *
     * @param start its variable
     * @param pace elapsed units for each tick of its changeover; 0 if its length includes that
     * @param joinsLoad whether it shares the load of the step before it, whose time it then does not add to
     */
    record Turn(
            Operation operation,
            int machine,
            Optional<String> family,
            int start,
            Supplier<Sum> end,
            double setup,
            double pace,
            boolean joinsLoad) {}

    private record Hold(int demand, Sum until) {}

    Turns(Shop shop, List<Row> rows) {
        this.shop = shop;
        this.rows = rows;
        for (int machine = 0; machine < shop.machines().size(); machine++) {
            int index = machine;
            shop.machines().get(machine).traits().family().ifPresent(family -> families.put(index, family));
        }
    }

    void add(Turn turn) {
        Machine.Traits traits = shop.machines().get(turn.machine).traits();
        if (traits.supplier()) {
            return;
        }
        long changeover = changeOverTo(turn);
        Turn earlier = latest.put(turn.machine, turn);
        if (earlier != null && !turn.joinsLoad) {
            double teardown =
                    (double) earlier.operation.teardown() / (double) shop.unit().ticks();
            rows.add(earlier.end
                    .get()
                    .plus(teardown + turn.pace * (double) changeover)
                    .plus(-1, turn.start)
                    .atMost(0, ""));
        }
        for (Operation.Use use :
                turn.joinsLoad ? List.<Operation.Use>of() : shop.usesOn(turn.operation, turn.machine)) {
            hold(turn, use);
        }
    }

    /** It waits for as many of the earlier steps as must have let go. */
    private void hold(Turn turn, Operation.Use use) {
        Deque<Hold> holds = held.computeIfAbsent(use.resource(), resource -> new ArrayDeque<>());
        long all = (long) shop.resources().get(use.resource()).count() * Operation.Use.WHOLE;
        while (!holds.isEmpty() && holds.stream().mapToLong(Hold::demand).sum() + use.demand() > all) {
            rows.add(holds.remove().until.plus(-1, turn.start).atMost(0, ""));
        }
        holds.add(new Hold(
                use.demand(), use.setupOnly() ? new Sum().plus(1, turn.start).plus(turn.setup) : turn.end.get()));
    }

    private long changeOverTo(Turn turn) {
        if (turn.family.isEmpty()
                || turn.operation.on(turn.machine).orElseThrow().takesNoTime()) {
            return 0;
        }
        String before = families.put(turn.machine, turn.family.get());
        return before == null ? 0 : shop.machines().get(turn.machine).changeover(before, turn.family.get());
    }
}
