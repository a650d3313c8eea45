package org.jobshop.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.problems.Cause;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.syntax.GrammarAutomaton.Expectation;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;
import org.jobshop.engine.model.Words;

/** Explains a token that the grammar has no place for: by the likely slip if there is one, else by what would fit. */
final class UnexpectedToken {
    private static final Set<String> PUNCTUATION = Set.of("{", "}", "->", ",", "(", ")", Token.TEXT, Token.END);

    private static final int MOST_WORDS_IN_NAME = 8;

    /** More characters of options than this would bury a hint. */
    private static final int LONGEST_BEFORE_HINT = 80;

    private UnexpectedToken() {}

    static SyntaxFault explain(Cursor cursor) {
        return TimeSlips.find(cursor)
                .or(() -> Misreadings.find(cursor))
                .or(() -> slipInNumber(cursor))
                .or(() -> Shorthands.ofCount(cursor))
                .or(() -> Shorthands.ofLikeMachine(cursor))
                .or(() -> Shorthands.ofAmount(cursor))
                .or(() -> Habits.find(cursor))
                .or(() -> slipInName(cursor))
                .or(() -> Misplacements.unclosedBlock(cursor))
                .or(() -> Omissions.find(cursor)
                        .filter(gap -> slipInPrevious(cursor).isEmpty()))
                .or(() -> slipInKeyword(cursor))
                .or(() -> slipInPrevious(cursor))
                .or(() -> afterNumber(cursor))
                .or(() -> Shorthands.find(cursor))
                .or(() -> Misplacements.ofKeyword(cursor))
                .orElseGet(() -> whatWouldFit(cursor));
    }

    static SyntaxFault needsQuotes(Cursor cursor) {
        List<Token> run = cursor.run();
        int next = run.size() - run.indexOf(cursor.token());
        StringBuilder name = new StringBuilder(Cursor.shown(run));
        // As in 3D Printer. After an order's name, such a word is more likely its part.
        boolean ofOrder = cursor.at(next - run.size() - 1).is("order");
        for (; !ofOrder && continuesName(cursor, next) && cursor.at(next).is(Token.WORD); next++) {
            name.append(' ').append(Cursor.shown(cursor.at(next)));
        }
        return SyntaxFault.over(
                        run.get(0),
                        cursor.at(next - 1),
                        "A name that starts with a digit or holds a sign needs quotes. Write "
                                + Names.quoted(name.toString()) + ".")
                .because(Cause.UNQUOTED_NAME);
    }

    private static boolean continuesName(Cursor cursor, int ahead) {
        Token word = cursor.at(ahead);
        return ahead < MOST_WORDS_IN_NAME
                && word.line() == cursor.at(ahead - 1).line()
                && (word.is(Token.WORD) || word.is(Token.DIGITS) || word.text().equals("#"));
    }

    static SyntaxFault notAUnit(Token token) {
        return SyntaxFault.at(
                token, "'" + Cursor.shown(token) + "' is not a unit of time. Give the time in s, min or h.");
    }

    private static Optional<SyntaxFault> slipInNumber(Cursor cursor) {
        Token token = cursor.token();
        Token previous = cursor.previous();
        Token next = cursor.at(1);
        if (!next.is(Token.DIGITS) || !token.touches(next)) {
            return Optional.empty();
        }
        if (token.is(".") && previous.is("..") && previous.touches(token)) {
            return Optional.of(SyntaxFault.over(previous, token, "A range has two dots, as in 1 .. 5.")
                    .mendedBy(".."));
        }
        if (token.is(".") && cursor.state().expects("Decimal") && !previous.is(Token.DIGITS)) {
            return Optional.of(
                    SyntaxFault.over(token, next, "A number starts with a digit. Write 0." + next.text() + ".")
                            .mendedBy("0." + next.text()));
        }
        return Optional.empty();
    }

    private static Optional<SyntaxFault> slipInName(Cursor cursor) {
        Token token = cursor.token();
        Token previous = cursor.previous();
        if (token.is(Token.DIGITS) && previous.is("priority") && cursor.before().accepts("weight")) {
            return Optional.of(
                    SyntaxFault.over(
                            previous,
                            token,
                            "A priority is a declared name, as in: priority Rush. For a number, write 'weight'; a larger weight is the more urgent."));
        }
        boolean startsName = token.is(Token.DIGITS) && cursor.state().accepts(Token.WORD);
        boolean continuesName =
                cursor.before().accepts(Token.WORD) && isOneWord(previous, token) && isOneWord(token, cursor.at(1));
        return startsName || continuesName ? Optional.of(needsQuotes(cursor)) : Optional.empty();
    }

    private static boolean isOneWord(Token first, Token second) {
        return first.touches(second) && !PUNCTUATION.contains(first.kind()) && !PUNCTUATION.contains(second.kind());
    }

    private static Optional<SyntaxFault> slipInKeyword(Cursor cursor) {
        Token token = cursor.token();
        boolean afterAmount =
                cursor.previous().is(Token.DIGITS) && cursor.state().accepts("min") && !cursor.startsLine();
        if (afterAmount && token.text().matches("(?i)ms|shifts?|months?|years?")) {
            return Optional.of(notAUnit(token));
        }
        if (token.is(Token.WORD)) {
            Optional<String> meant = Nearest.slipOf(token.text(), keywords(cursor.state()));
            if (meant.isPresent()) {
                return Optional.of(mistyped(token, meant.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<SyntaxFault> afterNumber(Cursor cursor) {
        Token token = cursor.token();
        boolean afterAmount = !cursor.startsLine()
                && (cursor.before().expects("Duration") || cursor.before().expects("Decimal"));
        if (afterAmount && token.is(Token.DIGITS)) {
            return Optional.of(
                    SyntaxFault.at(
                            token,
                            "A second number follows the first. Write one, without spaces and in one unit: 1000, 1.5 h or 90 min."));
        }
        return afterAmount && token.is("-") && cursor.state().accepts("min")
                ? Optional.of(SyntaxFault.at(
                        token, "This is a length of time, not a date or a range. Write one such as 80 h."))
                : Optional.empty();
    }

    /** In 'op (111) tkes 4' the slip passes for the step's name, and only the next token stands out. */
    private static Optional<SyntaxFault> slipInPrevious(Cursor cursor) {
        Token token = cursor.token();
        return cursor.previous().is(Token.WORD) && cursor.before().accepts("takes")
                ? Nearest.slipOf(cursor.previous().text(), keywords(cursor.before()))
                        .filter(meant ->
                                cursor.before().after(meant).orElseThrow().accepts(token.kind()))
                        .map(meant -> mistyped(cursor.previous(), meant))
                : Optional.empty();
    }

    private static SyntaxFault mistyped(Token token, String meant) {
        return SyntaxFault.at(
                token, "Expected a keyword, but found '" + Cursor.shown(token) + "'. Did you mean '" + meant + "'?");
    }

    private static SyntaxFault whatWouldFit(Cursor cursor) {
        Token token = cursor.token();
        Token previous = cursor.previous();
        State state = cursor.state();
        String expected = "Expected " + options(cursor);
        String after = " after '" + Cursor.shown(previous) + "'";
        if (state.expects("Period")
                && state.accepts("..")
                && (token.isKeyword() || token.is("}") || cursor.startsLine())) {
            return SyntaxFault.at(
                    cursor.startsLine() ? previous : token,
                    "Expected '..' after '" + Cursor.shown(cursor.previousRun()) + "'. " + missingEnd(cursor));
        }
        if (token.is(Token.END)) {
            return SyntaxFault.at(previous, expected + after + ", but the file ends here. Complete it.");
        }
        boolean unfinished = !state.accepts("}") && !state.accepts(Token.END);
        if (unfinished && cursor.startsLine()) {
            return SyntaxFault.at(previous, expected + after + ".");
        }
        String found = Cursor.shown(token);
        String hint = hint(cursor);
        boolean brief = expected.length() <= LONGEST_BEFORE_HINT;
        if (!brief && !hint.isEmpty()) {
            return SyntaxFault.at(token, "'" + found + "' cannot stand" + after + "." + hint);
        }
        if (!brief && token.is(Token.WORD)) {
            return SyntaxFault.at(
                    token, "'" + found + "' is no keyword. If it starts a remark, put // before it. " + expected + ".");
        }
        return SyntaxFault.at(token, expected + (unfinished ? after : "") + ", but found '" + found + "'." + hint);
    }

    private static String missingEnd(Cursor cursor) {
        int opener = -1;
        while (cursor.index() + opener > 0
                && !cursor.at(opener).is("done")
                && !cursor.at(opener).is("down")
                && !cursor.at(opener).is("overtime")) {
            opener--;
        }
        return cursor.at(opener).is("done")
                ? "'done' takes a start and an end with .. between them, or no times at all. For a step that still runs, write 'started'."
                : (cursor.at(opener).is("overtime") ? "'overtime'" : "'down'")
                        + " takes a start and an end. For one whole day, write its date twice, as in 2027-01-05 .. 2027-01-05.";
    }

    private static String hint(Cursor cursor) {
        Token token = cursor.token();
        Token previous = cursor.previous();
        if (Names.RESERVED.contains(token.text()) && cursor.state().accepts(Token.WORD)) {
            return " To use this word as a name, write " + Names.quoted(token.text()) + ".";
        }
        if (previous.is(Token.DIGITS) && cursor.state().accepts(Token.WORD) && token.is("{")) {
            return " If " + previous.text() + " is the name, write " + Names.quoted(previous.text()) + ".";
        }
        StringBuilder name = new StringBuilder(Cursor.shown(previous));
        int words = 0;
        for (; cursor.before().accepts(Token.WORD) && continuesName(cursor, words); words++) {
            name.append(cursor.at(words - 1).touches(cursor.at(words)) ? "" : " ")
                    .append(Cursor.shown(cursor.at(words)));
        }
        return words > 0 && (previous.is(Token.WORD) || previous.is(Token.DIGITS)) && cursor.goesOn(words)
                ? " If this is one name, write " + Names.quoted(name.toString()) + "."
                : "";
    }

    private static List<String> keywords(State state) {
        return state.expectations().stream()
                .filter(expectation -> !expectation.rule().equals("Name"))
                .map(Expectation::kind)
                .filter(kind -> Character.isLowerCase(kind.charAt(0)))
                .toList();
    }

    private static String options(Cursor cursor) {
        List<String> options = cursor.state().expectations().stream()
                .filter(expectation ->
                        !expectation.kind().equals(".") && !expectation.kind().equals(Token.END))
                .filter(expectation ->
                        !(cursor.startsLine() && expectation.rule().equals("Duration")))
                .filter(expectation -> !continuesPrevious(cursor, expectation))
                .map(UnexpectedToken::inWords)
                .distinct()
                .toList();
        return options.isEmpty() ? "'.'" : Words.listed(options, "or");
    }

    /** The rest of a date or a time that is already complete as a number or a time. */
    private static boolean continuesPrevious(Cursor cursor, Expectation expectation) {
        return cursor.previous().is(Token.DIGITS)
                && ((expectation.rule().equals("Date") && expectation.kind().equals("-"))
                        || expectation.kind().equals(":"));
    }

    private static String inWords(Expectation expectation) {
        return switch (expectation.rule()) {
            case "Name", "StepName" -> "a name";
            case "Decimal" -> "a number";
            case "Weekday" -> "a weekday such as mon";
            case "Date" -> "a date such as 2027-01-04";
            case "ClockTime" -> "a time such as 06:00";
            default ->
                switch (expectation.kind()) {
                    case "(" -> "a code such as (212)";
                    case Token.DIGITS -> "a number";
                    case Token.TEXT -> "text in double quotes";
                    default -> "'" + expectation.kind() + "'";
                };
        };
    }
}
