package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Relation;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.Route;

/**
 * The linear model of a mix. It has a variable for each route, and for each machine of a step that has several. Then come
 * those for the built-in pieces of each component's routes. Its rows are the time limits, the demands, those that spread a
 * route's pieces over such machines, those that keep built-in pieces within what is made, and last the materials.
 */
final class MixModel {
    private MixModel() {}

    /** With times in the shop's unit. A model is made even when it has no solution. */
    static LinearModel of(MixProblem problem) {
        List<Variable> variables = problem.choices.stream()
                .map(choice -> new Variable(
                        choice.name(),
                        0,
                        choice.most(),
                        problem.request.whole(),
                        choice.worth().doubleValue()))
                .collect(Collectors.toCollection(ArrayList::new));
        Map<Integer, Integer> builtIn = new TreeMap<>();
        problem.bill.components.stream()
                .flatMap(part -> problem.choicesOfPart.get(part).stream())
                .forEach(choice -> {
                    Variable made = variables.get(choice);
                    builtIn.put(choice, variables.size());
                    variables.add(Variable.nonNegative(
                            made.name() + " built in",
                            false,
                            problem.request.goal() == MixGoal.PROFIT ? 0 - made.objective() : 0));
                });
        List<Row> rows = new ArrayList<>();
        problem.limits.forEach(limit -> rows.add(row(problem, limit)));
        for (int part = 0; part < problem.shop.parts().size(); part++) {
            rows.addAll(demands(problem, part, builtIn));
        }
        problem.spreads.forEach(spread -> rows.add(row(spread)));
        builtIn.forEach((choice, variable) -> rows.add(new Sum()
                .plus(1, variable)
                .plus(-1, choice)
                .atMost(0, "made " + variables.get(choice).name())));
        problem.bill.needed.forEach(material -> rows.add(row(problem, material, builtIn)));
        return with(problem, variables, rows);
    }

    /** The index of a needed material's row among so many. */
    static int rowOf(MixProblem problem, int material, int rows) {
        return rows - problem.bill.needed.size() + problem.bill.needed.indexOf(material);
    }

    /** What one more of a material earns or saves. */
    static double priceOf(MixProblem problem, int material, List<Double> duals) {
        return problem.bill.needed.contains(material) ? Math.abs(duals.get(rowOf(problem, material, duals.size()))) : 0;
    }

    private static Row row(MixProblem problem, int material, Map<Integer, Integer> builtIn) {
        Sum taken = new Sum();
        for (int choice : problem.routes) {
            Route route = problem.choices.get(choice).way().steps();
            taken.plus(
                    Bill.taken(route, material, step -> StepTime.worked(route, step))
                            .doubleValue(),
                    choice);
        }
        problem.bill
                .partOf(material)
                .ifPresent(part -> problem.choicesOfPart
                        .get(part)
                        .forEach(choice -> taken.plus(-1, Objects.requireNonNull(builtIn.get(choice)))));
        return taken.atMost(
                problem.bill.spare(material).doubleValue(),
                "material " + problem.shop.materials().get(material).name());
    }

    /** The same, in which the orders' work that may move between machines also needs its time on one of them. */
    static LinearModel bounding(MixProblem problem) {
        LinearModel plain = of(problem);
        List<Variable> variables = new ArrayList<>(plain.variables());
        List<Row> rows = new ArrayList<>(plain.rows());
        problem.capacity.sold.movable().forEach((machines, ticks) -> {
            List<Term> shares = new ArrayList<>();
            for (int machine : machines) {
                Term share = new Term(variables.size(), 1);
                variables.add(Variable.nonNegative("", false, 0));
                shares.add(share);
                Row row = rows.get(machine);
                List<Term> terms = new ArrayList<>(row.terms());
                terms.add(share);
                rows.set(machine, new Row(row.name(), terms, row.relation(), row.limit()));
            }
            rows.add(new Row("", shares, Relation.EQUAL, problem.inUnit(BigDecimal.valueOf(ticks))));
        });
        return with(problem, variables, rows);
    }

    static LinearModel with(MixProblem problem, List<Variable> variables, List<Row> rows) {
        String title = problem.shop.title().isEmpty() ? "Product mix" : problem.shop.title();
        return problem.request.goal() == MixGoal.PROFIT
                ? new LinearModel(title, Sense.MAXIMIZE, "profit", variables, rows)
                : new LinearModel(title, Sense.MINIMIZE, "cost", variables, rows);
    }

    private static Row row(MixProblem problem, TimeLimit limit) {
        String name =
                switch (limit.kind()) {
                    case MACHINE -> "machine ";
                    case RESOURCE -> "resource ";
                    case PART_CAP -> "cap ";
                };
        List<Term> terms = limit.users().keySet().stream()
                .map(choice -> new Term(choice, problem.inUnit(limit.coefficient(choice))))
                .filter(term -> term.coefficient() > 0)
                .toList();
        BigDecimal ticks = problem.lotsAreSettled ? limit.ticks().subtract(limit.once()) : limit.ticks();
        return new Row(name + limit.owner(), terms, Relation.AT_MOST, problem.inUnit(ticks));
    }

    private static Row row(MixProblem.Spread spread) {
        List<Term> terms = new ArrayList<>(List.of(new Term(spread.choice(), -1)));
        spread.shares().forEach(share -> terms.add(new Term(share, 1)));
        return new Row("spread " + spread.name(), terms, Relation.EQUAL, 0);
    }

    /** @param builtIn the variable for the built-in pieces of each choice that has one */
    static List<Row> demands(MixProblem problem, int index, Map<Integer, Integer> builtIn) {
        Part part = problem.shop.parts().get(index);
        List<Term> pieces = problem.choicesOfPart.get(index).stream()
                .flatMap(choice -> Stream.concat(
                        Stream.of(new Term(choice, 1)),
                        Stream.ofNullable(builtIn.get(choice)).map(variable -> new Term(variable, -1))))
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
