package org.jobshop.engine.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Unit;

/** Rebuilds the 39 shops of table 1 with the random number generator of Lindsey (1964). */
final class Shops1964 {
    private static final int SEED = 45_329;
    private static final int[] MULTIPLIERS = numbers(
            "309 491 317 477 331 467 339 459 347 437 371 427 379 419 387 403 389 413 381 421 373 429 363 453 341 461");
    private static final int[] WIDTHS = numbers("50000 33333 25000 20000 16667 14286 12500 11111 10000");
    private static final int[] LOWER_QUANTILES = numbers("24 28 30 32 33 34 35 35 36 37 37 38 38 39 39 40 40 40 41 41"
            + " 42 42 42 43 43 43 44 44 44 45 45 45 45 46 46 46 47 47 47 47 48 48 48 48 49 49 49 49 50 50");

    private int state = SEED;
    private int multiplier;

    private Shops1964() {}

    /** The shop of a row, counted from 1, with its times in hours. */
    static Shop row(int wanted) {
        Shops1964 generator = new Shops1964();
        int first = wanted <= 34 ? 1 : Math.min(wanted, 36);
        for (int row = first; row < wanted; row++) {
            generator.next(row);
        }
        return generator.next(wanted);
    }

    private Shop next(int row) {
        int machines = Table1.ROWS.get(row - 1).machines();
        int parts = Table1.ROWS.get(row - 1).parts();
        multiplier = MULTIPLIERS[3 * (row <= 34 ? row : row - 34) / 4];
        int[][] times = new int[machines][parts];
        for (int[] ofMachine : times) {
            Arrays.setAll(ofMachine, part -> time());
        }
        String[] routes = new String[parts];
        Arrays.setAll(routes, part -> {
            List<Integer> positions = positions(machines);
            return String.join(
                    " ",
                    IntStream.range(0, machines)
                            .map(positions::indexOf)
                            .mapToObj(machine -> (machine + 1) + ":" + times[machine][part])
                            .toList());
        });
        return Routings.shop(Unit.HOURS, machines, routes);
    }

    private List<Integer> positions(int machines) {
        List<Integer> positions = new ArrayList<>();
        while (positions.size() < machines) {
            int position = Math.min(draw() / WIDTHS[machines - 2], machines - 1);
            if (!positions.contains(position)) {
                positions.add(position);
            }
        }
        return positions;
    }

    private int time() {
        int percentile = draw() / 1000;
        return percentile < 50 ? LOWER_QUANTILES[percentile] : 100 - LOWER_QUANTILES[99 - percentile];
    }

    private int draw() {
        state = state * multiplier % 100_000;
        return state;
    }

    private static int[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }
}
