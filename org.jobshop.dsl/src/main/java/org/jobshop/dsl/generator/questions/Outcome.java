package org.jobshop.dsl.generator.questions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ShopTraits;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.solver.search.Goal;

/** The figures by which plans are compared, even those of two specs. */
record Outcome(Schedule schedule, Objective objective) {
    static Outcome of(Plan plan) {
        return of(plan.solution().schedule(), plan.spec());
    }

    /** Without due dates only the makespan counts. */
    static Outcome of(Schedule schedule, Spec spec) {
        return new Outcome(schedule, promised(schedule) > 0 ? spec.settings().objective() : Objective.MAKESPAN);
    }

    private static long promised(Schedule schedule) {
        return schedule.shop().lots().stream()
                .filter(lot -> lot.due().isPresent())
                .count();
    }

    BigDecimal value() {
        return objective.valueOf(schedule).stripTrailingZeros();
    }

    /** Times count in ticks, whatever the spec's unit. */
    long rank() {
        return Math.round(
                objective == Objective.LATE
                        ? value().doubleValue() * Unit.HOURS.ticks()
                        : schedule.shop().unit().exactTicks(value()).doubleValue());
    }

    /** The makespan counts only between plans in which nothing is late. */
    boolean beats(Outcome other) {
        boolean bothOnTime = firmly(other) == 0 && rank() == 0 && other.rank() == 0;
        return bothOnTime ? schedule.makespan() < other.schedule.makespan() : improvesOn(other);
    }

    boolean improvesOn(Outcome other) {
        return firmly(other) == 0 ? rank() < other.rank() : firmly(other) < 0;
    }

    /** Orders that are left out, and then missed deadlines, come before the objective. */
    private int firmly(Outcome other) {
        return Comparator.comparingInt(Outcome::leftOut)
                .thenComparingDouble(Outcome::missed)
                .compare(this, other);
    }

    int leftOut() {
        return schedule.shop().unplanned().size();
    }

    /** In ticks, with a great many for each deadline that is missed at all. */
    double missed() {
        return Goal.missedIn(schedule);
    }

    int missedDeadlines() {
        return after(Lot::deadline);
    }

    int late() {
        return after(Lot::due);
    }

    private int after(Function<Lot, OptionalLong> date) {
        long[] completions = schedule.completions();
        return (int) IntStream.range(0, completions.length)
                .filter(lot -> completions[lot]
                        > date.apply(schedule.shop().lots().get(lot)).orElse(Long.MAX_VALUE))
                .count();
    }

    /** Of the lots with a due date; empty if there is none. */
    Optional<BigDecimal> onTimeShare() {
        return new ScheduleDetails(schedule).outlook().service().share().map(BigDecimal::stripTrailingZeros);
    }

    /** What the objective is called. */
    String aim() {
        return switch (objective) {
            case MAKESPAN -> "time until all is done";
            case TARDINESS -> "weighted lateness";
            case LATE ->
                "weighted count of late " + ShopTraits.of(schedule.shop()).lotWord() + "s";
        };
    }

    String shown() {
        return objective == Objective.LATE
                ? Words.exact(value())
                : TimeText.of(schedule.shop()).duration(rank());
    }

    ObjectNode fill(ObjectNode json) {
        Clock clock = Clock.of(schedule.shop());
        json.put("objective", value())
                .put("late", late())
                .put("leftOut", leftOut())
                .put("missedDeadlines", missedDeadlines())
                .put("onTimePercent", onTimeShare().orElse(null))
                .put("makespan", schedule.shop().unit().amount(schedule.makespan()));
        return clock.hasDates() ? json.put("endDate", clock.stamp(schedule.makespan())) : json;
    }
}
