package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.lp.LinearModel;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;
import org.jobshop.engine.lp.LinearSolution;
import org.jobshop.engine.mix.Mix.Limit.Kind;
import org.jobshop.engine.mix.MixProblem.Choice;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Words;

/** Says, in a planner's words, why a mix has no solution or no limit. */
final class Obstacles {
    private static final int MAX_NAMES = 6;
    private static final int PLACES = 9;
    private static final double NOISE = 1e-9;

    private final MixProblem problem;

    Obstacles(MixProblem problem) {
        this.problem = problem;
    }

    /** Throws for every obstacle that shows without solving. */
    void requireNoneInSight() {
        IntStream.range(0, problem.choicesOfPart.size()).forEach(this::requireQuantity);
        problem.limits.forEach(this::requireTime);
        IntStream.range(0, problem.choicesOfPart.size()).forEach(this::requireRoom);
        problem.choices.forEach(this::requireBounded);
    }

    /** For an infeasible model: finds the least extra time that would make it feasible, and where that is needed. */
    NoMixException explain(LinearModel model, Function<LinearModel, LinearSolution> solver) {
        LinearSolution extra = solver.apply(withExtraTime(model, false));
        Optional<NoMixException> lacking = extra.found() ? Optional.empty() : lackOfStock(model, solver);
        if (lacking.isPresent()) {
            return lacking.get();
        }
        boolean onlyWhole =
                problem.request.whole() && extra.found() && scarce(extra).isEmpty();
        if (onlyWhole) {
            extra = solver.apply(withExtraTime(model, true));
        }
        List<TimeLimit> scarce = extra.found() ? scarce(extra) : List.of();
        if (scarce.isEmpty()) {
            return new NoMixException("No mix makes what is required in the time available. " + advice(scarce));
        }
        List<Integer> parts = scarce.stream()
                .flatMap(limit -> limit.users().keySet().stream())
                .map(choice -> problem.choices.get(choice).part())
                .flatMap(part -> problem.bill.isComponent(part) ? demanded().stream() : Stream.of(part))
                .filter(part -> problem.least(part).signum() > 0)
                .distinct()
                .sorted()
                .toList();
        String shortfall = Words.exact(Decimals.clean(extra.bound(), PLACES, RoundingMode.HALF_UP));
        return new NoMixException("No mix " + (onlyWhole ? "of whole pieces " : "") + "makes " + required(parts)
                + ". However the routes are used, at least " + shortfall + " "
                + problem.shop.unit().symbol() + " more is needed. Time runs out on "
                + Words.some(scarce.stream().map(this::name).toList(), MAX_NAMES) + ". " + advice(scarce));
    }

    /** Finds the least of further bought materials with which there would be a mix, given all the time that it needs. */
    private Optional<NoMixException> lackOfStock(LinearModel model, Function<LinearModel, LinearSolution> solver) {
        List<Integer> bought = problem.bill.needed.stream()
                .filter(material -> problem.bill.partOf(material).isEmpty())
                .toList();
        LinearModel loose = withExtra(
                model,
                false,
                bought.stream()
                        .map(material ->
                                MixModel.rowOf(problem, material, model.rows().size()))
                        .toList());
        LinearSolution extra = solver.apply(loose.withRows(
                loose.rows().subList(problem.limits.size(), loose.rows().size())));
        List<String> lacking = new ArrayList<>();
        for (int index = 0; index < bought.size() && extra.found(); index++) {
            BigDecimal more =
                    Decimals.clean(extra.values().get(model.variables().size() + index), PLACES, RoundingMode.HALF_UP);
            if (more.signum() > 0) {
                lacking.add(Words.exact(more) + " more of "
                        + problem.shop.materials().get(bought.get(index)).name());
            }
        }
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(new NoMixException("No mix makes " + required(demanded()) + ". That needs "
                        + Words.some(lacking, MAX_NAMES) + " than the stock and the deliveries up to the horizon"
                        + (problem.backlog.isEmpty() ? "" : " leave beside the work that comes first") + ". "
                        + lowerWhatIsRequired() + " or add a delivery."));
    }

    /** Throws if a part's lots, of this many pieces at most, cannot make what is required. */
    void requireFinishing(int part, double pieces) {
        if (pieces < problem.least(part).doubleValue() * (1 - NOISE)) {
            throw new NoMixException("No mix that fits the horizon makes " + required(List.of(part))
                    + ". Its steps follow each other"
                    + (problem.bill.needed.isEmpty() ? "" : " and wait for their materials")
                    + ", so even with the shop to itself at most "
                    + Words.exact(new BigDecimal(pieces, new MathContext(6))) + " pieces finish in time. "
                    + advice(List.of()));
        }
    }

    /** For demands that the machines have the hours for, and that are proved not to fit. */
    NoMixException neverFits() {
        return new NoMixException("No mix that fits the horizon makes " + required(demanded())
                + ". The machines have the hours, but not once the lots wait for each other. " + advice(List.of()));
    }

    /** The same without a proof, given the schedule that came closest. */
    NoMixException foundNothing(Optional<Fitted> closest) {
        return new NoMixException("No mix was found that makes " + required(demanded())
                + " within the horizon, though one may exist. "
                + closest.map(found -> "The closest ends " + time(BigDecimal.valueOf(found.overrun())) + " late. ")
                        .orElse("")
                + lowerWhatIsRequired() + ", lengthen the horizon or raise the effort.");
    }

    private List<Integer> demanded() {
        return IntStream.range(0, problem.choicesOfPart.size())
                .filter(part -> problem.least(part).signum() > 0)
                .boxed()
                .toList();
    }

    private void requireQuantity(int index) {
        Part part = problem.shop.parts().get(index);
        BigDecimal least = part.demand().least();
        Optional<BigDecimal> most = part.demand().most();
        String demand = (Words.exact(least) + " .. " + most.map(Words::exact).orElse("")).strip();
        boolean cost = problem.request.goal() == MixGoal.COST;
        BigDecimal allowed =
                part.quantity().max(least).min(most.orElse(part.quantity().max(least)));
        if (cost && allowed.compareTo(part.quantity()) != 0) {
            throw new NoMixException("Part " + part.name() + " has the quantity " + Words.exact(part.quantity())
                    + ", which misses its demand " + demand + " by "
                    + Words.exact(allowed.subtract(part.quantity()).abs())
                    + ". A cost mix makes exactly the quantity, so change one of them.");
        }
        if (problem.most(index)
                .filter(top -> top.compareTo(problem.least(index)) < 0)
                .isPresent()) {
            String asked = cost ? "quantity " + Words.exact(part.quantity()) : "demand " + demand;
            throw new NoMixException("Part " + part.name() + " has the " + asked
                    + ", which no whole number of pieces meets. Change it, or do not ask for whole pieces.");
        }
    }

    private void requireTime(TimeLimit limit) {
        BigDecimal needed = BigDecimal.ZERO;
        List<Integer> parts = new ArrayList<>();
        for (int part : limit.users().keySet().stream()
                .map(choice -> problem.choices.get(choice).part())
                .distinct()
                .toList()) {
            BigDecimal ticks = problem.choicesOfPart.get(part).stream()
                    .map(limit::perPiece)
                    .min(Comparator.naturalOrder())
                    .orElseThrow()
                    .multiply(problem.least(part));
            if (problem.least(part).signum() > 0) {
                ticks = ticks.add(problem.choicesOfPart.get(part).stream()
                        .map(limit::once)
                        .min(Comparator.naturalOrder())
                        .orElseThrow());
            }
            if (ticks.signum() > 0) {
                needed = needed.add(ticks);
                parts.add(part);
            }
        }
        if (needed.compareTo(limit.ticks()) > 0) {
            throw new NoMixException("No mix makes " + required(parts) + ". That needs at least " + time(needed)
                    + " of " + name(limit) + ", which has " + time(limit.ticks())
                    + (problem.backlog.isEmpty() ? "" : " beside the work that comes first") + ": "
                    + time(needed.subtract(limit.ticks())) + " short. " + advice(List.of(limit)));
        }
    }

    private void requireRoom(int part) {
        double room = problem.choicesOfPart.get(part).stream()
                .mapToDouble(choice -> problem.choices.get(choice).most())
                .sum();
        if (room < problem.least(part).doubleValue()) {
            throw new NoMixException("No mix makes " + required(List.of(part)) + ". Its lots can hold at most "
                    + Words.exact(BigDecimal.valueOf(room)) + " pieces, since each setup and time per lot must fit"
                    + " its machine's hours, and each unbroken step one open stretch. " + lowerWhatIsRequired()
                    + " or add hours.");
        }
    }

    private void requireBounded(Choice choice) {
        if (choice.ticks().signum() == 0
                && choice.worth().signum() > 0
                && problem.request.goal() == MixGoal.PROFIT
                && Double.isInfinite(choice.most())
                && !Backlog.takesStock(choice.way().steps())
                && problem.most(choice.part()).isEmpty()) {
            throw new RefusedException("The profit has no limit: part " + choice.name() + " earns "
                    + Words.exact(choice.worth()) + " a piece and takes no time per piece."
                    + " Give one of its steps a time, or give the part a largest demand, such as 'demand .. 100'.");
        }
    }

    private LinearModel withExtraTime(LinearModel model, boolean whole) {
        return withExtra(
                model, whole, IntStream.range(0, problem.limits.size()).boxed().toList());
    }

    /** Seeks the least by which the limits of these rows must rise. */
    private static LinearModel withExtra(LinearModel model, boolean whole, List<Integer> raised) {
        List<Variable> variables = new ArrayList<>();
        model.variables()
                .forEach(each -> variables.add(new Variable(each.name(), 0, each.upper(), whole && each.integer(), 0)));
        List<Row> rows = new ArrayList<>(model.rows());
        for (int index : raised) {
            Row row = rows.get(index);
            List<Term> terms = new ArrayList<>(row.terms());
            terms.add(new Term(variables.size(), -1));
            variables.add(Variable.nonNegative("extra " + row.name(), false, 1));
            rows.set(index, new Row(row.name(), terms, row.relation(), row.limit()));
        }
        return new LinearModel(model.name(), Sense.MINIMIZE, "extra", variables, rows);
    }

    /** The limits that get extra time, or where more time would lessen the extra. */
    private List<TimeLimit> scarce(LinearSolution extra) {
        if (extra.objective() <= NOISE * problem.inUnit(BigDecimal.valueOf(problem.horizon))) {
            return List.of();
        }
        return IntStream.range(0, problem.limits.size())
                .filter(index -> extra.duals().isEmpty()
                        ? extra.values().get(extra.values().size() - problem.limits.size() + index)
                                > NOISE * extra.objective()
                        : extra.duals().get(index) < -NOISE)
                .mapToObj(problem.limits::get)
                .toList();
    }

    private String required(List<Integer> parts) {
        String kind = problem.request.goal() == MixGoal.COST ? "the quantity of " : "the least demand of ";
        return kind
                + Words.some(
                        parts.stream()
                                .map(part -> problem.shop.parts().get(part).name() + " ("
                                        + Words.exact(problem.least(part)) + ")")
                                .toList(),
                        MAX_NAMES);
    }

    private String name(TimeLimit limit) {
        return switch (limit.kind()) {
            case MACHINE -> "machine " + limit.owner();
            case RESOURCE -> "resource " + limit.owner();
            case PART_CAP -> "the cap on part " + limit.owner();
        };
    }

    private String lowerWhatIsRequired() {
        return problem.request.goal() == MixGoal.COST ? "Lower a quantity" : "Lower a demand";
    }

    private String advice(List<TimeLimit> scarce) {
        List<String> fixes = new ArrayList<>();
        fixes.add(lowerWhatIsRequired());
        if (scarce.stream().anyMatch(problem::keepsTimeBack)) {
            fixes.add("keep less time back");
        }
        if (scarce.stream().anyMatch(limit -> limit.kind() == Kind.PART_CAP)) {
            fixes.add("use the LP without caps");
        }
        return String.join(", ", fixes) + " or lengthen the horizon.";
    }

    private String time(BigDecimal ticks) {
        BigDecimal amount = ticks.divide(BigDecimal.valueOf(problem.shop.unit().ticks()), PLACES, RoundingMode.UP);
        return Words.exact(amount) + " " + problem.shop.unit().symbol();
    }
}
