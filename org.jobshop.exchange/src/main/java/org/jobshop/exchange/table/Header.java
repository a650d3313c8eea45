package org.jobshop.exchange.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row, read as a header: which of its cells heads which of a schema's columns. */
final class Header {
    /** With {@code --column}, it stands for no column. */
    static final String IGNORE = "ignore";

    private static final int LEAST_OF_A_ROW = 3;
    private static final Pattern FIGURE = Pattern.compile("[.,]?[0-9]");

    private final Grid.Row row;
    private final List<Heading> headings;
    private final Map<String, Claim> claims = new LinkedHashMap<>();
    private final Set<String> usedOptions = new HashSet<>();

    /** A heading with a better reason takes a column from one with a worse. */
    private enum Reason {
        TOLD,
        NAME,
        NAME_AND_UNIT,
        SYNONYM,
        REMARKED,
        SPARE
    }

    private record Claim(Reason reason, int position, OptionalInt rival) {}

    Header(Grid.Row row, Schema schema, List<String> options) {
        this.row = row;
        headings = row.cells().stream()
                .limit(Sheet.MOST_COLUMNS)
                .map(cell -> Heading.of(cell.text()))
                .toList();
        List<Optional<String>> told =
                headings.stream().map(heading -> told(heading, schema, options)).toList();
        List<String> columns = schema.arrangement()
                .columns(
                        headings,
                        IntStream.range(0, headings.size())
                                .mapToObj(at -> told.get(at).orElseGet(() -> meant(headings.get(at), schema)))
                                .toList());
        for (int at = 0; at < headings.size(); at++) {
            String column = told.get(at).orElse(columns.get(at));
            if (!column.isEmpty() && !column.equals(IGNORE)) {
                claim(column, told.get(at).isPresent() ? Reason.TOLD : reason(headings.get(at), column), at);
            }
        }
        Set<Integer> claimed = claims.values().stream().map(Claim::position).collect(Collectors.toSet());
        for (int at = 0; !claimed.isEmpty() && at < Math.min(headings.size(), Arrangement.MOST_NUMBERED); at++) {
            if (!claimed.contains(at)
                    && told.get(at).isEmpty()
                    && schema.arrangement().keeps(headings.get(at))) {
                claim(Arrangement.numbered(Arrangement.SPARE, at + 1), Reason.SPARE, at);
            }
        }
    }

    private static String meant(Heading heading, Schema schema) {
        return schema.meant(heading.key())
                .or(() -> schema.meant(heading.stem()))
                .orElse("");
    }

    private static Reason reason(Heading heading, String column) {
        if (!heading.remark().isEmpty()) {
            return Reason.REMARKED;
        }
        if (column.equalsIgnoreCase(heading.key())) {
            return Reason.NAME;
        }
        return column.equalsIgnoreCase(heading.stem()) ? Reason.NAME_AND_UNIT : Reason.SYNONYM;
    }

    private Optional<String> told(Heading heading, Schema schema, List<String> options) {
        for (String option : options) {
            Optional<Mapping> mapping = Mapping.readings(option, schema)
                    .filter(found -> headings.stream().anyMatch(found::names))
                    .findFirst()
                    .filter(found -> found.names(heading));
            if (mapping.isPresent()) {
                usedOptions.add(option);
                return mapping.map(Mapping::column);
            }
        }
        return Optional.empty();
    }

    /** What one {@code --column} says. */
    record Mapping(String column, String heading, String key) {
        /** As COLUMN=HEADING, and the other way round. */
        static Stream<Mapping> readings(String option, Schema schema) {
            int first = option.indexOf('=');
            int last = option.lastIndexOf('=');
            return first < 0
                    ? Stream.empty()
                    : Stream.concat(
                            of(option.substring(0, first), option.substring(first + 1), schema).stream(),
                            of(option.substring(last + 1), option.substring(0, last), schema).stream());
        }

        static Optional<Mapping> of(String option, Schema schema) {
            return readings(option, schema).findFirst();
        }

        boolean names(Heading other) {
            return key.equals(other.key()) || key.equals(other.stem());
        }

        private static Optional<Mapping> of(String column, String heading, Schema schema) {
            String key = Heading.keyOf(column);
            return (key.equals(IGNORE) ? Optional.of(IGNORE) : schema.named(key))
                    .map(found -> new Mapping(found, heading, Heading.keyOf(heading)))
                    .filter(mapping -> !mapping.key.isEmpty());
        }
    }

    private void claim(String column, Reason reason, int position) {
        Claim earlier = claims.get(column);
        if (earlier == null || reason.compareTo(earlier.reason) < 0) {
            claims.put(column, new Claim(reason, position, OptionalInt.empty()));
        } else if (reason == earlier.reason) {
            claims.put(column, new Claim(reason, earlier.position, OptionalInt.of(position)));
        }
    }

    Grid.Row row() {
        return row;
    }

    List<Heading> headings() {
        return headings;
    }

    Set<String> columns() {
        return claims.keySet();
    }

    Set<String> usedOptions() {
        return usedOptions;
    }

    /** Whether a row that stands above it has the look of one below, as after sorting a sheet with its header. */
    boolean wouldHead(Grid.Row other, Set<String> numbers) {
        List<String> filled = claims.keySet().stream()
                .filter(column -> !column.startsWith(Arrangement.SPARE + "#"))
                .filter(column -> !textIn(other, column).isEmpty())
                .toList();
        List<String> figures = filled.stream().filter(numbers::contains).toList();
        return filled.size() >= LEAST_OF_A_ROW
                && !figures.isEmpty()
                && figures.stream()
                        .allMatch(
                                column -> FIGURE.matcher(textIn(other, column)).lookingAt());
    }

    private String textIn(Grid.Row other, String column) {
        int position = positionOf(column);
        return position < other.cells().size()
                ? Entry.trim(other.cells().get(position).text())
                : "";
    }

    int positionOf(String column) {
        return Objects.requireNonNull(claims.get(column)).position;
    }

    boolean wasTold(String column) {
        return claims.containsKey(column) && claims.get(column).reason == Reason.TOLD;
    }

    void requireOneHeadingEach(String place) throws BadFileException {
        for (Map.Entry<String, Claim> each : claims.entrySet()) {
            Claim claim = each.getValue();
            if (claim.rival.isPresent()) {
                Heading one = headings.get(claim.position);
                Heading other = headings.get(claim.rival.getAsInt());
                throw new BadFileException(
                        one.key().equals(other.key())
                                ? "Two columns are named " + one.text() + " in " + place + ". Rename or remove one."
                                : "In " + place + ", both '" + one.text() + "' and '" + other.text() + "' may be the "
                                        + each.getKey() + ". Say which, as in --column \"" + each.getKey() + "="
                                        + one.text() + "\".");
            }
        }
    }
}
