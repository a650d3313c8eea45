package org.jobshop.engine.limits;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A sum of terms over a shop's {@link LoadFigures#feature features}. */
public record Polynomial(List<Term> terms) {
    public Polynomial {
        terms = List.copyOf(terms);
    }

    /** A product of features; without any, the constant. */
    public record Term(double coefficient, List<Figure> factors) {
        public Term {
            factors = List.copyOf(factors);
        }
    }

    public static Polynomial constant(double value) {
        return new Polynomial(List.of(new Term(value, List.of())));
    }

    public double at(ToDoubleFunction<Figure> features) {
        double sum = 0;
        for (Term term : terms) {
            double product = term.coefficient;
            for (Figure factor : term.factors) {
                product *= features.applyAsDouble(factor);
            }
            sum += product;
        }
        return sum;
    }

    /** How many terms it has beside the constant. */
    public int size() {
        return (int) terms.stream().filter(term -> !term.factors.isEmpty()).count();
    }
}
