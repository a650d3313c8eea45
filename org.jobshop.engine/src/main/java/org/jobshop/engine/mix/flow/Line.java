package org.jobshop.engine.mix.flow;

import java.util.List;

/**
 * A route on which the mix may make lots.
 *
 * @param profit per piece; above 0
 * @param largest no lot that ends within the horizon has more pieces; finite and above 0
 * @param lots the most that it may have
 * @param demand the most pieces that can be sold; may be infinite
 */
public record Line(List<Stage> stages, double profit, double largest, double lots, double demand) {}
