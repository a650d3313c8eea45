package org.jobshop.dsl.generator.results;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.planfile.StoredPlan;
import org.jobshop.dsl.spec.PlanFiles;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Progress;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.exact.Exact;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.solver.repair.Repair;
import org.jobshop.engine.solver.repair.Steadiness;
import org.jobshop.engine.solver.search.Goal;

/**
 * The plans that a new one starts from.
 *
 * @param published the one that the floor works to, with which the new one is compared
 * @param draft what a longer search has found since, or what a promise rests on
 */
public record Basis(Optional<Source> published, Optional<Source> draft) {
    public static final Basis NONE = new Basis(Optional.empty(), Optional.empty());

    private static final String RESTORE = "Put a whole copy in its place, or move it away to plan afresh.";
    private static final String DISCARD =
            "Delete it, which loses only the last longer search, or the place of a promised order.";

    public record Source(Path file, AppliedPlan plan) {
        public String name() {
            return String.valueOf(file.getFileName());
        }

        /** Throws a {@code RefusedException} that ends with the fix. */
        public static Source read(Path file, Shop shop, String fix) {
            return new Source(file, PlanFiles.apply(PlanFiles.read(file, fix), file, shop, fix));
        }
    }

    /** Reads the plan files beside a spec. Throws a {@code RefusedException} if one cannot be used. */
    public static Basis of(Spec spec) {
        return of(spec, PlanFiles.beside(spec.file()));
    }

    public static Basis of(Spec spec, PlanFiles files) {
        Basis undrafted = published(spec, files);
        // A draft ends with the next publish, even one of an included spec, or on another computer.
        Optional<Source> draft = Optional.of(files.draft())
                .filter(PlanFiles::isThere)
                .map(file -> Source.read(file, spec.shop(), DISCARD))
                .filter(found -> found.plan().stored().draftOf().stream().allMatch(undrafted.digest()::equals));
        return new Basis(undrafted.published, draft);
    }

    /** Without the draft. */
    public static Basis published(Spec spec, PlanFiles files) {
        return keeping(files.inForce(spec.sources()).map(file -> Source.read(file, spec.shop(), RESTORE)));
    }

    public static Basis keeping(Optional<Source> plan) {
        return new Basis(plan, Optional.empty());
    }

    /** Of the published plan. */
    public String digest() {
        return StoredPlan.digestOf(published.map(source -> source.plan().stored()));
    }

    /** Whether it holds the same plans as another. */
    public boolean isLike(Basis other) {
        return stored().equals(other.stored());
    }

    private List<Optional<StoredPlan>> stored() {
        return Stream.of(published, draft)
                .map(each -> each.map(source -> source.plan().stored()))
                .toList();
    }

    public boolean isEmpty() {
        return published.isEmpty() && draft.isEmpty();
    }

    /** How firmly a plan's steps stay put when a question adds something to the shop. */
    public Steadiness steadinessOf(Schedule plan, Settings settings) {
        return published
                .map(source -> settings.steadiness().leftBy(plan, source.plan().placements()))
                .orElse(Steadiness.LOOSE);
    }

    /** What a save runs. Under another objective than the kept plan's, steps also move for gains that it had left. */
    public Scheduler usual(Settings settings) {
        return draft.or(() -> published)
                .map(Source::plan)
                .<Scheduler>map(plan -> (shop, run) -> new Repair(
                                plan.kept(run.objective())
                                        .asDraftOf(published
                                                .map(Source::plan)
                                                .orElse(plan)
                                                .placements()),
                                steadiness(settings, shop),
                                plan.stored()
                                        .objective()
                                        .filter(then -> then != run.objective())
                                        .isPresent())
                        .solve(shop, run))
                .orElseGet(() -> afresh(settings));
    }

    /** The floor counts moves from the published plan, so a draft and its repair share one limit. */
    private Steadiness steadiness(Settings settings, Shop shop) {
        return draft.isEmpty() || published.isEmpty()
                ? settings.steadiness()
                : settings.steadiness()
                        .leftBy(
                                new Schedule(shop, draft.get().plan().placements()),
                                published.get().plan().placements());
    }

    /** A longer search, which goes on from the usual plan if a file holds one. */
    public Scheduler longer(Settings settings) {
        if (isEmpty()) {
            return afresh(settings);
        }
        return (shop, run) -> {
            StopRule usualStop = StopRule.effort(settings.effort())
                    .or(StopRule.when(() -> run.stop().reached(0)));
            Solution current =
                    usual(settings).solve(shop, run.withStop(usualStop).withProgress(Progress.NONE));
            return beyond(current, settings).solve(shop, run);
        };
    }

    /** A longer search that goes on from a plan of today's shop, and is never worse, in its schedule or its bounds. */
    public Scheduler beyond(Solution current, Settings settings) {
        return (shop, run) -> {
            Scheduler search = published
                    .<Scheduler>map(
                            source -> new Repair(source.plan().kept(run.objective()), settings.steadiness(), true))
                    .orElseGet(() -> afresh(settings));
            Solution found;
            try {
                found = search.solve(shop, run.withStart(current.schedule().placements()));
            } catch (NoPlanException noneYet) {
                return current;
            }
            return new Solution(
                    isBetter(found.schedule(), current.schedule(), run.objective())
                            ? found.schedule()
                            : current.schedule(),
                    Math.max(current.lowerBound(), found.lowerBound()),
                    current.tardinessBound().max(found.tardinessBound()),
                    current.lateBound().max(found.lateBound()));
        };
    }

    public static boolean isBetter(Schedule one, Schedule other, Objective objective) {
        return Comparator.comparingDouble(Goal::missedIn)
                        .thenComparing((Schedule each) -> objective.valueOf(each))
                        .thenComparingLong(Schedule::makespan)
                        .compare(one, other)
                < 0;
    }

    private static Scheduler afresh(Settings settings) {
        return settings.exact() ? new Exact() : new Search();
    }
}
