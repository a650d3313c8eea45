package org.jobshop.dsl.syntax;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;

/**
 * What the planner typed where a number, a duration, a date or a time of day begins, up to the line's end.
 *
 * @param state in which its first token was read
 * @param keyword the token before it
 * @param readTo how many of its characters the grammar took
 */
record Value(String text, int offset, State state, Token keyword, int readTo) {
    private static final int MOST_TOKENS = 16;
    private static final int WIDEST_GAP = 40;

    /** Where a value began. */
    record Start(int index, State state) {}

    /** Whether the token begins one, and does not go on with one, as the 30 of 1:30 does. */
    static boolean startsAt(Cursor cursor) {
        return cursor.token().is(Token.DIGITS)
                && !(cursor.previous().touches(cursor.token())
                        && cursor.at(-2).is(Token.DIGITS)
                        && !cursor.previous().is(".."));
    }

    static Value from(Start start, Cursor cursor) {
        int first = start.index() - cursor.index();
        Token opening = cursor.at(first);
        StringBuilder text = new StringBuilder();
        for (int ahead = first; ahead < first + MOST_TOKENS; ahead++) {
            Token token = cursor.at(ahead);
            int gap = token.offset() - opening.offset() - text.length();
            if (token.line() != opening.line() || gap > WIDEST_GAP) {
                break;
            }
            text.append(" ".repeat(gap)).append(token.text());
        }
        return new Value(
                text.toString(),
                opening.offset(),
                start.state(),
                cursor.at(first - 1),
                cursor.previous().end() - opening.offset());
    }

    boolean mayBe(String rule) {
        return state.expects(rule);
    }

    /** Whether this kind of token may follow a number here. */
    boolean goesOnWith(String kind) {
        return state.after(Token.DIGITS).filter(next -> next.accepts(kind)).isPresent();
    }

    boolean mayBeDuration() {
        return state.after(Token.DIGITS).filter(State::takesUnit).isPresent();
    }

    /** A match from its beginning, which ends with a word and reaches the place of the fault. */
    Optional<MatchResult> match(String regex) {
        Matcher matcher = Pattern.compile("(?i)(?:" + regex + ")(?![\\p{L}0-9]|[.,:/-][0-9])")
                .matcher(text);
        return matcher.lookingAt() && matcher.end() >= readTo ? Optional.of(matcher.toMatchResult()) : Optional.empty();
    }

    /** The advice is followed by the ways to write the match. */
    SyntaxFault rewritten(MatchResult match, String advice, String... ways) {
        return fault(match, advice + " Write " + String.join(" or ", ways) + ".", ways);
    }

    SyntaxFault fault(MatchResult match, String message, String... ways) {
        return new SyntaxFault(offset, match.end(), ProblemKind.SYNTAX.saying(message)).mendedBy(ways);
    }
}
