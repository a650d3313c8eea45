package org.jobshop.exchange.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The kind of table that a reader looks for.
 *
 * @param synonyms for each column the {@link Heading#keyOf keys} of its other headings
 * @param numbers the columns that show which sign is the decimal one
 * @param lacking the columns that a header with these would still need
 */
public record Schema(
        Map<String, List<String>> synonyms,
        Set<String> numbers,
        Function<Set<String>, List<String>> lacking,
        Arrangement arrangement) {
    public Schema(
            Map<String, List<String>> synonyms, Set<String> numbers, Function<Set<String>, List<String>> lacking) {
        this(synonyms, numbers, lacking, Arrangement.PLAIN);
    }

    /** For telling what a table is before it is read: of two headings that may be one column, the first is. */
    public Schema withoutRivals() {
        return new Schema(synonyms, numbers, lacking, new Arrangement() {
            @Override
            public List<String> columns(List<Heading> headings, List<String> meant) {
                List<String> columns = arrangement.columns(headings, meant);
                return IntStream.range(0, columns.size())
                        .mapToObj(at -> columns.indexOf(columns.get(at)) == at ? columns.get(at) : "")
                        .toList();
            }
        });
    }

    /** What a {@code --column} says, as {@code COLUMN=HEADING}; empty if it names none of these columns. */
    public Optional<String> meaningOf(String option) {
        return Header.Mapping.of(option, this).map(found -> found.column() + "=" + found.heading());
    }

    /** The column that has this as its own name, however it is spelled. */
    Optional<String> named(String key) {
        return synonyms.keySet().stream().filter(key::equalsIgnoreCase).findFirst();
    }

    Optional<String> meant(String key) {
        return named(key)
                .or(() -> synonyms.keySet().stream()
                        .filter(column ->
                                synonyms.getOrDefault(column, List.of()).contains(key))
                        .findFirst());
    }
}
