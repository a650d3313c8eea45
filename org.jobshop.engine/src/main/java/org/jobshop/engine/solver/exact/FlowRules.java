package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.timing.Task;

/** When a step may and must take its lot up, and when the lot leaves a machine that it blocks. */
final class FlowRules {
    private final ShopModel shop;
    private final Frame frame;
    private final CpModel cp;

    FlowRules(ShopModel shop) {
        this.shop = shop;
        frame = shop.frame;
        cp = shop.cp;
    }

    void add(Step step) {
        Task task = step.task();
        List<Visit> visits = shop.visits(task);
        List<Step> before = shop.openSteps(IntStream.of(frame.model.predecessors.of(task.id)));
        boolean asOne = visits.stream().noneMatch(Visit::isAhead);
        for (Step earlier : asOne ? before : List.<Step>of()) {
            cp.addLessOrEqual(shop.over(earlier), step.start())
                    .onlyEnforceIf(new Literal[] {earlier.taken(), step.taken()});
        }
        for (Visit visit : asOne ? List.<Visit>of() : visits) {
            addTakeUp(visit, before);
        }
        task.operation
                .handling()
                .within()
                .ifPresent(within -> frame.before(task)
                        .forEach(earlier -> visits.forEach(visit -> addWithin(earlier, visit, within))));
    }

    /** On a machine that sets up ahead, the take-up is the very latest of the start and the lot's arrivals. */
    private void addTakeUp(Visit visit, List<Step> before) {
        List<Literal> causes = new ArrayList<>(List.of(visit.chosen().not()));
        BiConsumer<LinearArgument, BoolVar> waitsFor = (time, counts) -> {
            cp.addLessOrEqual(time, visit.takeUp).onlyEnforceIf(new Literal[] {counts, visit.chosen()});
            if (visit.isAhead()) {
                BoolVar decides = shop.variables.flag();
                cp.addImplication(decides, counts);
                cp.addEquality(time, visit.takeUp).onlyEnforceIf(decides);
                causes.add(decides);
            }
        };
        for (Step earlier : before) {
            for (Visit share : shop.visits(earlier.task())) {
                waitsFor.accept(LinearExpr.affine(share.end, 1, frame.grains(earlier.task().wait)), share.chosen());
            }
        }
        if (visit.isAhead()) {
            waitsFor.accept(visit.start, visit.chosen());
            waitsFor.accept(
                    LinearExpr.constant(frame.grains(frame.facts.arrival(visit.step.task(), visit.option))),
                    visit.chosen());
            cp.addBoolOr(causes);
        }
    }

    private void addWithin(Task earlier, Visit visit, long within) {
        for (Visit share : shop.visits(earlier)) {
            cp.addLessOrEqual(visit.takeUp, LinearExpr.affine(share.end, 1, frame.grains(earlier.wait + within)))
                    .onlyEnforceIf(new Literal[] {share.chosen(), visit.chosen()});
        }
        long limit = frame.facts.placed.end(earlier) + earlier.wait + within;
        if (Frame.hasTimes(earlier) && limit >= frame.model.shop.timeline().now()) {
            cp.addLessOrEqual(visit.takeUp, frame.grains(limit)).onlyEnforceIf(visit.chosen());
        }
    }

    /** The interval for which a step that shares no load holds its machine. */
    IntervalVar hold(Visit visit) {
        Operation operation = visit.step.task().operation;
        if (operation.handling().blocks()) {
            return visit.until(free(visit));
        }
        long teardown = frame.grains(operation.teardown());
        return teardown == 0
                ? visit.run
                : cp.newOptionalIntervalVar(
                        visit.start,
                        LinearExpr.affine(visit.run.getSizeExpr(), 1, teardown),
                        LinearExpr.affine(visit.run.getEndExpr(), 1, teardown),
                        visit.leads,
                        "");
    }

    /** No earlier than the step's lot has left the machine, and its teardown is over. */
    IntVar free(Visit visit) {
        Task task = visit.step.task();
        IntVar free = visit.instant();
        cp.addLessOrEqual(LinearExpr.affine(visit.end, 1, frame.grains(task.operation.teardown())), free)
                .onlyEnforceIf(visit.chosen());
        for (Visit next : awaited(task)) {
            cp.addLessOrEqual(cleared(task, visit.option.machine(), next), free)
                    .onlyEnforceIf(new Literal[] {visit.chosen(), next.chosen()});
        }
        return free;
    }

    /** Keeps the new work on a machine behind the facts whose lots still block it. */
    void addBlockingFacts(int machine, List<Visit> visits) {
        for (Task fact : frame.blockingFacts(machine)) {
            for (Visit next : awaited(fact)) {
                visits.forEach(visit -> cp.addLessOrEqual(cleared(fact, machine, next), visit.start)
                        .onlyEnforceIf(new Literal[] {visit.chosen(), next.chosen()}));
            }
        }
    }

    private List<Visit> awaited(Task task) {
        return task.operation.handling().blocks()
                ? frame.after(task).stream()
                        .flatMap(next -> shop.visits(next).stream())
                        .toList()
                : List.of();
    }

    /** A lot that stays on its machine has the teardown before its next step, and lets nothing come between. */
    private LinearArgument cleared(Task task, int machine, Visit next) {
        return next.option.machine() == machine
                ? next.start
                : LinearExpr.affine(next.takeUp, 1, frame.grains(task.operation.teardown()));
    }
}
