package org.jobshop.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jobshop.dsl.syntax.Reading;
import org.jobshop.dsl.syntax.Statement;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Word;

/** Breaks statements into lines. The writer's own breaks stay, except before a brace or a comma and inside a value. */
final class Layout {
    private static final Set<String> ON_OWN_LINE = Set.of("Operation", "StepChain", "LotChain");
    private static final Set<String> JOINERS = Set.of(".", ":");
    private static final String BETWEEN_STATEMENTS = "  ";
    private static final int CONTINUED = 2;

    private enum Break {
        NEVER,
        AS_WRITTEN,
        ALWAYS
    }

    /** Where a word goes: on a new line at this depth and in this table, or else after the space. */
    private record Place(Break kind, int depth, String table, String space) {}

    private final Reading reading;
    private final List<Line> lines = new ArrayList<>();
    private int nextComment;
    private int endLine = 1;
    private boolean lineHasWord;
    private boolean afterComment;
    private boolean blankAllowed;

    private Layout(Reading reading) {
        this.reading = reading;
    }

    static List<Line> lines(Reading reading) {
        Layout layout = new Layout(reading);
        reading.statements().forEach(statement -> layout.add(statement, 0, Break.ALWAYS, " "));
        layout.addComments(reading.text().length(), 0);
        return layout.lines;
    }

    /** A comment loses the blanks at its end. */
    static String textOf(Token token) {
        return token.is(Token.COMMENT) ? token.text().stripTrailing() : token.text();
    }

    private void add(Statement statement, int depth, Break before, String space) {
        List<Word> head = statement.head();
        boolean open = statement.hasBraces() && isOpen(statement, head.size());
        put(head.get(0), new Place(before, depth, open ? "{" : statement.rule(), space), 0);
        Line first = line();
        boolean inTable = !open && first.table().equals(statement.rule()) && depth == first.depth();
        for (int position = 1; position <= head.size() - (statement.hasBraces() ? 0 : 1); position++) {
            Word word = statement.words().get(position);
            Place place = within(head.get(position - 1), word, depth + CONTINUED);
            int column = inTable ? Tables.column(statement.rule(), position, word) : 0;
            put(word, place, column);
        }
        if (statement.hasBraces()) {
            addBody(statement, head.size() + 1, depth, open);
        }
    }

    /** Whether its braces take lines of their own. */
    private boolean isOpen(Statement statement, int brace) {
        return statement.words().get(brace).token().line() != statement.last().line()
                || statement.members().stream().anyMatch(Statement::hasBraces)
                || statement.members().stream()
                                .filter(member -> member.is("Operation"))
                                .count()
                        > 1;
    }

    private void addBody(Statement statement, int from, int depth, boolean open) {
        List<Word> words = statement.words();
        Break edge = open ? Break.ALWAYS : Break.NEVER;
        blankAllowed = false;
        Statement previous = null;
        for (Statement member : statement.members()) {
            boolean alone = previous == null
                    || previous.hasBraces()
                    || member.hasBraces()
                    || ON_OWN_LINE.contains(member.rule());
            add(member, depth + 1, alone ? edge : Break.AS_WRITTEN, previous == null ? " " : BETWEEN_STATEMENTS);
            previous = member;
        }
        for (int name = from; statement.members().isEmpty() && name < words.size() - 1; name++) {
            Place first = new Place(edge, depth + 1, Line.ASIDE, " ");
            put(words.get(name), name == from ? first : within(words.get(name - 1), words.get(name), depth + 1), 0);
        }
        addComments(statement.last().offset(), depth + 1);
        blankAllowed = false;
        put(words.get(words.size() - 1), new Place(edge, depth, "}", " "), 0);
    }

    private static Place within(Word previous, Word word, int depth) {
        Token token = word.token();
        boolean joined = JOINERS.contains(token.kind())
                || JOINERS.contains(previous.token().kind())
                || token.is(",")
                || token.is(")")
                || previous.token().is("(")
                || previous.token().is("-")
                || (token.is("-") && word.role().rule().equals("Date"));
        return new Place(
                joined || token.is("{") ? Break.NEVER : Break.AS_WRITTEN, depth, Line.ASIDE, joined ? "" : " ");
    }

    private void put(Word word, Place place, int column) {
        Token token = word.token();
        addComments(token.offset(), place.depth());
        int breaks = breaksBefore(token);
        boolean kept = breaks > 0 && (place.kind() != Break.NEVER || afterComment);
        if (lines.isEmpty() || kept || (place.kind() == Break.ALWAYS && lineHasWord)) {
            startLine(place.depth(), place.table(), breaks);
        }
        line().add(line().table().equals(Line.ASIDE) ? 0 : column, afterComment ? " " : place.space(), token.text());
        passed(token);
        lineHasWord = true;
    }

    private void addComments(int before, int depth) {
        List<Token> comments = reading.comments();
        for (; nextComment < comments.size() && comments.get(nextComment).offset() < before; nextComment++) {
            Token comment = comments.get(nextComment);
            int breaks = breaksBefore(comment);
            boolean trailing = !lines.isEmpty() && breaks == 0;
            if (!trailing) {
                startLine(depth, Line.ASIDE, breaks);
            }
            line().add(0, " ", textOf(comment));
            boolean wasAllowed = blankAllowed;
            passed(comment);
            blankAllowed = wasAllowed || !trailing;
        }
    }

    private void startLine(int depth, String table, int breaks) {
        lines.add(new Line(depth, table, breaks > 1 && blankAllowed));
        lineHasWord = false;
    }

    private void passed(Token token) {
        endLine = token.line()
                + (token.is(Token.COMMENT) ? (int) token.text().lines().count() - 1 : 0);
        afterComment = token.is(Token.COMMENT);
        blankAllowed = true;
    }

    private int breaksBefore(Token token) {
        return token.line() - endLine;
    }

    private Line line() {
        return lines.get(lines.size() - 1);
    }
}
