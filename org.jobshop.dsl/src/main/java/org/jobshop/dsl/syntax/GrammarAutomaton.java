package org.jobshop.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * The grammar as a finite automaton over token kinds. The generated parser cannot say what it expected, and one slip
 * sends it into a run of errors; this finds the first token that nothing can follow, and all that could stand there.
 */
final class GrammarAutomaton {
    /** A token kind that may come next, and the innermost rule that asks for it. */
    record Expectation(String kind, String rule) {}

    private record Edge(Expectation expects, int target) {}

    private final List<List<Edge>> edges = new ArrayList<>();
    private final List<List<Integer>> shortcuts = new ArrayList<>();
    private final Map<Set<Integer>, State> states = new HashMap<>();
    private final State start;

    GrammarAutomaton(Grammar grammar) {
        int first = newNode();
        int last = add(grammar.getRules().get(0).getAlternatives(), first, "");
        addToken(Token.END, last, "");
        start = stateOf(List.of(first));
    }

    /** The state that stands for all of these runs of token kinds at once. */
    State afterAnyOf(List<List<String>> runs) {
        List<Integer> nodes = new ArrayList<>();
        for (List<String> run : runs) {
            State state = start;
            for (String kind : run) {
                state = state.after(kind).orElseThrow();
            }
            nodes.addAll(state.nodes);
        }
        return stateOf(nodes);
    }

    State start() {
        return start;
    }

    private int newNode() {
        edges.add(new ArrayList<>());
        shortcuts.add(new ArrayList<>());
        return edges.size() - 1;
    }

    private int add(AbstractElement element, int from, String rule) {
        int entry = newNode();
        shortcuts.get(from).add(entry);
        int last = addOnce(element, entry, rule);
        int exit = newNode();
        shortcuts.get(last).add(exit);
        if (GrammarUtil.isMultipleCardinality(element)) {
            shortcuts.get(last).add(entry);
        }
        if (GrammarUtil.isOptionalCardinality(element)) {
            shortcuts.get(from).add(exit);
        }
        return exit;
    }

    private int addOnce(AbstractElement element, int from, String rule) {
        if (element instanceof Keyword keyword) {
            return addToken(keyword.getValue(), from, rule);
        } else if (element instanceof RuleCall call) {
            String called = call.getRule().getName();
            return call.getRule() instanceof TerminalRule
                    ? addToken(called, from, rule)
                    : add(call.getRule().getAlternatives(), from, called);
        } else if (element instanceof Assignment assignment) {
            return add(assignment.getTerminal(), from, rule);
        } else if (element instanceof CrossReference reference) {
            return add(reference.getTerminal(), from, rule);
        } else if (element instanceof Alternatives choice) {
            List<Integer> ends = new ArrayList<>();
            choice.getElements().forEach(option -> ends.add(add(option, from, rule)));
            int exit = newNode();
            ends.forEach(end -> shortcuts.get(end).add(exit));
            return exit;
        }
        int last = from;
        if (element instanceof Group group) {
            for (AbstractElement member : group.getElements()) {
                last = add(member, last, rule);
            }
        }
        return last;
    }

    private int addToken(String kind, int from, String rule) {
        int target = newNode();
        edges.get(from).add(new Edge(new Expectation(kind, rule), target));
        return target;
    }

    private State stateOf(Collection<Integer> seeds) {
        Set<Integer> nodes = new TreeSet<>(seeds);
        Deque<Integer> open = new ArrayDeque<>(nodes);
        while (!open.isEmpty()) {
            shortcuts.get(open.pop()).stream().filter(nodes::add).forEach(open::push);
        }
        return states.computeIfAbsent(nodes, State::new);
    }

    /** A place in the grammar. */
    final class State {
        private final Set<Integer> nodes;
        private final Map<String, Optional<State>> successors = new HashMap<>();

        private State(Set<Integer> nodes) {
            this.nodes = nodes;
        }

        /** Empty if no token of this kind can stand here. */
        Optional<State> after(String kind) {
            synchronized (states) {
                return successors.computeIfAbsent(kind, this::findSuccessor);
            }
        }

        boolean accepts(String kind) {
            return after(kind).isPresent();
        }

        /** In the order of the grammar. */
        Set<Expectation> expectations() {
            Set<Expectation> found = new LinkedHashSet<>();
            nodes.forEach(node -> edges.get(node).forEach(edge -> found.add(edge.expects())));
            return found;
        }

        private Optional<State> findSuccessor(String kind) {
            List<Integer> targets = nodes.stream()
                    .flatMap(node -> edges.get(node).stream())
                    .filter(edge -> edge.expects().kind().equals(kind))
                    .map(Edge::target)
                    .toList();
            return targets.isEmpty() ? Optional.empty() : Optional.of(stateOf(targets));
        }
    }
}
