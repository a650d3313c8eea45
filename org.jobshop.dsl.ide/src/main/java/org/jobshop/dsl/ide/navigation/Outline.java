package org.jobshop.dsl.ide.navigation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Reading;
import org.jobshop.dsl.syntax.Statement;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Word;

/** A file's declarations as a tree, with the routes and steps of each part. */
public final class Outline {
    public enum Kind {
        MACHINE,
        GROUP,
        RESOURCE,
        CALENDAR,
        FAMILY,
        PART,
        ROUTE,
        STEP,
        ORDER,
        PRECEDENCE,
        INCLUDE,
        SETTING
    }

    /** It covers the text from its offset to its end, and a click on it selects its name or else its keyword. */
    public record Item(Kind kind, String label, String detail, int offset, int end, Token focus, List<Item> children) {}

    private static final Map<String, Kind> KINDS = Map.ofEntries(
            Map.entry("Machine", Kind.MACHINE),
            Map.entry("MachineGroup", Kind.GROUP),
            Map.entry("SharedResource", Kind.RESOURCE),
            Map.entry("Supplier", Kind.MACHINE),
            Map.entry("Person", Kind.RESOURCE),
            Map.entry("Material", Kind.PART),
            Map.entry("Calendar", Kind.CALENDAR),
            Map.entry("Part", Kind.PART),
            Map.entry("Route", Kind.ROUTE),
            Map.entry("Operation", Kind.STEP),
            Map.entry("Order", Kind.ORDER),
            Map.entry("StepPrecedence", Kind.PRECEDENCE),
            Map.entry("LotPrecedence", Kind.PRECEDENCE),
            Map.entry("Table", Kind.INCLUDE),
            Map.entry("Include", Kind.INCLUDE));

    private Outline() {}

    public static List<Item> of(Reading reading) {
        return reading.statements().stream()
                .flatMap(statement ->
                        statement.is("Families") ? families(statement) : Stream.of(item(statement, reading.text())))
                .toList();
    }

    private static Stream<Item> families(Statement list) {
        return list.words().stream()
                .filter(word -> word.role().declares())
                .map(Word::token)
                .map(name -> new Item(
                        Kind.FAMILY, Names.read(name.text()), "family", name.offset(), name.end(), name, List.of()));
    }

    private static Item item(Statement statement, String text) {
        Kind kind = KINDS.getOrDefault(statement.rule(), Kind.SETTING);
        List<Word> head = statement.head();
        Token keyword = head.get(0).token();
        Optional<Token> name = statement.name();
        String label = name.map(token -> Names.read(token.text())).orElseGet(() -> Word.joined(head));
        String detail = name.isPresent() ? keyword.text() : "";
        if (kind == Kind.ORDER) {
            detail = Word.joined(head.subList(2, head.size()));
        } else if (kind == Kind.STEP) {
            List<Word> routing = head.stream()
                    .skip(1)
                    .filter(word -> !word.role().declares())
                    .takeWhile(word -> !word.role().isOfClause() && !word.isKeyword("or"))
                    .toList();
            label = name.isPresent() ? label : Word.joined(routing);
            detail = name.isPresent() ? Word.joined(routing) : "";
        }
        List<Item> children = statement.members().stream()
                .filter(member -> KINDS.containsKey(member.rule()))
                .map(member -> item(member, text))
                .toList();
        return new Item(
                kind,
                label.isBlank() ? "\"\"" : label,
                detail,
                statement.offset(),
                Math.min(statement.end(), text.length()),
                name.orElse(keyword),
                children);
    }
}
