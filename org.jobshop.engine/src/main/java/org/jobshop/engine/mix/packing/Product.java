package org.jobshop.engine.mix.packing;

/**
 * A route on which the mix may make lots.
 *
 * @param sample the index of a lot on this route in the packing's shop
 * @param profit per piece
 * @param least pieces of its part, over all routes, like {@code most}
 * @param largest no lot that ends within the horizon has more pieces; finite
 * @param planned the pieces that the LP gives it
 */
public record Product(int sample, int part, double profit, double least, double most, double largest, double planned) {}
