package org.jobshop.engine.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;

/** Makes an integer solution from a fractional one: rounds down, mends broken rows, and uses up spare room. */
final class Rounding {
    private static final double TOLERANCE = 1e-12;
    private static final double NEARLY_WHOLE = 1e-6;
    private static final int STEPS_PER_ROW = 4;

    private final LinearModel model;
    private final List<List<Entry>> columns = new ArrayList<>();
    private final List<Integer> bestFirst;
    private final double[] largest;

    Rounding(LinearModel model) {
        this.model = model;
        largest = new double[model.rows().size()];
        Arrays.fill(largest, Double.MIN_NORMAL);
        model.variables().forEach(variable -> columns.add(new ArrayList<>()));
        for (int row = 0; row < model.rows().size(); row++) {
            for (Term term : model.rows().get(row).terms()) {
                columns.get(term.variable()).add(new Entry(row, term.coefficient()));
                largest[row] = Math.max(largest[row], Math.abs(term.coefficient()));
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
        double[] point = values.clone();
        Arrays.setAll(
                point, index -> variable(index).integer() ? Math.floor(values[index] + NEARLY_WHOLE) : values[index]);
        double[] room = new double[model.rows().size()];
        double[] noise = new double[room.length];
        for (int index = 0; index < room.length; index++) {
            Row row = model.rows().get(index);
            room[index] = row.limit();
            noise[index] = TOLERANCE * Math.abs(row.limit());
            for (Term term : row.terms()) {
                room[index] -= term.coefficient() * point[term.variable()];
                noise[index] += TOLERANCE * Math.abs(term.coefficient() * point[term.variable()]);
            }
        }
        if (!repair(point, room, noise)) {
            return Optional.empty();
        }
        bestFirst.forEach(index -> improve(point, room, index));
        return Optional.of(point);
    }

    /** Steps integers by one until no row is broken. A step may break other rows, but is never taken back. */
    private boolean repair(double[] point, double[] room, double[] noise) {
        double[] directions = new double[point.length];
        for (int steps = 0; steps <= STEPS_PER_ROW * room.length; steps++) {
            OptionalInt broken = IntStream.range(0, room.length)
                    .filter(row -> breach(row, room[row]) > noise[row])
                    .findFirst();
            if (broken.isEmpty()) {
                return true;
            }
            int row = broken.getAsInt();
            Optional<Step> mildest = model.rows().get(row).terms().stream()
                    .map(term -> new Step(term.variable(), Math.signum(room[row]) * Math.signum(term.coefficient())))
                    .filter(step -> step.size() != -directions[step.variable()] && allowed(step, point))
                    .min(Comparator.comparingDouble((Step step) -> harm(step, room))
                            .thenComparingDouble(step -> -gain(step)));
            if (mildest.isEmpty()) {
                return false;
            }
            take(mildest.get(), point, room);
            directions[mildest.get().variable()] = mildest.get().size();
        }
        return false;
    }

    private boolean allowed(Step step, double[] point) {
        Variable variable = variable(step.variable());
        double value = point[step.variable()] + step.size();
        return variable.integer() && step.size() != 0 && value >= variable.lower() && value <= variable.upper();
    }

    /** How much further the rows are broken after a step, each measured in its largest coefficient. */
    private double harm(Step step, double[] room) {
        double harm = 0;
        for (Entry entry : columns.get(step.variable())) {
            int row = entry.row();
            harm += (breach(row, room[row] - step.size() * entry.coefficient()) - breach(row, room[row]))
                    / largest[row];
        }
        return harm;
    }

    private double gain(Step step) {
        return model.sense().sign() * variable(step.variable()).objective() * step.size();
    }

    private double breach(int row, double room) {
        return blocks(model.rows().get(row), -room) ? Math.abs(room) : 0;
    }

    private void take(Step step, double[] point, double[] room) {
        point[step.variable()] += step.size();
        for (Entry entry : columns.get(step.variable())) {
            room[entry.row()] -= step.size() * entry.coefficient();
        }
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
            take(new Step(index, direction * steps), point, room);
        }
    }

    /** Whether the row's limit stands in the way of this change to its sum. */
    private static boolean blocks(Row row, double change) {
        return change != 0 && row.relation() != (change > 0 ? Relation.AT_LEAST : Relation.AT_MOST);
    }

    private Variable variable(int index) {
        return model.variables().get(index);
    }

    private record Step(int variable, double size) {}

    private record Entry(int row, double coefficient) {}
}
