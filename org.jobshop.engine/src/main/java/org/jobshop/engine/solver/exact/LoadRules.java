package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jobshop.engine.timing.Mode;

/** The steps of one oven either lead a load, or join that of a step which takes at least as long. */
final class LoadRules {
    /** For each step that may share a load, those that it may join. */
    private final Map<Visit, List<Joining>> joinings = new HashMap<>();

    private record Joining(Visit leader, BoolVar joins) {}

    private final Frame frame;
    private final Variables variables;
    private final CpModel cp;

    LoadRules(Frame frame, Variables variables) {
        this.frame = frame;
        this.variables = variables;
        cp = variables.cp();
    }

    /** @param frees when each step that may share a load has left the machine and is cleared away */
    void add(int machine, Map<Visit, IntVar> frees) {
        List<Visit> longestFirst = frees.keySet().stream()
                .sorted(Comparator.comparing((Visit visit) -> visit.option, Mode.LONGER)
                        .reversed())
                .toList();
        BigDecimal holds =
                frame.model.shop.machines().get(machine).traits().holds().orElseThrow();
        WholeNumbers sizes = WholeNumbers.of(
                Stream.concat(
                                Stream.of(holds),
                                longestFirst.stream().map(visit -> visit.fill().orElseThrow()))
                        .toList(),
                "the sizes in " + frame.model.shop.machines().get(machine).name());
        longestFirst.forEach(visit -> joinings.put(visit, new ArrayList<>()));
        for (int place = 0; place < longestFirst.size(); place++) {
            Visit leader = longestFirst.get(place);
            LinearExprBuilder joined = LinearExpr.newBuilder();
            for (Visit other : longestFirst.subList(place + 1, longestFirst.size())) {
                if (frame.model.mayShareLoad(leader.step.task(), leader.option, other.step.task(), other.option)) {
                    BoolVar joins = join(other, leader);
                    cp.addLessOrEqual(
                                    Objects.requireNonNull(frees.get(other)), Objects.requireNonNull(frees.get(leader)))
                            .onlyEnforceIf(joins);
                    joined.addTerm(joins, sizes.of(other.fill().orElseThrow()));
                }
            }
            cp.addLessOrEqual(joined, sizes.of(holds) - sizes.of(leader.fill().orElseThrow()));
            List<Literal> cases =
                    new ArrayList<>(List.of(leader.leads, leader.chosen().not()));
            joiningsOf(leader).forEach(joining -> cases.add(joining.joins()));
            cp.addExactlyOne(cases);
        }
    }

    private BoolVar join(Visit visit, Visit leader) {
        BoolVar joins = variables.flag();
        joiningsOf(visit).add(new Joining(leader, joins));
        cp.addImplication(joins, leader.leads);
        cp.addEquality(visit.start, leader.start).onlyEnforceIf(joins);
        cp.addEquality(visit.end, leader.end).onlyEnforceIf(joins);
        if (visit.step.task().operation.unbroken()) {
            leader.phases.flatMap(Visit.Phases::pauses).ifPresent(pauses -> cp.addImplication(joins, pauses.not()));
        }
        return joins;
    }

    private List<Joining> joiningsOf(Visit visit) {
        return joinings.getOrDefault(visit, List.of());
    }

    /** In a solution, the step that times this one: itself, unless it has joined a load. */
    Visit leaderOf(Visit visit, ToLongFunction<LinearArgument> values) {
        return joiningsOf(visit).stream()
                .filter(joining -> values.applyAsLong(joining.joins()) == 1)
                .map(Joining::leader)
                .findFirst()
                .orElse(visit);
    }
}
