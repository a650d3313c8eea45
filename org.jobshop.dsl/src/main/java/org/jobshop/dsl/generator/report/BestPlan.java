package org.jobshop.dsl.generator.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.MixResults;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.mix.Mix;
import org.jobshop.engine.mix.MixGoal;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.solver.Scheduler;

/**
 * The best plan that the searches of one spec have found. They leave its limits and risk to {@link #inStages}.
 *
 * @param factor by which the longest whole search multiplied the spec's effort
 * @param gained whether a longer search has just improved on the schedule that it went on from
 */
public record BestPlan(Plan plan, BigDecimal factor, boolean gained) {
    /** The same effort would only find the same plan again. */
    private static final BigDecimal GROWTH = BigDecimal.valueOf(5);

    private static final Comparator<Mix> BY_MERIT = Comparator.comparing(Mix::fits)
            .thenComparing(mix ->
                    mix.goal() == MixGoal.PROFIT ? mix.value() : mix.value().negate());

    public static BestPlan search(Spec spec, BigDecimal factor, Watch watch) {
        return search(spec, Basis.of(spec), factor, watch);
    }

    static BestPlan search(Spec spec, Basis basis, BigDecimal factor, Watch watch) {
        return search(spec, basis, basis.usual(spec.settings()), factor, watch);
    }

    /** The plan to ask questions of: the known one if it is current, with the effort that a save would have. */
    public static Plan toAsk(Spec spec, Optional<BestPlan> known, BigDecimal factor, Watch watch) {
        Spec asSaved = withMoreEffort(spec, factor);
        return known.filter(best -> best.isCurrent(spec))
                .map(best -> Plan.of(
                        asSaved, best.plan.solution(), best.plan.limits(), best.plan.mixes(), best.plan.basis()))
                .orElseGet(() -> Plan.scheduleOnly(asSaved, Basis.of(spec), watch));
    }

    private static BestPlan search(Spec spec, Basis basis, Scheduler scheduler, BigDecimal factor, Watch watch) {
        Plan found = Plan.search(withMoreEffort(spec, factor), basis, scheduler, watch);
        return new BestPlan(
                new Plan(
                        spec,
                        found.solution(),
                        found.details(),
                        found.limits(),
                        found.mixes(),
                        basis,
                        found.changes(),
                        found.risk()),
                factor,
                false);
    }

    /** For a spec without a known plan. The usual search comes first, since a longer one may be stopped, or unlucky. */
    public static BestPlan searchLonger(Spec spec, BigDecimal usualFactor, Watch watch) {
        Watch atStart = new Watch(
                watch.cancelled(),
                watch.hurried(),
                (fraction, words) -> watch.display().show(0, words));
        BestPlan usual;
        try {
            usual = search(spec, usualFactor, atStart);
        } catch (NoPlanException none) {
            BestPlan found = search(spec, usualFactor.multiply(GROWTH), watch);
            return new BestPlan(found.plan, found.factor, true);
        }
        return usual.searchLonger(watch);
    }

    /** Never worse than this one, in its schedule, its bounds or its mix, however early the search is stopped. */
    public BestPlan searchLonger(Watch watch) {
        Scheduler beyond = plan.basis().beyond(plan.solution(), plan.spec().settings());
        BestPlan longer = search(plan.spec(), plan.basis(), beyond, factor.multiply(GROWTH), watch);
        MixResults mixes = longer.hasBetterMixThan(this) ? longer.plan.mixes() : plan.mixes();
        return new BestPlan(
                Plan.of(plan.spec(), longer.plan.solution(), plan.limits(), mixes, plan.basis()),
                watch.hurried().getAsBoolean() ? factor : longer.factor,
                longer.hasBetterScheduleThan(this));
    }

    /** Saves what a longer search has gained as the spec's draft. */
    public BestPlan drafted() throws IOException {
        return gained ? with(Publisher.of(plan.spec()).saveDraft(plan)) : this;
    }

    /** Where a plan goes to be seen. */
    public interface Stage {
        void show(BestPlan best) throws IOException;
    }

    /** Returns the plan with its limits and risk. If those take a while, it is first shown without them. */
    public BestPlan inStages(Stage first, BooleanSupplier cancelled) throws IOException {
        Plan known = plan.completedIfQuick();
        if (!known.isComplete()) {
            first.show(this);
        }
        return new BestPlan(known.completed(cancelled), factor, gained);
    }

    BestPlan with(Plan same) {
        return new BestPlan(same, factor, false);
    }

    public boolean hasBetterScheduleThan(BestPlan other) {
        return Basis.isBetter(
                plan.solution().schedule(),
                other.plan.solution().schedule(),
                plan.spec().settings().objective());
    }

    public boolean hasBetterMixThan(BestPlan other) {
        Optional<Mix> theirs = other.plan.mixes().chosen();
        return plan.mixes()
                .chosen()
                .filter(mix -> theirs.isEmpty() || BY_MERIT.compare(mix, theirs.get()) > 0)
                .isPresent();
    }

    /** Whether the spec, with all that it includes, reads as the one that was planned. */
    public boolean isOf(Spec spec) {
        return texts(spec).equals(texts(plan.spec()))
                && spec.namedModel().equals(plan.spec().namedModel());
    }

    /** Whether its plan files, too, are as they were. */
    public boolean isCurrent(Spec spec) {
        return isOf(spec)
                && spec.lowered().equals(plan.spec().lowered())
                && Basis.of(spec).isLike(plan.basis());
    }

    private static List<String> texts(Spec spec) {
        return spec.sources().stream().map(SourceFile::text).toList();
    }

    private static Spec withMoreEffort(Spec spec, BigDecimal factor) {
        Settings asked = spec.settings();
        // In decimals, so that a spec that states the product gets the same plan.
        double effort = Double.isFinite(asked.effort())
                ? BigDecimal.valueOf(asked.effort()).multiply(factor).doubleValue()
                : asked.effort();
        return spec.withEffort(effort);
    }
}
