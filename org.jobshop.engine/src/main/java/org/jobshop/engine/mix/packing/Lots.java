package org.jobshop.engine.mix.packing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * Adds, drops and resizes the mix's lots in a timetable. It raises their profit plus a weight times the logarithms of
 * their steps' slack, as an interior point method would. While the weight is high, lots keep room to pass each other. As
 * it falls, they fill that room.
 */
final class Lots {
    /** From this stage on, lots only grow. */
    private static final double FILLING = 0.92;
    // As shares of the profit for each machine.
    private static final double FIRST_WEIGHT = 0.025;
    private static final double LAST_WEIGHT = 0.001;
    // Slack is a noisy sign of what time is worth. So until late, lots also pay these multiples of the LP's prices.
    private static final double WORK_CHARGE = 0.3;
    private static final double PREPARATION_CHARGE = 0.6;
    private static final double CHARGED_UNTIL = 0.7;
    /** The largest share by which a lot changes in one sweep. */
    private static final double STRIDE = 0.25;

    private static final double FILLING_STRIDE = 0.05;
    /** A new lot is up to e to this power times as large as one that just pays for its slack. */
    private static final double SIZE_RANGE = 2;
    /** The sweeps that a new lot has to find its size. */
    private static final int GRACE = 4;

    private static final MathContext DIGITS = new MathContext(4, RoundingMode.FLOOR);

    final List<GrowingLot> all = new ArrayList<>();

    private final Yard yard;
    private final Timetable table;
    private final Gaps gaps;
    private final SplittableRandom random;
    private final IdentityHashMap<Product, int[]> tasks = new IdentityHashMap<>();
    private final IdentityHashMap<Product, List<GrowingLot>> byProduct = new IdentityHashMap<>();
    private final Urn urn;
    /** By part, with what lots aim to gain. */
    private final double[] made;

    private double stage;
    private double weight;
    private double charge;
    private double workCharge = WORK_CHARGE;
    private double preparationCharge = PREPARATION_CHARGE;

    Lots(Yard yard, Timetable table, Gaps gaps, SplittableRandom random) {
        this.yard = yard;
        this.table = table;
        this.gaps = gaps;
        this.random = random;
        made = new double[yard.model().shop.parts().size()];
        urn = new Urn(yard.products(), this::priceOfPiece);
    }

    private GrowingLot lotOf(Product product, BigDecimal pieces) {
        GrowingLot lot =
                new GrowingLot(yard, product, tasks.computeIfAbsent(product, yard::tasksOf), siblings(product));
        lot.aimAt(pieces);
        lot.pieces = pieces;
        return lot;
    }

    private List<GrowingLot> siblings(Product product) {
        return byProduct.computeIfAbsent(product, any -> new ArrayList<>());
    }

    /** In a large lot, so that ovens are full and scrap is not rounded up. */
    private double priceOfPiece(Product product) {
        BigDecimal pieces = BigDecimal.valueOf(Math.ceil(product.largest()));
        return lotOf(product, pieces).slots.stream()
                        .mapToDouble(slot -> Stream.of(slot.options)
                                .mapToDouble(Option::working)
                                .min()
                                .orElseThrow())
                        .sum()
                / pieces.doubleValue();
    }

    /** Drops lots and gives the others their aims, for a sweep at this stage from 0 to 1. */
    void plan(double reached) {
        stage = reached;
        weight = yard.profitPerMachine() * FIRST_WEIGHT * StrictMath.pow(LAST_WEIGHT / FIRST_WEIGHT, stage / FILLING);
        charge = Math.max(0, Math.min(1, (FILLING - stage) / (FILLING - CHARGED_UNTIL)));
        all.removeIf(this::drop);
        all.forEach(this::resize);
    }

    /** How well the LP's prices suit a shop is not known, so each further round trusts them to another degree. */
    void varyCharges() {
        workCharge = random.nextDouble(2 * WORK_CHARGE);
        preparationCharge = random.nextDouble(1.5 * PREPARATION_CHARGE);
    }

    /** What a price counts against the logarithm of slack. */
    double thrift() {
        return WORK_CHARGE / weight;
    }

    /** Once all steps have been moved. */
    void reachAims() {
        all.forEach(lot -> lot.pieces = lot.aim);
    }

    /** A step has found no time for its lot's aim. False if the lot was not growing. */
    boolean giveUpAim(GrowingLot lot) {
        if (lot.aim.compareTo(lot.pieces) <= 0) {
            return false;
        }
        made[lot.product.part()] -= lot.aim.subtract(lot.pieces).doubleValue();
        lot.stride /= 2;
        lot.aimAt(lot.pieces);
        return true;
    }

    /** The profit; minus infinity while a demand is not met. */
    double gain() {
        return yard.products().stream().anyMatch(product -> spare(product) < 0)
                ? Double.NEGATIVE_INFINITY
                : all.stream()
                        .mapToDouble(lot -> lot.product.profit() * lot.pieces.doubleValue())
                        .sum();
    }

    /** Returns what brings back these lots, once the timetable has their steps again. */
    Runnable mark() {
        List<GrowingLot> lots = List.copyOf(all);
        List<BigDecimal> pieces = lots.stream().map(lot -> lot.pieces).toList();
        return () -> {
            all.clear();
            byProduct.values().forEach(List::clear);
            Arrays.fill(made, 0);
            for (GrowingLot lot : lots) {
                lot.pieces = pieces.get(all.size());
                lot.aimAt(lot.pieces);
                lot.noteMachines();
                enter(lot);
            }
        };
    }

    private void enter(GrowingLot lot) {
        all.add(lot);
        siblings(lot.product).add(lot);
        made[lot.product.part()] += lot.pieces.doubleValue();
    }

    private double spare(Product product) {
        return made[product.part()] - product.least();
    }

    private boolean pays(GrowingLot lot) {
        return lot.pieces.doubleValue() * lot.product.profit()
                > charge * lot.price(workCharge, preparationCharge) + weight * lot.burden();
    }

    private boolean drop(GrowingLot lot) {
        boolean goes = ++lot.age > GRACE
                && stage < FILLING
                && lot.pieces.doubleValue() <= spare(lot.product)
                && !pays(lot)
                && table.remove(lot.slots);
        if (goes) {
            siblings(lot.product).remove(lot);
            made[lot.product.part()] -= lot.pieces.doubleValue();
        }
        return goes;
    }

    private void resize(GrowingLot lot) {
        Product product = lot.product;
        double pieces = lot.pieces.doubleValue();
        double share = lot.stride;
        if (stage < FILLING) {
            double cost = weight * lot.pressure() + charge * lot.price(workCharge, 0);
            double pull = spare(product) < 0 ? 1 : FastMath.log(pieces * product.profit() / (cost + Double.MIN_NORMAL));
            share = STRIDE * (1 - stage) * Math.max(-1, Math.min(1, pull));
            lot.stride = FILLING_STRIDE;
        }
        BigDecimal aim = rounded(product, pieces, Math.max(share * pieces, Math.min(0, -spare(product))));
        if (aim.signum() > 0 && aim.compareTo(lot.pieces) != 0) {
            made[product.part()] += aim.subtract(lot.pieces).doubleValue();
            lot.pieces = lot.pieces.min(aim);
            lot.aimAt(aim);
        }
    }

    /** Whole pieces are rounded by chance, so that short strides add up. */
    private BigDecimal rounded(Product product, double pieces, double change) {
        double most = Math.min(product.largest(), pieces + product.most() - made[product.part()]);
        return yard.whole()
                ? BigDecimal.valueOf((long) Math.min(most, pieces + change + random.nextDouble()))
                : BigDecimal.valueOf(Math.max(0, Math.min(most, pieces + change)))
                        .round(DIGITS);
    }

    /** Tries a new lot, from the instant that the sweep has reached or from where it began. */
    void tryNew(boolean early, long reached) {
        Product product = urn.draw(random);
        double size = spare(product) < 0
                ? -spare(product) * random.nextDouble()
                : weight
                        * tasks.computeIfAbsent(product, yard::tasksOf).length
                        * StrictMath.exp(SIZE_RANGE * random.nextDouble())
                        / (product.profit() * (1 - charge * workCharge));
        BigDecimal pieces = rounded(product, 0, size);
        if (pieces.signum() <= 0 || (product.profit() <= 0 && spare(product) >= 0)) {
            return;
        }
        GrowingLot lot = lotOf(product, pieces);
        lot.stride = FILLING_STRIDE;
        long from = random.nextBoolean() ? reached : early ? 0 : yard.horizon();
        List<Slot> placed = new ArrayList<>();
        for (int turn = 0; turn < lot.slots.size() && placed.size() == turn; turn++) {
            Slot slot = lot.slots.get(early ? turn : lot.slots.size() - 1 - turn);
            if (gaps.insert(slot, from)) {
                placed.add(slot);
            }
        }
        if (placed.size() == lot.slots.size() && (spare(product) < 0 || pays(lot))) {
            enter(lot);
        } else {
            table.remove(placed);
        }
    }
}
