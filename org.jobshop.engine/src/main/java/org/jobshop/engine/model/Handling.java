package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalLong;

/**
 * How a lot's pieces reach a step, pass through it and leave it.
 *
 * @param release the step cannot start before this tick
 * @param within the most ticks from the end and wait of each step before it until it takes the lot up
 * @param blocks whether the lot stays on the machine until its next steps have taken it up
 * @param split the most machines that may share the pieces
 * @param goodShare the yield: the share of the pieces that come out good, above 0 and at most 1
 */
public record Handling(
        long release, OptionalLong within, boolean blocks, int split, BigDecimal goodShare, List<Need> needs) {
    public static final Handling PLAIN = new Handling(0, OptionalLong.empty(), false, 1, BigDecimal.ONE, List.of());

    public Handling {
        needs = List.copyOf(needs);
    }

    public Handling withRelease(long other) {
        return new Handling(other, within, blocks, split, goodShare, needs);
    }

    public Handling withWithin(OptionalLong other) {
        return new Handling(release, other, blocks, split, goodShare, needs);
    }

    public Handling withBlocks(boolean other) {
        return new Handling(release, within, other, split, goodShare, needs);
    }

    public Handling withSplit(int other) {
        return new Handling(release, within, blocks, other, goodShare, needs);
    }

    public Handling withNeeds(List<Need> others) {
        return new Handling(release, within, blocks, split, goodShare, others);
    }

    public boolean scraps() {
        return goodShare.compareTo(BigDecimal.ONE) < 0;
    }

    /** The pieces to work so that this many are good. */
    public BigDecimal piecesFor(BigDecimal good) {
        return scraps() ? good.divide(goodShare, 0, RoundingMode.CEILING) : good;
    }

    /** The good pieces among the first so many that are worked. */
    public BigDecimal goodAmong(BigDecimal worked) {
        return scraps() ? worked.multiply(goodShare).setScale(0, RoundingMode.FLOOR) : worked;
    }

    /** So much of the shop's material with this index, for each piece that the step works. */
    public record Need(int material, BigDecimal perPiece) {}
}
