package org.jobshop.dsl.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixMethod;
import org.jobshop.engine.mix.MixModel;
import org.jobshop.engine.mix.MixRequest;
import org.jobshop.engine.mix.NoMixException;
import org.jobshop.engine.mix.ProductMix;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.search.Search;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Shop;

/**
 * Every method's mix. A mix that fails does not cost the planner the rest of the report.
 *
 * @param model the plain LP, which is worth having even when it has no solution
 * @param mixes the plain LP's first
 * @param failure of the first method that found no mix; those after it are stricter, and are not tried
 */
public record MixResults(Optional<LinearModel> model, List<Mix> mixes, Optional<Failure> failure) {
    static final MixResults NONE = new MixResults(Optional.empty(), List.of(), Optional.empty());

    /** Why a method found no mix; it is infeasible when the demands cannot be met. */
    public record Failure(MixMethod method, String message, boolean infeasible) {}

    static MixResults compute(Shop shop, MixRequest request, Supplier<Run> runs) {
        Optional<LinearModel> model = Optional.empty();
        List<Mix> mixes = new ArrayList<>();
        for (MixMethod method : MixMethod.values()) {
            try {
                if (model.isEmpty()) {
                    model = Optional.of(MixModel.of(shop, request, method));
                }
                mixes.add(ProductMix.solve(shop, request, method, new Search(), runs.get()));
            } catch (NoMixException | RefusedException stop) {
                Failure failure =
                        new Failure(method, String.valueOf(stop.getMessage()), stop instanceof NoMixException);
                return new MixResults(model, mixes, Optional.of(failure));
            }
        }
        return new MixResults(model, mixes, Optional.empty());
    }

    public boolean asked() {
        return !mixes.isEmpty() || failure.isPresent();
    }

    /** A sentence for each method that was tried. */
    public List<String> sentences() {
        List<String> sentences =
                new ArrayList<>(mixes.stream().map(MixSentences::mix).toList());
        failure.ifPresent(found ->
                sentences.add("The " + MixSentences.methodName(found.method()) + " gives no mix. " + found.message()));
        return sentences;
    }
}
