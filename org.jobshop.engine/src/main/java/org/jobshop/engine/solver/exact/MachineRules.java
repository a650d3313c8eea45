package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntervalVar;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One machine does one step at a time, each after the changeover that the last family before it calls for. */
final class MachineRules {
    /** In the circuit of the machine's steps, the node before the first and after the last. */
    private static final int IDLE = 0;

    private final Frame frame;
    private final Variables variables;
    private final CpModel cp;
    private final int machine;

    // Node n of the circuit is at n - 1. It passes over the steps that leave the machine's family as it is.
    private final List<Visit> nodes;

    private MachineRules(Frame frame, Variables variables, int machine, Set<Visit> visits) {
        this.frame = frame;
        this.variables = variables;
        this.machine = machine;
        cp = variables.cp();
        nodes = visits.stream()
                .filter(visit -> visit.step.task().setsFamily(visit.option))
                .toList();
    }

    /** Is given all that may run on a machine, each with the interval for which it would hold it. */
    static void add(Frame frame, Variables variables, int machine, Map<Visit, IntervalVar> holds) {
        variables.cp().addNoOverlap(holds.values());
        if (holds.keySet().stream().anyMatch(visit -> visit.preparations.length > 1)) {
            new MachineRules(frame, variables, machine, holds.keySet()).addCircuit();
        }
    }

    private void addCircuit() {
        int[] hintedNext = hintedSuccessors();
        CircuitConstraint circuit = cp.addCircuit();
        for (int from = 0; from <= nodes.size(); from++) {
            for (int to = 0; to <= nodes.size(); to++) {
                if (from == to && from != IDLE) {
                    circuit.addArc(from, to, nodes.get(from - 1).leads.not());
                } else {
                    BoolVar follows = variables.flag(hintedNext[from] == to);
                    circuit.addArc(from, to, follows);
                    addSuccession(from, to, follows);
                }
            }
        }
    }

    private void addSuccession(int from, int to, BoolVar follows) {
        if (to != IDLE) {
            Visit next = nodes.get(to - 1);
            int family = from == IDLE
                    ? frame.facts.machineFamily(machine)
                    : nodes.get(from - 1).family();
            cp.addEquality(next.preparation, frame.preparation(family, next.step.task(), next.option))
                    .onlyEnforceIf(follows);
            if (from != IDLE) {
                cp.addLessOrEqual(nodes.get(from - 1).end, next.start).onlyEnforceIf(follows);
            }
        } else if (from == IDLE) {
            nodes.forEach(visit -> cp.addImplication(follows, visit.leads.not()));
        }
    }

    /** For each node, the next in the starting schedule; itself if that leaves it out. */
    private int[] hintedSuccessors() {
        int[] next = IntStream.rangeClosed(0, nodes.size()).toArray();
        List<Integer> order = IntStream.rangeClosed(1, nodes.size())
                .filter(node -> nodes.get(node - 1).hint().isPresent())
                .boxed()
                .sorted(Comparator.comparingLong(
                        node -> nodes.get(node - 1).hint().orElseThrow().start()))
                .toList();
        int last = IDLE;
        for (int node : order) {
            next[last] = node;
            last = node;
        }
        next[last] = IDLE;
        return next;
    }
}
