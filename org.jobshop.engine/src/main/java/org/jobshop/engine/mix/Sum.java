package org.jobshop.engine.mix;

import java.util.Map;
import java.util.TreeMap;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Term;

/** A linear expression that is being built, in which a variable may turn up twice. */
final class Sum {
    private final Map<Integer, Double> coefficients = new TreeMap<>();
    private double constant;

    Sum plus(double coefficient, int variable) {
        coefficients.merge(variable, coefficient, Double::sum);
        return this;
    }

    Sum plus(double number) {
        constant += number;
        return this;
    }

    Row atMost(double limit, String name) {
        return new Row(
                name,
                coefficients.entrySet().stream()
                        .filter(term -> term.getValue() != 0)
                        .map(term -> new Term(term.getKey(), term.getValue()))
                        .toList(),
                Relation.AT_MOST,
                limit - constant);
    }
}
