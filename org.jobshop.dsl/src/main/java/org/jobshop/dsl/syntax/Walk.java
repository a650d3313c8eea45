package org.jobshop.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;

/** Takes tokens through the grammar. It leaves out each faulty statement, so the words that it keeps always parse. */
final class Walk {
    /** Where a statement began: how many words there were, and the state after them. */
    private record Mark(int words, State state) {}

    private final List<Token> tokens;
    private final List<Word> words = new ArrayList<>();
    /** The statements whose braces are open, innermost first. */
    private final Deque<Mark> blocks = new ArrayDeque<>();

    private State state;
    private State before;
    private Mark statement;
    private int lackingBraces;
    private int skippedLine;
    private boolean faultless = true;

    /** The tokens have no comments among them. */
    Walk(List<Token> tokens, State start) {
        this.tokens = tokens;
        state = start;
        before = start;
        statement = new Mark(0, start);
        for (Token token : tokens) {
            lackingBraces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        }
    }

    /** Reads the tokens that end at the offset or before it. */
    Walk upTo(int offset) {
        for (int index = 0; index < tokens.size() && tokens.get(index).end() <= offset; index++) {
            Token token = tokens.get(index);
            if (token.line() != skippedLine || token.is("}")) {
                read(index);
            }
        }
        return this;
    }

    /** Drops an unfinished statement, and closes the open braces at this offset. */
    Walk finish(int offset) {
        dropUnfinished();
        while (!blocks.isEmpty()) {
            close(offset);
        }
        return this;
    }

    List<Word> words() {
        return words;
    }

    State state() {
        return state;
    }

    boolean isFaultless() {
        return faultless;
    }

    boolean skips(int line) {
        return line == skippedLine;
    }

    /** The index among the words of the latest statement's first. */
    int statementStart() {
        return statement.words();
    }

    /** The same for each statement whose braces are open, innermost first. */
    List<Integer> blockStarts() {
        return blocks.stream().map(Mark::words).toList();
    }

    private void read(int index) {
        Token token = tokens.get(index);
        if (fits(index)) {
            take(token);
            return;
        }
        faultless = false;
        dropUnfinished();
        boolean startsLine = index == 0 || tokens.get(index - 1).line() < token.line();
        if (startsLine) {
            closeBlocksFor(token);
        }
        if ((startsLine || token.is("}")) && fits(index)) {
            take(token);
        } else {
            skippedLine = token.line();
        }
    }

    private boolean fits(int index) {
        return state.accepts(tokens.get(index).kind())
                && TokenRules.check(new Cursor(tokens, index, before, state, 0, false))
                        .isEmpty();
    }

    private void take(Token token) {
        Role role = state.roleOf(token.kind());
        if (role.opensStatement()) {
            statement = new Mark(words.size(), state);
        }
        words.add(new Word(token, role));
        before = state;
        state = state.after(token.kind()).orElseThrow();
        if (token.is("{")) {
            blocks.push(statement);
        } else if (token.is("}")) {
            statement = blocks.pop();
        }
    }

    private void dropUnfinished() {
        if (state.accepts("}") || state.accepts(Token.END)) {
            return;
        }
        faultless = false;
        // A group's braces hold names, not statements.
        if (statement.equals(blocks.peek())) {
            blocks.pop();
        }
        words.subList(statement.words(), words.size()).clear();
        state = statement.state();
        before = state;
    }

    /** Supplies forgotten braces, if the token fits after them and the text has room for them. */
    private void closeBlocksFor(Token token) {
        Optional<State> outer = Optional.of(state);
        int end = words.isEmpty() ? 0 : words.get(words.size() - 1).token().end();
        int most = Math.min(lackingBraces, token.offset() - end);
        for (int braces = 0; braces <= most && outer.isPresent(); braces++) {
            if (outer.get().accepts(token.kind())) {
                for (int brace = 0; brace < braces; brace++) {
                    close(end);
                    lackingBraces--;
                }
                return;
            }
            outer = outer.get().after("}");
        }
    }

    private void close(int offset) {
        faultless = false;
        Token last = words.get(words.size() - 1).token();
        take(new Token("}", "}", Math.max(offset, last.end()), last.line()));
    }
}
