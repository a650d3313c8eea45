package org.jobshop.dsl.lowering;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jobshop.dsl.planfile.StoredPlan;
import org.jobshop.engine.mix.MixRequest;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.solver.late.Buffer;
import org.jobshop.engine.solver.repair.Steadiness;

/**
 * What a spec asks to have computed.
 *
 * @param confidence of the control limits, in percent
 * @param actual the span really achieved, in ticks
 * @param mix empty when the spec asks for none
 * @param exact whether the schedule is asked of the exact method
 * @param nowIsLatest whether the bookings say when the plan begins
 * @param buffer how long before its due date an order should end; empty if steps start as early as they can
 * @param snapshots the {@link Snapshots} that a published plan is to remember
 * @param shares of split steps, which it is to remember too
 */
public record Settings(
        Objective objective,
        double effort,
        double confidence,
        OptionalLong actual,
        Optional<MixRequest> mix,
        boolean exact,
        Steadiness steadiness,
        boolean nowIsLatest,
        Optional<Buffer> buffer,
        Map<String, Boolean> snapshots,
        List<StoredPlan.Share> shares) {
    public static final Settings DEFAULT = new Settings(
            Objective.MAKESPAN,
            1,
            95,
            OptionalLong.empty(),
            Optional.empty(),
            false,
            Steadiness.DEFAULT,
            false,
            Optional.empty(),
            Map.of(),
            List.of());

    public Settings withEffort(double other) {
        return new Settings(
                objective, other, confidence, actual, mix, exact, steadiness, nowIsLatest, buffer, snapshots, shares);
    }

    /** Whether a percentage can be a confidence. One up to 1 is surely a fraction written by mistake. */
    public static boolean isConfidence(double percent) {
        return percent > 1 && percent < 100;
    }
}
