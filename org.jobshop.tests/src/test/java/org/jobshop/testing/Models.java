package org.jobshop.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jobshop.engine.limits.Base;
import org.jobshop.engine.limits.ErrorCurve;
import org.jobshop.engine.limits.Polynomial;
import org.jobshop.engine.limits.Range;
import org.jobshop.engine.limits.SpanModel;

/** Limit models that are simple enough to work out by hand. */
public final class Models {
    private Models() {}

    /** Its estimate and its 95 % limits are these multiples of the lower bound, whatever the shop. */
    public static SpanModel times(double lower, double estimate, double upper, SpanModel.Source source) {
        return new SpanModel(
                source,
                50,
                Base.BOUND,
                Set.of(),
                Map.of(),
                new Range(-1, 1),
                Polynomial.constant(Math.log(estimate)),
                Polynomial.constant(0),
                new ErrorCurve(
                        1_000_000,
                        List.of(
                                new ErrorCurve.Quantile(0.025, Math.log(lower / estimate)),
                                new ErrorCurve.Quantile(0.5, 0),
                                new ErrorCurve.Quantile(0.975, Math.log(upper / estimate)))));
    }
}
