package org.jobshop.engine.solver.repair;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Unit;

/**
 * How firmly a kept plan stays put.
 *
 * @param gain what each move must gain of the objective, in ticks, which for the tardiness are weighted
 * @param share the most of the open steps that may move, besides those that must; from 0 to 1
 * @param most what that share may grow to for new orders; the same as {@code share} if it is fixed
 * @param least so many may move where that share of a small plan comes to fewer
 * @param freeze steps that were to start less than this many ticks after now keep their machine and order
 */
public record Steadiness(long gain, double share, double most, int least, long freeze) {
    /** Its least is about the steps of one order, which would otherwise keep others waiting while it is held up. */
    public static final Steadiness DEFAULT = new Steadiness(Unit.HOURS.ticks(), 0.05, 0.15, 5, 0);

    /** Where nobody works to the plan yet: any step may move, for any gain. */
    public static final Steadiness LOOSE = new Steadiness(1, 1, 0);

    private static final double FOR_NEW_ORDER = 0.02;
    private static final double ROUNDING = 1e-9;

    /** With a fixed share. */
    public Steadiness(long gain, double share, long freeze) {
        this(gain, share, share, 0, freeze);
    }

    public long frozenUntil(Shop shop) {
        return freeze > 0 ? Math.max(0, shop.timeline().now()) + freeze : Schedule.LONG_AGO;
    }

    /** How many of these steps may move. */
    public int allowance(int steps) {
        return allowance(steps, 0, true);
    }

    /**
     * The same where orders have come in. A day's orders need more room than a breakdown, and a single one less.
     *
     * @param troubled whether there is something to win back even without them
     */
    int allowance(int steps, int newOrders, boolean troubled) {
        boolean whole = troubled || newOrders == 0 || share == most;
        double part = Math.min(most, (whole ? share : 0) + FOR_NEW_ORDER * newOrders);
        return Math.max(whole ? least : 0, (int) (part * steps + ROUNDING));
    }

    /** For the repair of a draft, whose own moves from the published plan have used some of the share. */
    public Steadiness leftBy(Schedule draft, List<Placement> published) {
        MovedSteps spent = MovedSteps.between(published, draft);
        Set<Integer> known = published.stream().map(Placement::lot).collect(Collectors.toSet());
        int newOrders = (int) draft.placements().stream()
                .map(Placement::lot)
                .filter(lot -> !known.contains(lot))
                .distinct()
                .count();
        double open = Math.max(1, MovedSteps.between(draft.placements(), draft).compared());
        IntToDoubleFunction left = orders -> Math.max(
                        0,
                        allowance(spent.compared(), orders, true)
                                - spent.steps().size())
                / open;
        return new Steadiness(gain, left.applyAsDouble(newOrders), left.applyAsDouble(Integer.MAX_VALUE), 0, freeze);
    }
}
