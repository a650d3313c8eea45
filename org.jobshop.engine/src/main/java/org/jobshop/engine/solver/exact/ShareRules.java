package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.timing.Task;

/** A split step gives its pieces to some of its machines: whole ones, and to one of them the part of a piece. */
final class ShareRules {
    private record Pieces(IntVar whole, BoolVar rest) {}

    private final Map<Visit, Pieces> shares = new HashMap<>();
    private final Frame frame;
    private final Variables variables;

    ShareRules(Frame frame, Variables variables) {
        this.frame = frame;
        this.variables = variables;
    }

    /** The part of a piece that a task works beside its whole ones. */
    static BigDecimal rest(Task task) {
        return task.pieces.remainder(BigDecimal.ONE);
    }

    void add(Step step, List<Visit> visits) {
        CpModel cp = variables.cp();
        Task task = step.task();
        long whole = task.pieces.longValue();
        LinearExprBuilder wholes = LinearExpr.newBuilder().addTerm(step.taken(), -whole);
        LinearExprBuilder rests =
                LinearExpr.newBuilder().addTerm(step.taken(), -rest(task).signum());
        for (Visit visit : visits) {
            Pieces pieces = new Pieces(variables.between(0, whole), variables.flag());
            shares.put(visit, pieces);
            wholes.add(pieces.whole());
            rests.add(pieces.rest());
            LinearExpr some = LinearExpr.sum(new LinearArgument[] {pieces.whole(), pieces.rest()});
            cp.addGreaterThan(some, 0).onlyEnforceIf(visit.chosen());
            cp.addEquality(some, 0).onlyEnforceIf(visit.chosen().not());
            Alternative times = task.operation.on(visit.option.machine()).orElseThrow();
            cp.addEquality(
                    visit.work,
                    LinearExpr.newBuilder()
                            .addTerm(pieces.whole(), frame.grains(times.work(BigDecimal.ONE)))
                            .addTerm(pieces.rest(), frame.grains(times.work(rest(task)))));
            cp.addLessOrEqual(step.start(), visit.start).onlyEnforceIf(visit.chosen());
            cp.addLessOrEqual(visit.end, step.end()).onlyEnforceIf(visit.chosen());
        }
        cp.addEquality(wholes, 0);
        cp.addEquality(rests, 0);
        cp.addLessOrEqual(
                LinearExpr.sum(step.options().toArray(BoolVar[]::new)),
                task.operation.handling().split());
    }

    /** In a solution; empty if it works all the pieces. */
    Optional<BigDecimal> shareOf(Visit visit, ToLongFunction<LinearArgument> values) {
        Task task = visit.step.task();
        return Optional.ofNullable(shares.get(visit))
                .map(pieces -> BigDecimal.valueOf(values.applyAsLong(pieces.whole()))
                        .add(values.applyAsLong(pieces.rest()) == 1 ? rest(task) : BigDecimal.ZERO))
                .filter(share -> share.compareTo(task.pieces) < 0);
    }
}
