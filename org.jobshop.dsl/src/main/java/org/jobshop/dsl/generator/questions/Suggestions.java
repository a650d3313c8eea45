package org.jobshop.dsl.generator.questions;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.generator.results.Alerts;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Columns;
import org.jobshop.dsl.generator.results.Figures;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.Table;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.engine.solver.whatif.Reliefs;

/** Ways to be on time. Each has been planned just as the spec with its lines will be, so its figures are what they give. */
public final class Suggestions implements Answer {
    // Each trial is a whole plan, so a larger shop gets fewer.
    private static final int MOST_TRIALS = 8;
    private static final int FEWEST_TRIALS = 3;
    private static final int STEPS_OF_ALL_TRIALS = 1500;

    private final Outcome now;
    private final String lot;
    private final List<Tried> found;

    private record Tried(Measure measure, Outcome outcome) {}

    public Suggestions(Plan plan, Watch watch) {
        now = Outcome.of(plan);
        lot = plan.details().traits().lotWord();
        List<Measure> measures = needsNothing() ? List.of() : measures(plan, watch);
        found = IntStream.range(0, measures.size())
                .mapToObj(at -> tried(
                        measures.get(at),
                        plan,
                        new Watch(
                                watch.cancelled(),
                                () -> false,
                                (fraction, words) -> watch.display()
                                        .show(
                                                (at + fraction) / measures.size(),
                                                measures.get(at).action()))))
                .flatMap(Optional::stream)
                .filter(tried -> tried.outcome.improvesOn(now))
                .filter(tried -> Reliefs.isNeededBy(tried.outcome.schedule(), plan.shop(), now.objective()))
                .sorted(Comparator.comparingDouble(this::gainPerTick).reversed())
                .toList();
    }

    private boolean needsNothing() {
        return now.rank() == 0 && now.missedDeadlines() == 0;
    }

    private List<Measure> measures(Plan plan, Watch watch) {
        int trials = Math.max(
                FEWEST_TRIALS,
                Math.min(
                        MOST_TRIALS,
                        STEPS_OF_ALL_TRIALS / (1 + now.schedule().placements().size())));
        return Stream.concat(
                        new Reliefs(
                                        now.schedule(),
                                        Run.standard()
                                                .withObjective(now.objective())
                                                .withStop(StopRule.when(watch.cancelled())))
                                .best(trials).stream().flatMap(relief -> Measure.of(relief, plan).stream()),
                        Stream.concat(
                                Measure.split(plan, now.objective()).stream(),
                                Measure.laterDate(plan, now.objective())
                                        .filter(any -> now.objective() != Objective.MAKESPAN)
                                        .stream()))
                .toList();
    }

    /** Empty if the lines clash with the spec, as overtime may with a pin that counts on a pause. */
    private static Optional<Tried> tried(Measure measure, Plan plan, Watch watch) {
        Spec changed = SpecText.with(measure.lines(), plan.spec());
        if (changed.hasErrors()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Tried(measure, Outcome.of(Plan.scheduleOnly(changed, Basis.of(changed), watch))));
        } catch (NoPlanException clash) {
            return Optional.empty();
        }
    }

    /** Moving a date comes after all that add hours. */
    private double gainPerTick(Tried tried) {
        return tried.measure.ticks().stream()
                .mapToDouble(
                        ticks -> (now.missed() - tried.outcome.missed() + (double) (now.rank() - tried.outcome.rank()))
                                / (double) Math.max(1, ticks))
                .findFirst()
                .orElse(0);
    }

    /** Of each suggestion, best first. */
    public List<List<String>> lines() {
        return found.stream().map(tried -> tried.measure.lines()).toList();
    }

    @Override
    public List<String> sentences() {
        Stream<String> leftOut = new Alerts(new ScheduleDetails(now.schedule()))
                .leftOut().stream().map(sentence -> sentence + " No hours make up for that: add a delivery.");
        return (found.isEmpty() ? Stream.concat(leftOut, advice().stream()) : Stream.concat(advice().stream(), leftOut))
                .toList();
    }

    private List<String> advice() {
        if (needsNothing()) {
            return List.of(
                    now.objective() == Objective.MAKESPAN
                            ? "No work is left."
                            : "No " + (now.leftOut() > 0 ? "other " : "") + lot + " is late, so nothing"
                                    + (now.leftOut() > 0 ? " else" : "") + " needs adding.");
        }
        if (found.isEmpty()) {
            return List.of("No overtime, person or tool was found that helps: the " + now.aim() + " stays at "
                    + now.shown() + ". Try another machine, or a longer search.");
        }
        return List.of(summary(found.get(0)), "Each figure is for that suggestion alone. Add one, and ask again.");
    }

    private String summary(Tried tried) {
        Outcome then = tried.outcome;
        String change = "the " + now.aim() + (then.rank() < now.rank() ? " falls" : " grows") + " from " + now.shown()
                + " to " + then.shown();
        if (now.late() > 0 && then.late() == 0) {
            change = "every " + lot + " is on time";
        } else if (now.late() != then.late()) {
            change += ", with " + Figures.count(then.late(), lot) + " late instead of " + now.late();
        }
        if (then.missed() < now.missed()) {
            change = deadlines(then) + (then.rank() == now.rank() ? "" : ", and " + change);
        }
        return tried.measure.action() + ": " + change + ".";
    }

    private String deadlines(Outcome then) {
        int kept = now.missedDeadlines() - then.missedDeadlines();
        if (then.missedDeadlines() == 0) {
            return "every deadline is kept";
        }
        return kept == 0
                ? "deadlines are missed by less"
                : Figures.count(kept, "more deadline") + (kept == 1 ? " is" : " are") + " kept";
    }

    @Override
    public Table table() {
        TimeText times = TimeText.of(now.schedule().shop());
        return new Columns<>(found)
                .words("Suggestion", tried -> found.indexOf(tried) + 1 + ". " + tried.measure.action())
                .figures(
                        "Added time",
                        tried -> times.durationIfAny(tried.measure.ticks().orElse(0)))
                .figures(
                        Character.toUpperCase(now.aim().charAt(0)) + now.aim().substring(1),
                        tried -> tried.outcome.shown())
                .figures("Late", tried -> now.late() == 0 ? "" : String.valueOf(tried.outcome.late()))
                .table();
    }

    @Override
    public ObjectNode json() {
        ObjectNode json = now.fill(Json.document("suggest")
                .put("summary", sentences().get(0))
                .put("unit", now.schedule().shop().unit().word())
                .put("minimize", now.objective().word()));
        ArrayNode all = json.putArray("suggestions");
        for (Tried tried : found) {
            ObjectNode one = all.addObject().put("summary", summary(tried));
            tried.measure.lines().forEach(one.putArray("lines")::add);
            tried.outcome
                    .fill(one)
                    .put("addedHours", Unit.HOURS.amount(tried.measure.ticks().orElse(0)));
        }
        return json;
    }
}
