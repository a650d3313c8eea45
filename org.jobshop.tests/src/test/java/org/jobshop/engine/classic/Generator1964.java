package org.jobshop.engine.classic;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jobshop.engine.shop.Shop;
import org.jobshop.testing.Sketch;

/** The random numbers of Lindsey (1964), which made both its shops and its samples. */
final class Generator1964 implements Choices {
    private static final int[] MULTIPLIERS = numbers(
            "309 491 317 477 331 467 339 459 347 437 371 427 379 419 387 403 389 413 381 421 373 429 363 453 341 461");
    private static final int[] WIDTHS_FROM_TWO = numbers("50000 33333 25000 20000 16667 14286 12500 11111 10000");
    private static final int[] LOWER_TIMES =
            numbers("24 28 30 32 33 34 35 35 36 37 37 38 38 39 39 40 40 40 41 41 42 42 42 43 43"
                    + " 43 44 44 44 45 45 45 45 46 46 46 47 47 47 47 48 48 48 48 49 49 49 49 50 50");

    private int state = 45329;
    private int multiplier;

    static int[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    int state() {
        return state;
    }

    Shop shop(int row, int machines, int parts) {
        multiplier = MULTIPLIERS[3 * row / 4];
        int[][] times = new int[machines][parts];
        for (int[] machine : times) {
            for (int part = 0; part < parts; part++) {
                int centile = draw() / 1000;
                machine[part] = centile < 50 ? LOWER_TIMES[centile] : 100 - LOWER_TIMES[99 - centile];
            }
        }
        String[] routes = new String[parts];
        for (int part = 0; part < parts; part++) {
            Set<Integer> positions = new LinkedHashSet<>();
            while (positions.size() < machines) {
                positions.add(Math.min(draw() / WIDTHS_FROM_TWO[machines - 2], machines - 1));
            }
            String[] steps = new String[machines];
            int machine = 0;
            for (int position : positions) {
                steps[position] = (machine + 1) + ":" + times[machine++][part];
            }
            routes[part] = String.join(" ", steps);
        }
        return Sketch.shop(routes);
    }

    @Override
    public void beginSample(int sample) {
        multiplier = MULTIPLIERS[sample / 7];
    }

    @Override
    public int pick(int count) {
        return (draw() - 1) / WIDTHS_FROM_TWO[count - 2];
    }

    @Override
    public void shuffle(int[] machines) {
        Set<Integer> order = new LinkedHashSet<>();
        while (order.size() < machines.length) {
            order.add(machines[pick(machines.length)]);
        }
        int place = 0;
        for (int machine : order) {
            machines[place++] = machine;
        }
    }

    private int draw() {
        state = state * multiplier % 100_000;
        return state;
    }
}
