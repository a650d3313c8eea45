package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.mix.Mix.Limit.Kind;
import org.jobshop.engine.mix.MixProblem.TimeLimit;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Shop;

/** The linear model of a mix: a variable for each route; rows for the machines, the part caps, then the demands. */
public final class MixModel {
    private MixModel() {}

    /** With times in the shop's unit. A model is made even when it has no solution. */
    public static LinearModel of(Shop shop, MixRequest request, MixMethod method) {
        return of(new MixProblem(shop, request, method));
    }

    static LinearModel of(MixProblem problem) {
        List<Variable> variables = problem.choices.stream()
                .map(choice -> Variable.nonNegative(
                        choice.name(), problem.request.whole(), choice.worth().doubleValue()))
                .toList();
        List<Row> rows = new ArrayList<>();
        problem.limits.forEach(limit -> rows.add(row(problem, limit)));
        for (int part = 0; part < problem.shop.parts().size(); part++) {
            rows.addAll(demands(problem, part));
        }
        String title = problem.shop.title().isEmpty() ? "Product mix" : problem.shop.title();
        return problem.request.goal() == MixGoal.PROFIT
                ? new LinearModel(title, Sense.MAXIMIZE, "profit", variables, rows)
                : new LinearModel(title, Sense.MINIMIZE, "cost", variables, rows);
    }

    private static Row row(MixProblem problem, TimeLimit limit) {
        String name = limit.kind() == Kind.MACHINE
                ? "machine " + problem.shop.machines().get(limit.index()).name()
                : "cap " + problem.shop.parts().get(limit.index()).name();
        List<Term> terms = limit.users().keySet().stream()
                .map(choice -> new Term(choice, problem.inUnit(limit.perPiece(choice))))
                .toList();
        return new Row(name, terms, Relation.AT_MOST, problem.inUnit(limit.ticks()));
    }

    private static List<Row> demands(MixProblem problem, int index) {
        Part part = problem.shop.parts().get(index);
        List<Term> pieces = problem.choicesOfPart.get(index).stream()
                .map(choice -> new Term(choice, 1))
                .toList();
        List<Row> rows = new ArrayList<>();
        if (problem.request.goal() == MixGoal.COST) {
            rows.add(new Row(
                    "quantity " + part.name(),
                    pieces,
                    Relation.EQUAL,
                    part.quantity().doubleValue()));
        }
        BigDecimal least = part.demand().least();
        Optional<BigDecimal> most = part.demand().most();
        if (most.isPresent() && most.get().compareTo(least) == 0) {
            rows.add(new Row("demand " + part.name(), pieces, Relation.EQUAL, least.doubleValue()));
            return rows;
        }
        if (least.signum() > 0) {
            rows.add(new Row("least " + part.name(), pieces, Relation.AT_LEAST, least.doubleValue()));
        }
        most.ifPresent(top -> rows.add(new Row("most " + part.name(), pieces, Relation.AT_MOST, top.doubleValue())));
        return rows;
    }
}
