package org.jobshop.dsl.syntax;

import java.util.Optional;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;

/** What the grammar says of the keywords that open an operation's clauses. Any state of the automaton can be asked. */
final class Clauses {
    private Clauses() {}

    static boolean opensOne(State any, Token keyword) {
        return after(any, keyword).isPresent();
    }

    static boolean takesValue(State any, Token keyword) {
        return after(any, keyword).filter(next -> !next.accepts("}")).isPresent();
    }

    static boolean takesDuration(State any, Token keyword) {
        return after(any, keyword)
                .flatMap(next -> next.after(Token.DIGITS))
                .filter(State::takesUnit)
                .isPresent();
    }

    /** A stray 'at' is seldom meant as 'at cost'. */
    private static Optional<State> after(State any, Token keyword) {
        return any.startOf("Clause").after(keyword.kind()).filter(next -> !keyword.is("at"));
    }
}
