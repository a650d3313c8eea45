package org.jobshop.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;

/** A place between two tokens: what led up to it, and what may stand there. */
public final class Gap {
    private final Walk walk;
    private final Optional<State> state;

    /** A keyword, a sign or a terminal rule's name, and what it would be. */
    public record Option(String kind, Role role) {}

    Gap(Walk walk, int line) {
        this.walk = walk;
        state = walk.skips(line) ? Optional.empty() : Optional.of(walk.state());
    }

    /** In the order of the grammar; none after an error on the same line. */
    public List<Option> options() {
        return state.stream()
                .flatMap(here -> here.expectations().stream())
                .map(expectation -> new Option(expectation.kind(), expectation.role()))
                .toList();
    }

    /** Whether these tokens can follow, one after the other. */
    public boolean accepts(List<Token> tokens) {
        Optional<State> reached = state;
        for (Token token : tokens) {
            reached = token.is(Token.COMMENT) ? reached : reached.flatMap(here -> here.after(token.kind()));
        }
        return reached.isPresent();
    }

    /** The words of the latest statement so far. */
    public List<Word> statement() {
        return from(walk.statementStart());
    }

    /** The same for each statement whose braces are open, innermost first. */
    public List<List<Word>> blocks() {
        return walk.blockStarts().stream().map(this::from).toList();
    }

    private List<Word> from(int start) {
        return walk.words().subList(start, walk.words().size());
    }
}
