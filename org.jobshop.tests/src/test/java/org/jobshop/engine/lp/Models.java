package org.jobshop.engine.lp;

import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;

/** Builds linear models for tests. */
final class Models {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    private Models() {}

    static LinearModel model(Sense sense, List<Variable> variables, Row... rows) {
        return new LinearModel("test", sense, "goal", variables, List.of(rows));
    }

    /** Variables from 0 upwards with these objective coefficients. */
    static List<Variable> variables(boolean integer, double... objective) {
        return IntStream.range(0, objective.length)
                .mapToObj(index -> Variable.nonNegative("x" + index, integer, objective[index]))
                .toList();
    }

    static Row row(Relation relation, double limit, double... coefficients) {
        List<Term> terms = IntStream.range(0, coefficients.length)
                .mapToObj(index -> new Term(index, coefficients[index]))
                .toList();
        return new Row("row", terms, relation, limit);
    }

    static LinearModel named(List<String> names) {
        return model(
                Sense.MINIMIZE,
                names.stream().map(name -> Variable.nonNegative(name, false, 1)).toList());
    }

    static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
