package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jobshop.engine.mix.MixProblem.Way;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Material;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Route;
import org.jobshop.engine.model.StepOrder;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;

/** A lot that has the shop to itself, and every advantage that its steps allow. No real lot of its size ends sooner. */
final class LoneLot {
    private static final int HALVINGS = 50;

    private final Backlog backlog;
    private final ShopHours hours;
    private final Way way;
    private final Route route;
    private final List<Integer> order;
    private final List<List<Integer>> before;

    LoneLot(Backlog backlog, ShopHours hours, Way way) {
        this.backlog = backlog;
        this.hours = hours;
        this.way = way;
        route = way.steps();
        StepOrder steps = StepOrder.of(route);
        order = new ArrayList<>(steps.backwards());
        Collections.reverse(order);
        before = steps.before();
    }

    /** No lot that ends within the horizon has more pieces, given that none has more than these. */
    double largest(double most) {
        if (!finishes(0)) {
            return 0;
        }
        if (Double.isInfinite(most) || finishes(most)) {
            return most;
        }
        double low = 0;
        double high = most;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (finishes(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** A step that passes on batches does not hold up the next. */
    private boolean finishes(double pieces) {
        long[] passedOn = new long[order.size()];
        List<BigDecimal> allWorked = route.pieces(BigDecimal.valueOf(pieces));
        for (int index : order) {
            Operation step = route.operations().get(index);
            BigDecimal worked = allWorked.get(index);
            long arrived = delivered(step, worked);
            for (int earlier : before.get(index)) {
                arrived = Math.max(arrived, passedOn[earlier]);
            }
            long end = OpenHours.NEVER;
            for (Alternative on : step.alternatives()) {
                end = Math.min(end, end(step, on, worked.doubleValue() / HorizonCapacity.shares(way, index), arrived));
            }
            if (end + step.waitAfter() > backlog.horizon) {
                return false;
            }
            passedOn[index] = (step.transfer().isPresent() ? arrived : end) + step.waitAfter();
        }
        return true;
    }

    /** When what a step needs of bought materials has come, if the orders take none. */
    private long delivered(Operation step, BigDecimal pieces) {
        long ready = 0;
        for (Handling.Need need : step.handling().needs()) {
            Material material = backlog.shop.materials().get(need.material());
            BigDecimal wanted = need.perPiece().multiply(pieces);
            if (material.part().isEmpty() && wanted.compareTo(material.stock()) > 0) {
                ready = Math.max(
                        ready,
                        material.deliveries().stream()
                                .mapToLong(Material.Delivery::at)
                                .filter(at -> SpareStock.by(material, at).compareTo(wanted) >= 0)
                                .min()
                                .orElse(OpenHours.NEVER));
            }
        }
        return ready;
    }

    private long end(Operation step, Alternative on, double pieces, long arrived) {
        Machine.Traits traits = backlog.shop.machines().get(on.machine()).traits();
        long setup = traits.setsUpAhead() ? 0 : on.setup();
        double work = on.ticks().doubleValue() * (on.perLot() ? 1 : pieces);
        if (on.perLot() && traits.holds().isPresent()) {
            double size = backlog.shop.parts().get(way.part()).size().doubleValue();
            // A trifle off, or the rounding of a double could add a load.
            double loads = Math.ceil(pieces * size / traits.holds().get().doubleValue() * (1 - 1e-14));
            // A single load may be timed as another lot, which divides its time otherwise between setup and work.
            work = loads > 1 ? loads * work : traits.setsUpAhead() ? 0 : work + (double) setup;
            setup = loads > 1 ? setup : 0;
        }
        Mode mode = Mode.alone(
                step, on.machine(), setup, (long) Math.min((double) (backlog.horizon + Alternative.DAY), work), hours);
        long free = backlog.ready(on.machine());
        long ready = Math.max(arrived, traits.setsUpAhead() && traits.holds().isEmpty() ? free + on.setup() : free);
        return StepTimer.alone(step, mode, ready, 0).end;
    }
}
