package org.jobshop.dsl.generator.questions;

import java.util.Optional;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleJson;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.planfile.BadPlanException;
import org.jobshop.dsl.planfile.PlanReader;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.portfolio.Search;
import org.jobshop.engine.solver.repair.KeptPlan;
import org.jobshop.engine.solver.repair.Repair;
import org.jobshop.engine.solver.repair.Steadiness;
import org.jobshop.engine.solver.whatif.Reliefs;
import org.jobshop.engine.verify.Verifier;

/**
 * Plans a second spec from the plan of a first. A further search nearly always finds something, so its plan is taken only
 * if the first spec cannot do as well.
 *
 * @param control the first spec's plan after as much further search, where that is better than the one that it has
 */
record WhatIf(Solution solution, Optional<Outcome> control) {
    private static final double CARRYING_EFFORT = 0.1;

    static WhatIf of(Plan first, Spec second, Watch watch) {
        Steadiness steadiness = first.basis().steadinessOf(first.solution().schedule(), second.settings());
        Outcome before = Outcome.of(first);
        KeptPlan kept = carried(first, second).kept(second.settings().objective());
        Plan repaired = solve(second, new Repair(kept, steadiness, false), watch);
        Plan searched = searchedOn(repaired, kept, steadiness, watch);
        Outcome after = Outcome.of(searched);
        if (after.objective() != before.objective()) {
            return new WhatIf(searched.solution(), Optional.empty());
        }
        WhatIf plain = new WhatIf(closedUp(repaired, first), Optional.empty());
        if (!after.beats(before)
                || !after.beats(Outcome.of(plain.solution.schedule(), second))
                || !after.beats(carriedBack(searched, first.spec(), watch))) {
            return plain;
        }
        KeptPlan own = carried(first, first.spec()).kept(first.spec().settings().objective());
        Outcome control = Outcome.of(searchedOn(first, own, steadiness, watch));
        return after.beats(control)
                ? new WhatIf(searched.solution(), Optional.of(control).filter(found -> found.beats(before)))
                : plain;
    }

    /** A plan that still holds stays as it is, even where a further person would let its steps start sooner. */
    private static Solution closedUp(Plan repaired, Plan first) {
        Solution kept = repaired.solution();
        Outcome anyway = Outcome.of(closedUp(first), first.spec());
        Outcome sooner = Outcome.of(closedUp(repaired), repaired.spec());
        return sooner.beats(Outcome.of(repaired)) && sooner.beats(anyway)
                ? Verifier.require(
                        new Solution(sooner.schedule(), kept.lowerBound(), kept.tardinessBound(), kept.lateBound()))
                : kept;
    }

    private static Schedule closedUp(Plan plan) {
        Schedule schedule = plan.solution().schedule();
        return Reliefs.closedUp(schedule, plan.shop()).orElse(schedule);
    }

    /** The plan as it would be read from a file beside the other spec. */
    static AppliedPlan carried(Plan plan, Spec other) {
        try {
            return AppliedPlan.of(
                    PlanReader.read(Json.text(ScheduleJson.of(
                            plan.details(),
                            plan.solution(),
                            plan.spec().settings().objective()))),
                    other.shop());
        } catch (BadPlanException foreign) {
            throw new RefusedException("This spec has no order and no machine in common with "
                    + plan.spec().file().getFileName()
                    + ". Compare a spec with a changed copy, or with one that includes it.");
        }
    }

    private static Outcome carriedBack(Plan plan, Spec first, Watch watch) {
        KeptPlan kept = carried(plan, first).kept(first.settings().objective());
        return Outcome.of(
                solve(first.withEffort(CARRYING_EFFORT), new Repair(kept, new Steadiness(1, 0, 0), false), watch));
    }

    /** A repair is content once nothing is late, and only a free search then goes on to an earlier end. */
    private static Plan searchedOn(Plan plan, KeptPlan kept, Steadiness steadiness, Watch watch) {
        Outcome now = Outcome.of(plan);
        boolean onlyShortens =
                steadiness.equals(Steadiness.LOOSE) && (now.objective() == Objective.MAKESPAN || now.rank() == 0);
        if (onlyShortens ? plan.solution().optimal() : now.objective().isProvedBy(plan.solution())) {
            return plan;
        }
        Scheduler search = onlyShortens ? new Search() : new Repair(kept, steadiness, true);
        return solve(
                plan.spec(),
                (shop, run) -> search.solve(shop, run.withStart(now.schedule().placements())),
                watch);
    }

    private static Plan solve(Spec spec, Scheduler scheduler, Watch watch) {
        return Plan.scheduleOnly(spec, Basis.NONE, scheduler, watch);
    }
}
