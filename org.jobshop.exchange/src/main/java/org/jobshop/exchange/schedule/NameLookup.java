package org.jobshop.exchange.schedule;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;

/** Finds the lot, route, machine or person that a cell names. */
final class NameLookup {
    private static final int MOST_SUGGESTIONS = 200;
    private static final int UNKNOWN = -1;
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=[0-9]+$)");

    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Integer> loosely = new HashMap<>();
    private int suggestions;

    /** Where two spellings meet, the earlier one counts. */
    NameLookup(List<String> names, List<UnaryOperator<String>> spellings) {
        this.names = names;
        for (UnaryOperator<String> spelling : spellings) {
            for (int index = 0; index < names.size(); index++) {
                indices.putIfAbsent(spelling.apply(names.get(index)), index);
            }
        }
    }

    /** Without what typing or a spreadsheet changes: letter case, blanks, and the zeros before a number. */
    private static String loose(String name) {
        return LEADING_ZEROS.matcher(Entry.folded(Entry.oneLine(name))).replaceFirst("");
    }

    private int indexOf(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            if (loosely.isEmpty()) {
                indices.forEach((each, at) ->
                        loosely.merge(loose(each), at, (one, other) -> one.equals(other) ? one : UNKNOWN));
            }
            index = indices.getOrDefault(name.replaceAll("^\\h++|(?<!\\h)\\h++$", ""), loosely.get(loose(name)));
        }
        return index == null ? UNKNOWN : index;
    }

    boolean has(Entry entry, String column) {
        return indexOf(Normalizer.normalize(entry.cell(column), Normalizer.Form.NFC)) != UNKNOWN;
    }

    /** The name as the spec writes it, or as the cell does if the spec lacks it. */
    String spelled(Entry entry, String column) {
        int index = indexOf(Normalizer.normalize(entry.cell(column), Normalizer.Form.NFC));
        return index == UNKNOWN ? entry.trimmed(column) : names.get(index);
    }

    int find(Entry entry, String column) throws BadFileException {
        String name = Normalizer.normalize(entry.cell(column), Normalizer.Form.NFC);
        int index = indexOf(name);
        if (index != UNKNOWN) {
            return index;
        }
        if (name.isBlank()) {
            throw entry.fault("the " + column + " is missing. Fill it in" + entry.at(column) + ".");
        }
        String advice = ++suggestions > MOST_SUGGESTIONS
                ? "Check it."
                : Nearest.of(name, names)
                        .filter(nearest -> !nearest.isEmpty())
                        .map(nearest -> "Did you mean " + Names.written(nearest) + "?")
                        .orElse("Leave the cell empty.");
        throw entry.fault("the spec has no " + column + " " + Names.written(Entry.shown(name)) + ". " + advice);
    }
}
