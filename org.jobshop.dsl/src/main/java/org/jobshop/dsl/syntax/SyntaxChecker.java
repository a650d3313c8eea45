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
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.problems.SizeProblems;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;

/** Finds a text's syntax errors. After each it skips to the next declaration or step, so one slip gives one message. */
@Singleton
public class SyntaxChecker {
    private static final Set<String> RESTARTS = Set.of("machine", "part", "route", "op", "order");
    // These may also be names.
    private static final Set<String> LIKELY_RESTARTS = Set.of(
            "include",
            "calendar",
            "family",
            "group",
            "resource",
            "supplier",
            "person",
            "material",
            "down",
            "overtime",
            "changeover",
            "closed",
            "open",
            "release",
            "due",
            "done",
            "started",
            "pinned",
            "mon",
            "tue",
            "wed",
            "thu",
            "fri",
            "sat",
            "sun");
    private static final Set<String> AROUND_NAMES = Set.of("->", ",", ".");

    private final State start;
    private final State anywhere;

    @Inject
    public SyntaxChecker(IGrammarAccess grammar) {
        GrammarAutomaton automaton = new GrammarAutomaton(grammar.getGrammar());
        start = automaton.start();
        anywhere = automaton.afterAnyOf(List.of(
                List.of(),
                List.of("calendar", Token.WORD, "{"),
                List.of("machine", Token.WORD, "{"),
                List.of("resource", Token.WORD, "{"),
                List.of("person", Token.WORD, "{"),
                List.of("order", Token.WORD, "of", Token.WORD, "{"),
                List.of("part", Token.WORD, "{"),
                List.of("part", Token.WORD, "{", "route", Token.WORD, "{")));
    }

    public List<SyntaxFault> check(String text) {
        return check(text, true);
    }

    public List<SyntaxFault> check(String text, boolean mayBeEmpty) {
        List<Token> tokens = Tokens.of(text);
        tokens.removeIf(token -> token.is(Token.COMMENT));
        if (tokens.isEmpty() && !mayBeEmpty) {
            return List.of(new SyntaxFault(0, 0, Problems.emptySpec()));
        }
        tokens.add(new Token(Token.END, "", text.length(), Integer.MAX_VALUE));
        boolean lacksBrace = tokens.stream().filter(token -> token.is("{")).count()
                > tokens.stream().filter(token -> token.is("}")).count();
        List<SyntaxFault> faults = new ArrayList<>();
        int index = readUntilFault(tokens, 0, lacksBrace, faults);
        while (index < tokens.size() && faults.size() <= SizeProblems.MOST_ERRORS) {
            index = restartsAt(tokens, index) ? readUntilFault(tokens, index, lacksBrace, faults) : index + 1;
        }
        return faults;
    }

    private static boolean restartsAt(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        Token previous = tokens.get(index - 1);
        if (previous.line() == token.line()) {
            return false;
        }
        if (!LIKELY_RESTARTS.contains(token.kind())) {
            return RESTARTS.contains(token.kind());
        }
        Token next = tokens.get(index + 1);
        return next.line() == token.line()
                && !next.is("}")
                && !AROUND_NAMES.contains(previous.kind())
                && !AROUND_NAMES.contains(next.kind());
    }

    /** Returns the index of the faulty token, or the end. */
    private int readUntilFault(List<Token> tokens, int from, boolean lacksBrace, List<SyntaxFault> faults) {
        Deque<Integer> openLines = new ArrayDeque<>();
        State state = from == 0 ? start : anywhere;
        State before = state;
        Optional<Value.Start> value = Optional.empty();
        for (int index = from; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            Cursor cursor =
                    new Cursor(tokens, index, before, state, openLines.isEmpty() ? 0 : openLines.element(), lacksBrace);
            Optional<State> next = state.after(token.kind());
            boolean guessing = from > 0 && openLines.isEmpty() && cursor.isBetweenMembers();
            if (guessing && (next.isEmpty() || restartsAt(tokens, index))) {
                // The block that the restart fell into was only a guess.
                next = anywhere.after(token.kind());
            }
            Optional<SyntaxFault> fault = TokenRules.check(cursor);
            if (fault.isPresent() || next.isEmpty()) {
                SyntaxFault found = explain(cursor, value, fault);
                if (faults.isEmpty() || faults.get(faults.size() - 1).offset() != found.offset()) {
                    faults.add(found);
                }
                return Math.max(index, from + 1);
            }
            if (token.is("{")) {
                openLines.push(token.line());
            } else if (token.is("}")) {
                openLines.poll();
            }
            if (Value.startsAt(cursor)) {
                value = Optional.of(new Value.Start(index, state));
            }
            before = state;
            state = next.get();
        }
        return tokens.size();
    }

    /** What was typed as a value says most, even where a rule about its tokens stops it. */
    private static SyntaxFault explain(Cursor cursor, Optional<Value.Start> latest, Optional<SyntaxFault> ofToken) {
        return latest.map(start -> Value.from(start, cursor))
                .flatMap(value -> DateSlips.find(value).or(() -> AmountSlips.find(value)))
                .or(() -> ofToken)
                .orElseGet(() -> UnexpectedToken.explain(cursor));
    }
}
