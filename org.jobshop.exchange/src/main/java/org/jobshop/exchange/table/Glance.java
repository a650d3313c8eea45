package org.jobshop.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The top of a table, for someone who is to say what its columns are. It needs no header that a reader would accept.
 *
 * @param sheet empty text for a text table
 * @param roles the column that each heading is read as; empty text for none
 * @param rows as long as the headings
 */
public record Glance(String sheet, List<String> headings, List<String> roles, List<List<String>> rows) {
    /** The role of a column that is left out. */
    public static final String IGNORE = Header.IGNORE;

    private static final int ROWS = 6;
    private static final int MOST_COLUMNS = 100;

    /** Gives the same rows from their start each time. */
    interface Source {
        Grid open() throws BadFileException;
    }

    /** As the kind of table that it is most like. Empty if it has no rows. */
    static Optional<Glance> of(Source source, List<Schema> kinds, List<String> options) throws BadFileException {
        Optional<Glance> best = Optional.empty();
        long most = -1;
        for (Schema kind : kinds) {
            Grid grid = source.open();
            HeaderSearch search = new HeaderSearch(grid, kind, options);
            Optional<Header> whole = search.find();
            Header header = whole.or(search::best).orElse(null);
            if (header != null) {
                Glance glance = of(header, whole.isPresent() ? grid : below(header, source.open()));
                long likeness = 2 * glance.known() + (whole.isPresent() ? 1 : 0);
                best = likeness > most ? Optional.of(glance) : best;
                most = Math.max(most, likeness);
            }
        }
        return best;
    }

    private static Grid below(Header header, Grid grid) throws BadFileException {
        Optional<Grid.Row> row = grid.candidate();
        while (row.filter(each -> each.number() <= header.row().number() && !each.equals(header.row()))
                .isPresent()) {
            row = grid.candidate();
        }
        return grid;
    }

    private static Glance of(Header header, Grid grid) throws BadFileException {
        List<String> headings = header.headings().stream()
                .limit(MOST_COLUMNS)
                .map(Heading::text)
                .toList();
        String[] roles = new String[header.headings().size()];
        Arrays.fill(roles, "");
        header.columns().stream()
                .filter(column -> !Entry.roleOf(column).equals(Arrangement.SPARE))
                .forEach(column -> roles[header.positionOf(column)] = Entry.roleOf(column));
        List<List<String>> rows = new ArrayList<>();
        while (rows.size() < ROWS) {
            Grid.Row row = grid.next().orElse(null);
            if (row == null) {
                break;
            } else if (!row.isBlank()) {
                rows.add(IntStream.range(0, headings.size())
                        .mapToObj(at -> Entry.shown(row.cell(at).text()))
                        .toList());
            }
        }
        return new Glance(grid.name(), headings, List.of(roles).subList(0, headings.size()), rows);
    }

    /** How many of its columns have a role. */
    public long known() {
        return roles.stream().filter(role -> !role.isEmpty()).count();
    }
}
