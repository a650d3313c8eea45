package org.jobshop.engine.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;

/** Makes an integer solution from a fractional one: rounds it, then uses up the room that the rows have left. */
final class Rounding {
    private static final double TOLERANCE = 1e-12;
    private static final double NEARLY_WHOLE = 1e-6;

    private final LinearModel model;
    private final List<List<Entry>> columns = new ArrayList<>();
    private final List<Integer> bestFirst;

    Rounding(LinearModel model) {
        this.model = model;
        model.variables().forEach(variable -> columns.add(new ArrayList<>()));
        for (int row = 0; row < model.rows().size(); row++) {
            for (Term term : model.rows().get(row).terms()) {
                columns.get(term.variable()).add(new Entry(row, term.coefficient()));
            }
        }
        bestFirst = IntStream.range(0, columns.size())
                .filter(index -> variable(index).integer() && variable(index).objective() != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -Math.abs(variable(index).objective())))
                .toList();
    }

    Optional<double[]> near(double[] values) {
        return round(values, Math::rint).or(() -> round(values, value -> Math.floor(value + NEARLY_WHOLE)));
    }

    private Optional<double[]> round(double[] values, DoubleUnaryOperator rule) {
        double[] point = values.clone();
        Arrays.setAll(point, index -> variable(index).integer() ? rule.applyAsDouble(values[index]) : values[index]);
        double[] room = new double[model.rows().size()];
        for (int index = 0; index < room.length; index++) {
            Row row = model.rows().get(index);
            room[index] = row.limit();
            double size = Math.abs(row.limit());
            for (Term term : row.terms()) {
                room[index] -= term.coefficient() * point[term.variable()];
                size += Math.abs(term.coefficient() * point[term.variable()]);
            }
            if (Math.abs(room[index]) > TOLERANCE * size && blocks(row, -room[index])) {
                return Optional.empty();
            }
        }
        bestFirst.forEach(index -> improve(point, room, index));
        return Optional.of(point);
    }

    private void improve(double[] point, double[] room, int index) {
        Variable variable = variable(index);
        double direction = model.sense().sign() * Math.signum(variable.objective());
        double steps = direction > 0 ? variable.upper() - point[index] : point[index] - variable.lower();
        for (Entry entry : columns.get(index)) {
            double change = direction * entry.coefficient();
            if (blocks(model.rows().get(entry.row()), change)) {
                steps = Math.min(steps, Math.floor(room[entry.row()] / change));
            }
        }
        if (steps > 0 && Double.isFinite(steps)) {
            point[index] += direction * steps;
            for (Entry entry : columns.get(index)) {
                room[entry.row()] -= direction * steps * entry.coefficient();
            }
        }
    }

    /** Whether the row's limit stands in the way of this change to its sum. */
    private static boolean blocks(Row row, double change) {
        return change != 0 && row.relation() != (change > 0 ? Relation.AT_LEAST : Relation.AT_MOST);
    }

    private Variable variable(int index) {
        return model.variables().get(index);
    }

    private record Entry(int row, double coefficient) {}
}
