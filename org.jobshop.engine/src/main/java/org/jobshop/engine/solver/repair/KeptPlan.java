package org.jobshop.engine.solver.repair;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.model.Placement;

/**
 * An earlier plan, as far as it applies to today's shop.
 *
 * @param steps those whose lot, step and machine the shop still has, by today's indices and in today's ticks. They need not
 *     be feasible, and a machine need not be one that the step can still use.
 * @param value empty if the plan does not tell what it was worth under today's objective
 * @param published the steps of the plan that the floor works to, whose starts say what is frozen
 */
public record KeptPlan(List<Placement> steps, Optional<Value> value, List<Placement> published) {
    public KeptPlan {
        steps = List.copyOf(steps);
        published = List.copyOf(published);
    }

    /** One that the floor works to. */
    public KeptPlan(List<Placement> steps, Optional<Value> value) {
        this(steps, value, steps);
    }

    public KeptPlan asDraftOf(List<Placement> other) {
        return new KeptPlan(steps, value, other);
    }

    /**
     * The objective when the plan was made, in today's unit and as {@link Objective#valueOf} counts it today.
     *
     * @param ofRemaining of only the lots that the shop still has
     */
    public record Value(BigDecimal whole, BigDecimal ofRemaining) {}
}
