package org.jobshop.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices. */
final class Dice {
    static final long MINUTE = 60_000;

    private final Random random;

    Dice(long seed) {
        // The first draws of neighbouring seeds are alike unless the seed is stirred.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    long halfHours(int least, int most) {
        return between(least, most) * 30 * MINUTE;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    BigDecimal decimal(String... choices) {
        return new BigDecimal(oneOf(List.of(choices)));
    }

    /** So many different numbers below a bound. */
    List<Integer> distinct(int count, int bound) {
        return random.ints(0, bound)
                .distinct()
                .limit(Math.min(count, bound))
                .boxed()
                .toList();
    }
}
