package org.jobshop.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A resource, or several skills that have people in common. All their work together cannot take more than its people.
 *
 * @param people those with any of the skills; none for a counted resource
 */
public record Pool(List<Integer> resources, List<Integer> people) {
    /** Skills combine in very many ways. The small combinations are the tight ones. */
    private static final int MOST_COMBINED = 60;

    /** One for each resource at its index, and then the combinations. */
    public static List<Pool> of(Shop shop) {
        List<Pool> single = IntStream.range(0, shop.resources().size())
                .mapToObj(resource -> new Pool(List.of(resource), shop.skilledIn(resource)))
                .toList();
        List<Pool> pools = new ArrayList<>(single);
        Set<Pool> known = new LinkedHashSet<>(single);
        for (int next = 0; next < pools.size(); next++) {
            for (Pool other : single) {
                if (pools.size() < single.size() + MOST_COMBINED
                        && !Collections.disjoint(pools.get(next).people, other.people)
                        && known.add(pools.get(next).and(other))) {
                    pools.add(pools.get(next).and(other));
                }
            }
        }
        if (pools.size() == single.size() + MOST_COMBINED) {
            single.stream()
                    .filter(pool -> !pool.people.isEmpty())
                    .reduce(Pool::and)
                    .ifPresent(known::add);
        }
        return List.copyOf(known);
    }

    private Pool and(Pool other) {
        return new Pool(union(resources, other.resources), union(people, other.people));
    }

    private static List<Integer> union(List<Integer> some, List<Integer> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().sorted().toList();
    }
}
