package org.jobshop.engine.solver.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;

/**
 * Some people, and the skills that only they have. Since anybody may hand over at any instant, all seats can be filled
 * exactly if no pool is asked for more than its people (Hall's theorem).
 *
 * @param slots how many of the steps that take a share of a person one of them can mind
 */
record Pool(BitSet people, BitSet skills, int slots) {
    static final int MOST = 256;

    /** Each set of people that overlapping skills make up. Stops soon after {@link #MOST}. */
    static List<Pool> allOf(Shop shop, List<Operation.Use> uses) {
        Map<Integer, BitSet> skilled = new TreeMap<>();
        for (Operation.Use use : uses) {
            shop.skilledIn(use.resource())
                    .forEach(person -> skilled.computeIfAbsent(use.resource(), any -> new BitSet())
                            .set(person));
        }
        List<BitSet> unions =
                new ArrayList<>(skilled.values().stream().distinct().toList());
        for (int next = 0; next < unions.size() && unions.size() <= MOST; next++) {
            for (BitSet others : skilled.values()) {
                BitSet union = union(unions.get(next), others);
                if (others.intersects(unions.get(next)) && !unions.contains(union)) {
                    unions.add(union);
                }
            }
        }
        return unions.stream().map(people -> of(people, skilled, uses)).toList();
    }

    private static Pool of(BitSet people, Map<Integer, BitSet> skilled, List<Operation.Use> uses) {
        BitSet skills = new BitSet();
        skilled.forEach((skill, own) -> skills.set(skill, union(people, own).equals(people)));
        return new Pool(
                people,
                skills,
                uses.stream()
                        .filter(use -> skills.get(use.resource()))
                        .mapToInt(Pool::slotsOf)
                        .max()
                        .orElse(1));
    }

    private static BitSet union(BitSet some, BitSet others) {
        BitSet union = (BitSet) some.clone();
        union.or(others);
        return union;
    }

    /** How many such seats one person can fill at once. */
    static int slotsOf(Operation.Use use) {
        return Operation.Use.WHOLE / use.percent();
    }

    long capacity() {
        return (long) slots * people.cardinality();
    }

    /** Of one seat. */
    long demand(Operation.Use use) {
        return slots / slotsOf(use);
    }
}
