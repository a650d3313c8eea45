package org.jobshop.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.IGrammarAccess;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;

/** Finds a text's syntax errors. After each it skips to the next declaration or step, so one slip gives one message. */
@Singleton
public class SyntaxChecker {
    private static final Set<String> RESTARTS = Set.of("machine", "part", "route", "op");

    private final State start;
    private final State anywhere;

    @Inject
    public SyntaxChecker(IGrammarAccess grammar) {
        GrammarAutomaton automaton = new GrammarAutomaton(grammar.getGrammar());
        start = automaton.start();
        anywhere = automaton.afterAnyOf(List.of(
                List.of(),
                List.of("part", Token.WORD, "{"),
                List.of("part", Token.WORD, "{", "route", Token.WORD, "{")));
    }

    public List<SyntaxFault> check(String text) {
        List<Token> tokens = new ArrayList<>(Tokens.of(text));
        tokens.removeIf(token -> token.is(Token.COMMENT));
        tokens.add(new Token(Token.END, "", text.length(), Integer.MAX_VALUE));
        List<SyntaxFault> faults = new ArrayList<>();
        int index = readUntilFault(tokens, 0, start, faults);
        while (index < tokens.size()) {
            boolean restarts = RESTARTS.contains(tokens.get(index).kind())
                    && (index == 0
                            || tokens.get(index - 1).line() < tokens.get(index).line());
            index = restarts ? readUntilFault(tokens, index, anywhere, faults) : index + 1;
        }
        return faults;
    }

    /** Returns the index of the faulty token, or the end. */
    private static int readUntilFault(List<Token> tokens, int from, State initial, List<SyntaxFault> faults) {
        Deque<Integer> openLines = new ArrayDeque<>();
        State before = initial;
        State state = initial;
        for (int index = from; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            Cursor cursor = new Cursor(tokens, index, before, state, openLines.isEmpty() ? 0 : openLines.element());
            Optional<State> next = state.after(token.kind());
            Optional<SyntaxFault> fault = TokenRules.check(cursor);
            if (fault.isPresent() || next.isEmpty()) {
                faults.add(fault.orElseGet(() -> UnexpectedToken.explain(cursor)));
                return Math.max(index, from + 1);
            }
            if (token.is("{")) {
                openLines.push(token.line());
            } else if (token.is("}")) {
                openLines.poll();
            }
            before = state;
            state = next.get();
        }
        return tokens.size();
    }
}
