package org.jobshop.dsl.ide.typing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;

/** Characters that may name something, going by their line alone. That is quick enough for each move of the mouse. */
public record Linkable(int offset, int length) {
    private static final Pattern CODE = Pattern.compile("\\([0-9. ]+\\)");
    private static final Set<String> BEFORE_NAMES = Set.of(
            "on",
            "of",
            "uses",
            "down",
            "overtime",
            "calendar",
            "family",
            "changeover",
            "route",
            "done",
            "started",
            "pinned",
            "rest",
            "stopped",
            "needs",
            "parent",
            "skills",
            "op",
            "priority",
            ",");

    /** At a column, or ending there. A keyword or a number counts only where a name is likely. */
    public static Optional<Linkable> at(String line, int column) {
        Stream<Linkable> codes = CODE.matcher(line)
                .results()
                .map(code -> new Linkable(code.start(), code.group().length()));
        List<Token> tokens = Tokens.of(line);
        Stream<Linkable> names = IntStream.range(0, tokens.size())
                .filter(index -> mayBeName(tokens, index))
                .mapToObj(index -> new Linkable(
                        tokens.get(index).offset(), tokens.get(index).text().length()));
        return Stream.concat(codes, names)
                .filter(found -> found.offset <= column && column <= found.offset + found.length)
                .findFirst();
    }

    private static boolean mayBeName(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        String before = index == 0 ? "" : tokens.get(index - 1).kind();
        boolean inChain = tokens.stream().anyMatch(other -> other.is("->"));
        boolean doubtful = (token.isKeyword() && !Names.RESERVED.contains(token.text())) || token.is(Token.DIGITS);
        return token.is(Token.WORD) || token.is(Token.TEXT) || (doubtful && (inChain || BEFORE_NAMES.contains(before)));
    }
}
