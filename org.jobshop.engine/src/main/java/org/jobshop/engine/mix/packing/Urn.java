package org.jobshop.engine.mix.packing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Draws the product of a new lot: mostly one that the LP makes, or one that nearly pays at its prices. */
final class Urn {
    /** A product whose time is worth this share more than it earns is drawn e times less often. */
    private static final double TOLERANCE = 0.1;

    private final List<Product> products;
    /** Running totals of the chances. */
    private final double[] sums;

    /** @param price of the time and materials for one piece */
    Urn(List<Product> products, ToDoubleFunction<Product> price) {
        this.products = products;
        double[] planned = shares(product -> Math.sqrt(product.planned()));
        double[] paying = shares(product -> product.profit() <= 0
                ? 0
                : StrictMath.exp(-Math.max(0, price.applyAsDouble(product) / product.profit() - 1) / TOLERANCE));
        sums = new double[products.size()];
        Arrays.setAll(sums, index -> (index == 0 ? 0 : sums[index - 1]) + planned[index] + paying[index]);
    }

    private double[] shares(ToDoubleFunction<Product> weight) {
        double[] weights = products.stream().mapToDouble(weight).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(each -> sum > 0 ? each / sum : 0).toArray();
    }

    Product draw(SplittableRandom random) {
        int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
        return products.get(found >= 0 ? found : -found - 1);
    }
}
