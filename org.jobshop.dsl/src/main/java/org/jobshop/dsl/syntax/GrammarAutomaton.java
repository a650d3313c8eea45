package org.jobshop.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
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
    /** A token kind that may come next, and what it would be there. */
    record Expectation(String kind, Role role) {
        String rule() {
            return role.rule();
        }
    }

    private record Edge(Expectation expects, int target) {}

    private final List<List<Edge>> edges = new ArrayList<>();
    private final List<List<Integer>> shortcuts = new ArrayList<>();
    private final Map<Set<Integer>, State> states = new HashMap<>();
    private final Map<String, Integer> ruleStarts = new HashMap<>();
    private final State start;

    GrammarAutomaton(Grammar grammar) {
        int first = newNode();
        int last = add(grammar.getRules().get(0).getAlternatives(), first, Role.NONE);
        addToken(Token.END, last, Role.NONE);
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

    private int add(AbstractElement element, int from, Role role) {
        int entry = newNode();
        shortcuts.get(from).add(entry);
        int last = addOnce(element, entry, role);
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

    private int addOnce(AbstractElement element, int from, Role role) {
        if (element instanceof Keyword keyword) {
            return addToken(keyword.getValue(), from, role);
        } else if (element instanceof RuleCall call) {
            ruleStarts.putIfAbsent(call.getRule().getName(), from);
            return call.getRule() instanceof TerminalRule
                    ? addToken(call.getRule().getName(), from, role)
                    : add(call.getRule().getAlternatives(), from, role.inside(call.getRule()));
        } else if (element instanceof Assignment assignment) {
            return add(assignment.getTerminal(), from, role.assignedBy(assignment));
        } else if (element instanceof CrossReference reference) {
            return add(reference.getTerminal(), from, role.naming(GrammarUtil.getReference(reference)));
        } else if (element instanceof Alternatives choice) {
            List<Integer> ends = new ArrayList<>();
            choice.getElements().forEach(option -> ends.add(add(option, from, role)));
            int exit = newNode();
            ends.forEach(end -> shortcuts.get(end).add(exit));
            return exit;
        }
        int last = from;
        if (element instanceof Group group) {
            Role next = role;
            for (AbstractElement member : group.getElements()) {
                last = add(member, last, next);
                next = member instanceof Action ? next : next.later();
            }
        }
        return last;
    }

    private int addToken(String kind, int from, Role role) {
        int target = newNode();
        edges.get(from).add(new Edge(new Expectation(kind, role), target));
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
        private final Map<String, Role> roles = new ConcurrentHashMap<>();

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

        /** The state before the first token of a rule, where the grammar first calls it. */
        State startOf(String rule) {
            synchronized (states) {
                return stateOf(List.of(Objects.requireNonNull(ruleStarts.get(rule), rule)));
            }
        }

        boolean expects(String rule) {
            return expectations().stream()
                    .anyMatch(expectation -> expectation.rule().equals(rule));
        }

        /** Whether a unit of time may follow, as opposed to a name that is spelt like one. */
        boolean takesUnit() {
            return expects("Duration");
        }

        /** Of a token kind that the state accepts. Only the digits that open a number or a date could be either. */
        Role roleOf(String kind) {
            return roles.computeIfAbsent(
                    kind,
                    key -> expectations().stream()
                            .filter(expectation -> expectation.kind().equals(key))
                            .findFirst()
                            .orElseThrow()
                            .role());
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
