package org.jobshop.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Recognises the words and signs of other languages, where the grammar takes the text with its own or without. */
final class Habits {
    /** What people write, by the words that the language has for it. */
    private static final List<Map.Entry<String, String>> SYNONYMS = List.of(
            Map.entry("op", "operation|step|task"),
            Map.entry("order", "job|workorder|wo"),
            Map.entry("part", "product|item|article|job"),
            Map.entry("machine", "workcent(er|re)|station"),
            Map.entry("quantity", "qty|amount|pieces|count|lotsize"),
            Map.entry("due", "due_?date|delivery"),
            Map.entry("takes", "for|time|duration|lasts|needs|in|runs"),
            Map.entry("on", "at|in|machine|using|with"),
            Map.entry("of", "for|part|makes"),
            Map.entry("uses", "needs|requires|with|using|operator"),
            Map.entry("needs", "consumes"),
            Map.entry("supplier", "vendor|subcontractor"),
            Map.entry("person", "worker|employee|operator"),
            Map.entry("holds", "capacity"),
            Map.entry("speed", "efficiency"),
            Map.entry("stock", "inventory|on_?hand"),
            Map.entry("arrives", "delivery|receipt"),
            Map.entry("blocks", "blocking"),
            Map.entry("zone", "time_?zone|tz"),
            Map.entry("closed", "holidays?"),
            Map.entry("mon .. fri", "weekdays?|workdays?"),
            Map.entry("sat .. sun", "weekends?"),
            Map.entry("mon .. sun", "daily"),
            Map.entry("seconds", "s|secs?|second"),
            Map.entry("minutes", "m|mins?|minute"),
            Map.entry("hours", "h|hrs?|hour"),
            Map.entry("tardiness", "lateness|delay"),
            Map.entry("->", "before|then|to|>|=>|-->"));

    private static final String BARE_NUMBER = "A number stands alone here.";
    private static final List<Map.Entry<String, String>> FILLERS = List.of(
            Map.entry("Only a space stands between a word and what follows it.", "[:=]"),
            Map.entry("A space or a line end is enough here.", "[;,]"),
            Map.entry(BARE_NUMBER, "[%$€£]|pcs?|pieces?|units?|ea|eur|usd"),
            Map.entry(
                    "A time is per piece unless 'per lot' follows it.",
                    "each|/(pcs?|piece|part|unit|ea)|per (pcs?|piece|part|unit)"),
            Map.entry("This word is not needed.", "date|at|from|by|on|is|machine|the"));

    private Habits() {}

    static Optional<SyntaxFault> find(Cursor cursor) {
        return comment(cursor)
                .or(() -> inWords(cursor, 2))
                .or(() -> inWords(cursor, 1))
                .or(() -> quotedValue(cursor))
                .or(() -> missingComma(cursor))
                .or(() -> extraBrace(cursor));
    }

    private static Optional<SyntaxFault> inWords(Cursor cursor, int count) {
        Token first = cursor.token();
        Token last = cursor.at(count - 1);
        String typed = count == 1 ? first.text() : first.text() + (first.touches(last) ? "" : " ") + last.text();
        String lower = typed.toLowerCase(Locale.ROOT);
        // A keyword that opens a line begins something new, after something that was left unfinished.
        if (first.line() != last.line() || (first.isKeyword() && cursor.startsLine() && !cursor.isBetweenMembers())) {
            return Optional.empty();
        }
        for (Map.Entry<String, String> synonym : SYNONYMS) {
            String meant = synonym.getKey();
            if (lower.matches(synonym.getValue()) && cursor.goesOn(count, meant.split(" ", -1))) {
                return Optional.of(SyntaxFault.over(first, last, "Write '" + meant + "' in place of '" + typed + "'.")
                        .mendedBy(meant));
            }
        }
        return filler(cursor, count, typed);
    }

    private static Optional<SyntaxFault> filler(Cursor cursor, int count, String typed) {
        Token first = cursor.token();
        Token last = cursor.at(count - 1);
        String lower = typed.toLowerCase(Locale.ROOT);
        // In 1:30 and 1,5 the sign is a part of the value.
        boolean inNumber = cursor.previous().is(Token.DIGITS)
                && cursor.previous().touches(first)
                && first.touches(cursor.at(1))
                && cursor.at(1).is(Token.DIGITS);
        return FILLERS.stream()
                .filter(filler -> !inNumber && lower.matches(filler.getValue()))
                // Without its %, a setup of 10% would be 10 hours.
                .filter(filler ->
                        !(filler.getKey().equals(BARE_NUMBER) && cursor.state().accepts("min")))
                .filter(filler -> cursor.goesOn(count) || (typed.equals(";") && cursor.mayEnd()))
                .findFirst()
                .map(filler -> SyntaxFault.over(first, last, filler.getKey() + " Remove '" + typed + "'.")
                        .mendedBy(cursor.previous().touches(first) && last.touches(cursor.at(count)) ? " " : ""));
    }

    private static Optional<SyntaxFault> comment(Cursor cursor) {
        Token token = cursor.token();
        Token next = cursor.at(1);
        boolean dashes = token.is("-")
                && next.is("-")
                && token.touches(next)
                && !cursor.at(2).is("->");
        boolean hash = token.text().equals("#") && !(token.touches(next) && next.is(Token.DIGITS));
        boolean semicolon = token.text().equals(";") && cursor.startsLine() && next.line() == token.line();
        return (dashes || hash || semicolon) && (cursor.startsLine() || cursor.mayEnd())
                ? Optional.of(SyntaxFault.over(token, dashes ? next : token, "A comment starts with //.")
                        .mendedBy("//"))
                : Optional.empty();
    }

    private static Optional<SyntaxFault> quotedValue(Cursor cursor) {
        String inside = Names.unquoted(cursor.token().text());
        return cursor.token().is(Token.TEXT)
                        && inside.matches("[0-9][-0-9.: a-z]{0,30}")
                        && cursor.goesOn(
                                1, Tokens.of(inside).stream().map(Token::kind).toArray(String[]::new))
                ? Optional.of(SyntaxFault.at(cursor.token(), "Only names take quotes. Write " + inside + ".")
                        .mendedBy(inside))
                : Optional.empty();
    }

    /** Between the steps of a chain, an arrow is as likely. */
    private static Optional<SyntaxFault> missingComma(Cursor cursor) {
        Token token = cursor.token();
        Token previous = cursor.previous();
        boolean fits = cursor.goesOn(0, ",")
                || (cursor.before().expects("Weekday")
                        && cursor.before().accepts(token.kind())
                        && cursor.at(1).isKeyword()
                        && cursor.state().accepts(","));
        if (cursor.startsLine() || previous.touches(token) || cursor.state().accepts("->") || !fits) {
            return Optional.empty();
        }
        String oneName = previous.is(Token.WORD)
                ? " If this is one name, write " + Names.quoted(Cursor.shown(previous) + " " + Cursor.shown(token))
                        + "."
                : "";
        return Optional.of(SyntaxFault.at(previous, "A list has commas. Add one after this." + oneName)
                .mendedBy(previous.text() + ","));
    }

    private static Optional<SyntaxFault> extraBrace(Cursor cursor) {
        return cursor.token().is("}") && cursor.state().accepts(Token.END) && cursor.openLine() == 0
                ? Optional.of(SyntaxFault.at(
                                cursor.token(),
                                "This '}' closes nothing. Remove it, or add the '{' that it belongs to.")
                        .mendedBy(""))
                : Optional.empty();
    }
}
