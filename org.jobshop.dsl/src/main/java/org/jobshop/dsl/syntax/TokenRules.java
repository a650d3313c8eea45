package org.jobshop.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jobshop.dsl.problems.Problems;

/** The rules for writing words and numbers that the grammar cannot state, because it does not see spaces. */
final class TokenRules {
    static final int MOST_DIGITS = 30;

    private static final Set<String> UNITS = Set.of("s", "min", "h", "day", "days");
    private static final int CODE_DIGITS = 3;
    private static final int MOST_DIGITS_IN_CODE_NUMBER = 9;

    private TokenRules() {}

    static Optional<SyntaxFault> check(Cursor cursor) {
        Token token = cursor.token();
        if (token.isWord()) {
            return checkWord(cursor);
        }
        return switch (token.kind()) {
            case Token.TEXT -> checkText(token);
            case Token.DIGITS -> checkDigits(cursor);
            case Token.OTHER -> checkStray(cursor);
            default -> Optional.empty();
        };
    }

    private static Optional<SyntaxFault> checkWord(Cursor cursor) {
        Token token = cursor.token();
        if (cursor.previous().is(Token.DIGITS) && cursor.previous().touches(token)) {
            return checkLettersAfterDigits(cursor);
        }
        boolean odd = token.is(Token.WORD) && !token.text().codePoints().allMatch(Names::belongsInWord);
        return odd && cursor.state().accepts(Token.WORD)
                ? Optional.of(UnexpectedToken.needsQuotes(cursor))
                : Optional.empty();
    }

    private static Optional<SyntaxFault> checkLettersAfterDigits(Cursor cursor) {
        Token token = cursor.token();
        if (cursor.state().takesUnit()
                && UNITS.contains(token.kind())
                && cursor.state().accepts(token.kind())) {
            return Optional.empty();
        }
        // After 'release', a number may be a step's name or its time.
        if (!cursor.state().takesUnit()
                && (cursor.before().accepts(Token.WORD) || cursor.state().accepts(Token.WORD))) {
            return Optional.of(UnexpectedToken.needsQuotes(cursor));
        }
        if (cursor.state().takesUnit()) {
            return Optional.of(UnexpectedToken.notAUnit(token));
        }
        if (token.text().startsWith("T") && cursor.at(-2).is("-")) {
            return Optional.of(
                    SyntaxFault.at(token, "A space separates the date from the time, as in 2027-01-04 06:00."));
        }
        List<Token> run = cursor.run();
        return TimeSlips.inDigits(cursor)
                .or(() -> Optional.of(SyntaxFault.over(
                        run.get(0),
                        run.get(run.size() - 1),
                        "'" + Cursor.shown(run) + "' is not a number. Write digits only, such as 1500 or 1.5.")));
    }

    private static Optional<SyntaxFault> checkText(Token token) {
        OptionalInt unfit =
                token.text().codePoints().filter(TokenRules::isUnprintable).findFirst();
        return unfit.isEmpty() ? Optional.empty() : Optional.of(unprintable(token, unfit.getAsInt()));
    }

    private static boolean isUnprintable(int codePoint) {
        return (Character.isISOControl(codePoint) && codePoint != '\t')
                || Character.getType(codePoint) == Character.SURROGATE
                || codePoint == 0xFFFE
                || codePoint == 0xFFFF;
    }

    private static SyntaxFault unprintable(Token token, int codePoint) {
        return SyntaxFault.at(
                token,
                String.format(Locale.ROOT, "There is an unprintable character, U+%04X, here. Delete it.", codePoint));
    }

    private static Optional<SyntaxFault> checkDigits(Cursor cursor) {
        Token token = cursor.token();
        Token previous = cursor.previous();
        boolean inCode = previous.is("(")
                || (previous.is(".")
                        && (cursor.at(-3).is("(")
                                || (cursor.at(-5).is("(") && cursor.at(-3).is("."))));
        int mostDigits = inCode ? MOST_DIGITS_IN_CODE_NUMBER : MOST_DIGITS;
        if (previous.is("(") && cursor.at(1).is(")") && token.text().length() != CODE_DIGITS) {
            return Optional.of(SyntaxFault.over(
                    previous,
                    cursor.at(1),
                    "A code has three numbers: machine, part and step. Write three digits, such as (212), "
                            + "or use dots once a number passes 9, such as (12.3.10)."));
        }
        if (token.text().length() > mostDigits) {
            return Optional.of(new SyntaxFault(
                    token.offset(),
                    token.text().length(),
                    Problems.tooLarge("The count of digits in this number", mostDigits, "Write fewer.")));
        }
        Token whole = cursor.at(-2);
        if (!inCode && previous.is(".") && whole.is(Token.DIGITS) && token.offset() != whole.end() + 1) {
            return Optional.of(SyntaxFault.over(
                    whole, token, "A number has no spaces in it. Write " + whole.text() + "." + token.text() + "."));
        }
        return Optional.empty();
    }

    private static Optional<SyntaxFault> checkStray(Cursor cursor) {
        Token token = cursor.token();
        String text = token.text();
        if (text.startsWith("/*")) {
            return Optional.of(SyntaxFault.at(
                    new Token(token.kind(), "/*", token.offset(), token.line()),
                    "This comment is never closed. End it with */."));
        }
        if (text.startsWith("\"")) {
            return PastedSigns.closingQuote(token)
                    .or(() -> Optional.of(SyntaxFault.at(
                            new Token(token.kind(), text.stripTrailing(), token.offset(), token.line()),
                            "This quote is never closed. Add \" before the end of the line.")));
        }
        int first = text.codePointAt(0);
        return isUnprintable(first) || Character.getType(first) == Character.FORMAT
                ? Optional.of(unprintable(token, first))
                : PastedSigns.find(cursor);
    }
}
