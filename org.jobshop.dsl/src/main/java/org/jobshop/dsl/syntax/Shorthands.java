package org.jobshop.dsl.syntax;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises short ways of saying something that the language lacks, and gives the way that it has. */
final class Shorthands {
    private static final Pattern UNIT = Pattern.compile("(?i)[mck]?[mgl]|t|ft|lbs?|m[23]|met(er|re)s?");

    private Shorthands() {}

    static Optional<SyntaxFault> find(Cursor cursor) {
        return inOperation(cursor)
                .or(() -> inDeclaration(cursor))
                .map(advice -> SyntaxFault.at(cursor.token(), advice))
                .or(() -> calendarWithoutBraces(cursor));
    }

    /** In {@code down Mill 2 2027-01-05}, the machine's number passes for a time. */
    static Optional<SyntaxFault> ofLikeMachine(Cursor cursor) {
        String name = Names.quoted(Cursor.shown(cursor.at(-2)) + " " + Cursor.shown(cursor.previous()));
        boolean numbered = (cursor.at(-3).is("down") || cursor.at(-3).is("overtime"))
                && cursor.at(-2).is(Token.WORD)
                && cursor.previous().is(Token.DIGITS)
                && cursor.token().is(Token.DIGITS)
                && cursor.at(1).is("-");
        return numbered
                ? Optional.of(SyntaxFault.over(
                                cursor.at(-2),
                                cursor.previous(),
                                "A name with a space needs quotes. Write " + name + ".")
                        .mendedBy(name))
                : Optional.empty();
    }

    /** A number of machines, of people or of pieces, where a name or nothing is expected. */
    static Optional<SyntaxFault> ofCount(Cursor cursor) {
        Token token = cursor.token();
        boolean number = token.is(Token.DIGITS)
                && !cursor.startsLine()
                && !token.touches(cursor.at(1))
                && !cursor.previous().touches(token);
        String advice = null;
        if (token.is("count") && cursor.at(-2).is("machine")) {
            advice = "A machine's count stands in braces, as in: machine Lathe { count 2 }";
        } else if (number && cursor.at(-2).is("resource")) {
            String name = Cursor.shown(cursor.previous());
            advice = "A resource's count stands in braces: { count " + token.text() + " }. If this is one name, write "
                    + Names.quoted(name + " " + token.text()) + ".";
        } else if (number && cursor.previous().is("of") && cursor.at(1).is(Token.WORD)) {
            advice = "An order's quantity stands in braces after its part: { quantity " + token.text() + " }";
        }
        return Optional.ofNullable(advice).map(words -> SyntaxFault.at(token, words));
    }

    /** A need with a unit, for a lot or in a list; a stock with a unit; a share before its name. */
    static Optional<SyntaxFault> ofAmount(Cursor cursor) {
        return (cursor.previous().is(Token.DIGITS) ? afterAmount(cursor) : afterNeed(cursor))
                .filter(any -> !cursor.startsLine())
                .map(words -> SyntaxFault.at(cursor.token(), words));
    }

    private static Optional<String> afterAmount(Cursor cursor) {
        Token keyword = beforeNumber(cursor, -1);
        if (keyword.is("uses") && cursor.token().is("%")) {
            return Optional.of("The share comes after the name, as in: uses Operator 50 %");
        }
        return keyword.is("stock") || keyword.is("arrives") ? ofUnit(cursor.token()) : Optional.empty();
    }

    private static Optional<String> afterNeed(Cursor cursor) {
        Token token = cursor.token();
        if (!beforeNumber(cursor, -2).is("needs")) {
            return Optional.empty();
        }
        if (token.is(",")) {
            return Optional.of("Each material has its own 'needs', as in: needs 2 Bar needs 1 Nut");
        }
        if (token.is("per") && cursor.at(1).is("lot")) {
            return Optional.of(
                    "A need is always for each piece. Divide it by the lot's quantity, and remove 'per lot'.");
        }
        return token.is(Token.WORD) || token.is(Token.TEXT) ? ofUnit(cursor.previous()) : Optional.empty();
    }

    private static Optional<String> ofUnit(Token word) {
        return Optional.of(word.text())
                .filter(UNIT.asMatchPredicate())
                .map(unit -> "An amount has no unit. Remove '" + unit
                        + "', and count the material in that unit everywhere.");
    }

    /** The token at this place, or the one before the number that ends there. */
    private static Token beforeNumber(Cursor cursor, int place) {
        int at = place;
        while (cursor.at(at).is(Token.DIGITS) || cursor.at(at).is(".")) {
            at--;
        }
        return cursor.at(at);
    }

    private static Optional<String> inOperation(Cursor cursor) {
        Token token = cursor.token();
        boolean afterMachine = cursor.at(-2).is("on") && cursor.state().accepts("takes");
        if (token.text().equals("and") && afterMachine) {
            return Optional.of("An operation runs on one machine. For one after the other, write two operations."
                    + " For a choice, write: on A takes 2 or on B takes 3");
        }
        if ((token.is("or") || token.is(",")) && afterMachine) {
            return Optional.of("Each machine has its own time, as in: on A takes 2 or on B takes 3. "
                    + "For machines that are alike, declare a group: group G { A, B }");
        }
        if (token.is(",")
                && cursor.state().accepts("uses")
                && !cursor.previous().is(Token.DIGITS)) {
            return Optional.of("An operation's clauses have no commas. For two resources, write: uses A uses B");
        }
        if (token.is(Token.DIGITS)
                && cursor.previous().is("setup")
                && cursor.at(-2).is("for")) {
            return Optional.of("'for setup' has no time of its own. Write both, as in: setup 10 uses Setter for setup");
        }
        return cursor.previous().is("per") && cursor.state().accepts("lot") && !cursor.startsLine()
                ? Optional.of("Only 'lot' can follow 'per'. Without 'per lot', the time is per piece.")
                : Optional.empty();
    }

    private static Optional<String> inDeclaration(Cursor cursor) {
        if (cursor.previous().is("closed")
                && cursor.before().accepts(cursor.token().kind())
                && !cursor.startsLine()) {
            return Optional.of("'closed' takes a date. A weekday without hours is closed already, so leave it out.");
        }
        if (!cursor.token().is(",")) {
            return Optional.empty();
        }
        if (Stream.of("machine", "resource", "supplier", "person", "material").anyMatch(cursor.at(-2)::is)) {
            String keyword = cursor.at(-2).text();
            return Optional.of(
                    "Each " + keyword + " has its own declaration, as in: " + keyword + " A  " + keyword + " B");
        }
        if (cursor.at(-2).is("family") && cursor.state().accepts("due")) {
            return Optional.of("A lot has one family. The list of all families belongs outside the braces.");
        }
        return cursor.state().accepts("closed")
                ? Optional.of("Closed days have no commas. Write 'closed' before each date or range of dates.")
                : Optional.empty();
    }

    /** Without braces, a machine's calendar passes for the start of a new one. */
    private static Optional<SyntaxFault> calendarWithoutBraces(Cursor cursor) {
        Token keyword = cursor.at(-2);
        Token owner = cursor.at(-3);
        boolean follows = keyword.is("calendar")
                && owner.line() == keyword.line()
                && (owner.isWord() || owner.is(Token.TEXT))
                && cursor.state().accepts("{");
        return follows
                ? Optional.of(SyntaxFault.over(
                        keyword,
                        cursor.previous(),
                        "A machine or a resource names its calendar in braces. Write { calendar "
                                + Cursor.shown(cursor.previous()) + " }."))
                : Optional.empty();
    }
}
