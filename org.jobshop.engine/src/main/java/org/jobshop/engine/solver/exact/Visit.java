package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;

/** A step on one of its machines, where it may or may not run. Times are grains. */
final class Visit {
    final Step step;
    final int index;
    final Mode option;
    final List<Operation.Use> uses;

    /** Whether it runs here and holds the machine itself, and not as part of another's load. */
    final BoolVar leads;

    /** The lengths that its changeover and setup may add up to, in rising order. */
    final long[] preparations;

    final LinearArgument preparation;
    final LinearArgument work;
    final IntVar start;
    final IntVar end;

    /** Its start, unless the machine sets up ahead. */
    final IntVar takeUp;

    /** From its start to its end, if it leads. */
    final IntervalVar run;

    /** Empty if its work is known, and follows its setup at once. */
    final Optional<Phases> phases;

    private final Frame frame;
    private final Variables variables;
    private final CpModel cp;

    /** @param pauses whether the work waits for its people after the setup */
    record Phases(IntervalVar setup, IntervalVar work, Optional<BoolVar> pauses) {}

    Visit(Frame frame, Variables variables, Step step, int index) {
        this.frame = frame;
        this.variables = variables;
        this.step = step;
        this.index = index;
        cp = variables.cp();
        Task task = step.task();
        option = frame.model.options[task.id][index];
        uses = frame.model.shop.usesOn(task.operation, option.machine());
        leads = fill().isPresent() ? variables.flag() : chosen();
        preparations = frame.preparations(task, option);
        long most = frame.grains(option.work());
        boolean split = Frame.splits(task);
        preparation = preparations.length == 1
                ? LinearExpr.constant(preparations[0])
                : variables.among(
                        preparations,
                        hint().map(was -> frame.grains(was.end() - was.start()) - most)
                                .orElse(preparations[0]));
        work = split ? variables.between(0, most) : LinearExpr.constant(most);
        start = split ? instant() : step.start();
        end = split ? instant() : step.end();
        takeUp = isAhead() ? instant() : start;
        phases = split || isAhead() || mayPause() ? Optional.of(loosePhases()) : Optional.empty();
        run = phases.isPresent() ? until(phases.get().work().getEndExpr()) : rigidRun(most);
        cp.addEquality(end, run.getEndExpr()).onlyEnforceIf(leads);
    }

    BoolVar chosen() {
        return step.options().get(index);
    }

    /** Empty unless the starting schedule runs the step here. */
    Optional<Choice> hint() {
        return step.hints().stream().filter(choice -> choice.option() == index).findFirst();
    }

    int family() {
        return step.task().family;
    }

    boolean isAhead() {
        return frame.traits(option).setsUpAhead();
    }

    /** The room that it takes in an oven; empty if it can share no load. */
    Optional<BigDecimal> fill() {
        return Optional.ofNullable(option.station().fill());
    }

    /** Its changeover and setup, if it leads. */
    IntervalVar setup() {
        return phases.map(Phases::setup)
                .orElseGet(() -> cp.newOptionalIntervalVar(start, preparation, workStart(), leads, ""));
    }

    LinearExpr workStart() {
        return phases.map(loose -> loose.work().getStartExpr())
                .orElseGet(() -> LinearExpr.affine(run.getEndExpr(), 1, -frame.grains(option.work())));
    }

    /** From its start to a later instant, if it leads. */
    IntervalVar until(LinearArgument later) {
        long least = preparations[0] + (Frame.splits(step.task()) ? 0 : frame.grains(option.work()));
        return cp.newOptionalIntervalVar(start, variables.between(least, least + latest()), later, leads, "");
    }

    /** A variable for any time of this step, up to the end of the longest teardown. */
    IntVar instant() {
        return variables.between(0, latest());
    }

    private long latest() {
        return step.end().getDomain().max() + frame.grains(frame.longestTeardown());
    }

    /** The rules let a step lose its people when its setup ends. */
    private boolean mayPause() {
        return option.work() > 0
                && (isAhead() || preparations[preparations.length - 1] > 0)
                && !step.task().operation.unbroken()
                && uses.stream().anyMatch(use -> !use.setupOnly() && frame.isSkill(use));
    }

    /** With an end of its own: where optional intervals share both ends, CP-SAT 9.15 may deny a feasible model. */
    private IntervalVar rigidRun(long length) {
        if (preparations.length == 1) {
            return cp.newOptionalFixedSizeIntervalVar(start, preparations[0] + length, leads, "");
        }
        Domain starts = start.getDomain();
        long least = starts.min() + preparations[0] + length;
        IntVar own = variables.between(
                least,
                starts.max() + preparations[preparations.length - 1] + length,
                hint().map(was -> frame.grains(was.end())).orElse(least));
        return cp.newOptionalIntervalVar(start, LinearExpr.affine(preparation, 1, length), own, leads, "");
    }

    private Phases loosePhases() {
        IntVar setupEnd = instant();
        IntVar workStart = instant();
        IntVar ready = isAhead() ? instant() : setupEnd;
        if (isAhead()) {
            cp.addMaxEquality(ready, new IntVar[] {setupEnd, takeUp});
        }
        Optional<BoolVar> pauses = mayPause() ? Optional.of(variables.flag()) : Optional.empty();
        cp.addEquality(workStart, ready)
                .onlyEnforceIf(Stream.concat(Stream.of(leads), pauses.map(BoolVar::not).stream())
                        .toArray(Literal[]::new));
        pauses.ifPresent(waits -> {
            cp.addGreaterThan(workStart, ready).onlyEnforceIf(waits);
            // With nothing to set up, it starts with its people, unless a pin puts its start before the lot comes.
            cp.addGreaterThan(step.task().pinned ? ready : setupEnd, start).onlyEnforceIf(waits);
        });
        return new Phases(
                cp.newOptionalIntervalVar(start, preparation, setupEnd, leads, ""),
                cp.newOptionalIntervalVar(workStart, work, instant(), leads, ""),
                pauses);
    }
}
