package org.jobshop.dsl.syntax;

import java.util.Optional;
import java.util.stream.Stream;

/** Recognises a clause that is written as if it could say more, or stand earlier, than it can. */
final class Misreadings {
    private static final int DATE_TOKENS = 5;

    private Misreadings() {}

    static Optional<SyntaxFault> find(Cursor cursor) {
        return closedHours(cursor)
                .or(() -> countAfterName(cursor))
                .or(() -> clauseBeforeTime(cursor))
                .or(() -> percentSign(cursor))
                .or(() -> otherWayRound(cursor).map(advice -> SyntaxFault.at(cursor.token(), advice)));
    }

    private static Optional<SyntaxFault> closedHours(Cursor cursor) {
        Token opener = cursor.at(-DATE_TOKENS - 1);
        boolean afterClosed = opener.is("closed")
                || (opener.is("..") && cursor.at(-2 * (DATE_TOKENS + 1)).is("closed"));
        return afterClosed && cursor.token().is(Token.DIGITS) && cursor.at(1).is(":") && !cursor.startsLine()
                ? Optional.of(
                        SyntaxFault.at(
                                cursor.token(),
                                "'closed' takes whole days. For some hours, use 'down' outside all braces, as in: down Saw 2027-01-06 10:00 .. 2027-01-06 12:00"))
                : Optional.empty();
    }

    private static Optional<SyntaxFault> countAfterName(Cursor cursor) {
        Token token = cursor.token();
        if (cursor.at(-2).is("needs")
                && cursor.before().accepts(Token.WORD)
                && token.is(Token.DIGITS)
                && !cursor.startsLine()) {
            return Optional.of(swapped(cursor.previous(), token, "The amount comes before the name."));
        }
        Token number = cursor.previous();
        return cursor.at(-3).is("uses")
                        && number.is(Token.DIGITS)
                        && cursor.state().accepts("%")
                ? Optional.of(swapped(
                        cursor.at(-2),
                        number,
                        "A crew's size comes before the name, and a share of one person ends with %."))
                : Optional.empty();
    }

    private static Optional<SyntaxFault> percentSign(Cursor cursor) {
        Token number = cursor.previous();
        boolean lacks = number.is(Token.DIGITS)
                && Stream.of(-2, -4).map(cursor::at).anyMatch(opener -> opener.is("yield") || opener.is("speed"))
                && cursor.state().accepts("%")
                && cursor.goesOn(0, "%");
        return lacks
                ? Optional.of(SyntaxFault.at(number, "This is a percentage. Add % after it.")
                        .mendedBy(number.text() + " %"))
                : Optional.empty();
    }

    /** What the language says from the other side, or in another place. */
    private static Optional<String> otherWayRound(Cursor cursor) {
        Token token = cursor.token();
        String advice = null;
        if (token.text().equalsIgnoreCase("scrap") && cursor.state().accepts("yield")) {
            advice = "Give the share of good pieces. For 5 % of scrap, write: yield 95 %";
        } else if (token.is("ahead") && cursor.previous().is("setup")) {
            advice = "'setup ahead' belongs between the braces of a machine. Here, 'setup' takes a time.";
        } else if (cursor.previous().is("setup") && cursor.state().accepts("ahead") && token.is(Token.DIGITS)) {
            advice =
                    "A setup time belongs to an operation, after its 'takes' and time. In a machine, write 'changeover' or 'setup ahead'.";
        } else if (token.is("-") && cursor.at(-4).is("arrives") && cursor.at(-2).is("-")) {
            advice = "The amount comes before the date, as in: arrives 50 2027-01-06";
        } else if (token.is(Token.DIGITS)
                && cursor.at(1).is("%")
                && cursor.at(-2).is("for")) {
            advice = "The share comes before 'for setup', as in: uses Setter 50 % for setup";
        }
        return Optional.ofNullable(advice);
    }

    private static SyntaxFault swapped(Token name, Token number, String advice) {
        String meant = number.text() + " " + name.text();
        return SyntaxFault.over(name, number, advice + " Write " + meant + ".").mendedBy(meant);
    }

    private static Optional<SyntaxFault> clauseBeforeTime(Cursor cursor) {
        // In 'op setup 1 on A' the clause passes for the step's name.
        boolean tookName = cursor.at(-2).is("op")
                && cursor.token().is(Token.DIGITS)
                && cursor.at(1).is("on");
        Token clause = tookName ? cursor.previous() : cursor.token();
        return cursor.state().accepts("takes") && Clauses.opensOne(cursor.state(), clause)
                ? Optional.of(SyntaxFault.at(
                        clause,
                        "'" + clause.text() + "' comes after 'takes' and its time. The order is: op on Saw takes 2 "
                                + clause.text() + (Clauses.takesValue(cursor.state(), clause) ? " ..." : "")))
                : Optional.empty();
    }
}
