package org.jobshop.engine.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.engine.shop.Machine;

/** One machine's changeover times, by the numbers of two families. */
final class Changeovers {
    // The families that the machine's table does not name share row 0.
    private final int[] rows;
    private final long[][] ticks;

    Changeovers(Machine machine, Map<String, Integer> families) {
        rows = new int[machine.changeovers().isEmpty() ? 0 : families.size()];
        List<Machine.Changeover> used = new ArrayList<>();
        int named = 0;
        for (Machine.Changeover rule : machine.changeovers()) {
            List<String> names = new ArrayList<>();
            rule.fromFamily().ifPresent(names::add);
            rule.toFamily().ifPresent(names::add);
            if (families.keySet().containsAll(names)) {
                // Later entries overwrite earlier ones, so among equals the first declared must come last.
                used.add(0, rule);
                for (String name : names) {
                    int family = families.getOrDefault(name, 0);
                    rows[family] = rows[family] == 0 ? ++named : rows[family];
                }
            }
        }
        ticks = new long[named + 1][named + 1];
        used.sort(Machine.Changeover.SPECIFICITY);
        for (Machine.Changeover rule : used) {
            int from = rowOf(rule.fromFamily(), families);
            int to = rowOf(rule.toFamily(), families);
            for (int row = from; row <= (from == 0 ? named : from); row++) {
                Arrays.fill(ticks[row], to, (to == 0 ? named : to) + 1, rule.ticks());
            }
        }
    }

    private int rowOf(Optional<String> family, Map<String, Integer> families) {
        return family.map(name -> rows[families.getOrDefault(name, 0)]).orElse(0);
    }

    boolean isEmpty() {
        return rows.length == 0;
    }

    long between(int from, int to) {
        return rows.length == 0 || from == to || (from | to) < 0 ? 0 : ticks[rows[from]][rows[to]];
    }
}
