package org.jobshop.dsl.syntax;

import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.dsl.problems.Cause;
import org.jobshop.dsl.syntax.GrammarAutomaton.Expectation;
import org.jobshop.dsl.syntax.GrammarAutomaton.State;
import org.jspecify.annotations.Nullable;

/** Recognises a keyword that stands in the wrong block, and a block that is not closed. */
final class Misplacements {
    private Misplacements() {}

    static Optional<SyntaxFault> unclosedBlock(Cursor cursor) {
        boolean opensCalendar = cursor.token().is("{") && cursor.at(-2).is("calendar");
        boolean listsFamilies = cursor.token().is(",") && cursor.at(-2).is("family");
        Token token = opensCalendar || (listsFamilies && cursor.lacksBrace()) ? cursor.at(-2) : cursor.token();
        // After a missing brace, these start what comes next.
        boolean outside = token.is(Token.END) || opens(cursor, token, "Declaration", "Operation", "Route");
        if (!outside || !cursor.state().accepts("}")) {
            return Optional.empty();
        }
        String block = cursor.openLine() > 0 ? "The '{' on line " + cursor.openLine() : "A block";
        if (token.is(Token.END)) {
            return Optional.of(SyntaxFault.at(cursor.previous(), block + " is never closed. Add '}' after this.")
                    .because(Cause.OPEN_BRACE));
        }
        if (cursor.lacksBrace()) {
            return Optional.of(SyntaxFault.at(token, block + " is still open. Add '}' before '" + token.text() + "'.")
                    .because(Cause.OPEN_BRACE));
        }
        return opensCalendar
                ? Optional.of(SyntaxFault.at(
                        token,
                        "A calendar is declared outside all braces. Move it there, and give only its name here."))
                : Optional.empty();
    }

    static Optional<SyntaxFault> ofKeyword(Cursor cursor) {
        Token token = cursor.token();
        boolean betweenMembers = cursor.mayEnd();
        return home(cursor)
                .filter(place -> betweenMembers)
                .map(place ->
                        SyntaxFault.at(token, "'" + token.text() + "' cannot stand here. It belongs " + place + "."));
    }

    private static Optional<String> home(Cursor cursor) {
        boolean inRoute = cursor.state().accepts("op");
        return Optional.ofNullable(
                switch (cursor.token().kind()) {
                    case "op" -> "between the braces of a part";
                    case "route" ->
                        inRoute ? "to the part, outside its other routes" : "between the braces of a part or an order";
                    case "uses" -> "to an operation, after its 'takes' and time, or between the braces of a machine";
                    case "skills" -> "between the braces of a person";
                    case "parent" -> "between the braces of an order";
                    case "stock", "arrives" ->
                        inRoute ? "to the part, outside its routes" : "between the braces of a material or a part";
                    case "demand", "size" ->
                        inRoute ? "to the part, outside its routes" : "between the braces of a part";
                    case "per" -> "directly after the time, as in: takes 3 h per lot";
                    case "for" ->
                        cursor.state().accepts("fails")
                                ? "in a line such as: fails every 80 h for 2 h"
                                : "after a resource, as in: uses Setter for setup";
                    case "vary" -> "after an operation's time, between the braces of a machine, or outside all braces";
                    case "left" -> "after the instant at which a step started, as in: started turn 2 h left 16";
                    case "precedence" -> null;
                    default -> homeInGrammar(cursor, cursor.token(), inRoute);
                });
    }

    private static @Nullable String homeInGrammar(Cursor cursor, Token keyword, boolean inRoute) {
        if (Clauses.opensOne(cursor.state(), keyword)) {
            return "to an operation, after its 'takes' and time";
        } else if (opens(cursor, keyword, "LotMember")) {
            return inRoute
                    ? "to the part, outside its routes, or to an order"
                    : "between the braces of an order or a part";
        } else if (opens(cursor, keyword, "MachineTrait")) {
            return "between the braces of a machine"
                    + (opens(cursor, keyword, "ResourceTrait") ? " or a resource" : "");
        } else if (opens(cursor, keyword, "ResourceTrait")) {
            return "between the braces of a resource";
        } else if (opens(cursor, keyword, "CalendarEntry")) {
            return "between the braces of a calendar";
        }
        State blocks = cursor.state().startOf("Block");
        for (Expectation block : blocks.expectations()) {
            State inside =
                    blocks.after(block.kind()).flatMap(next -> next.after("{")).orElseThrow();
            if (keyword.isWord() && inside.accepts(keyword.kind())) {
                return "between the braces of: " + block.kind() + " { }";
            }
        }
        return opens(cursor, keyword, "Declaration") ? "outside all braces" : null;
    }

    private static boolean opens(Cursor cursor, Token token, String... rules) {
        return Stream.of(rules).anyMatch(rule -> cursor.state().startOf(rule).accepts(token.kind()));
    }
}
