package org.jobshop.dsl.importing;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.syntax.Names;

/** Finds the lot, route or machine that a cell names. */
final class NameLookup {
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    /** A name counts as the file's format writes it, and else as it is. */
    NameLookup(List<String> names, UnaryOperator<String> asWritten) {
        this.names = names;
        for (UnaryOperator<String> spelling : List.<UnaryOperator<String>>of(asWritten, name -> name)) {
            for (int index = 0; index < names.size(); index++) {
                indices.putIfAbsent(spelling.apply(names.get(index)), index);
            }
        }
    }

    int find(Entry entry, String column) throws BadFileException {
        String name = Normalizer.normalize(entry.cell(column), Normalizer.Form.NFC);
        Integer index = indices.getOrDefault(name, indices.get(name.replaceAll("^\\h+|\\h+$", "")));
        if (index != null) {
            return index;
        }
        if (name.isBlank()) {
            throw entry.fault("the " + column + " is missing. Fill it in.");
        }
        String advice = Nearest.of(name, names)
                .filter(nearest -> !nearest.isEmpty())
                .map(nearest -> "Did you mean " + Names.written(nearest) + "?")
                .orElse("Leave the cell empty.");
        throw entry.fault("the spec has no " + column + " " + Names.written(name) + ". " + advice);
    }
}
