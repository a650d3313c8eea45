package org.jobshop.dsl.routings;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jobshop.dsl.tables.Entry;

/** The names of one kind of thing. Those that differ only in letter case are one, spelled as it first was. */
final class Spellings {
    private final String thing;
    private final Remarks remarks;
    private final Map<String, String> first = new LinkedHashMap<>();
    private final Set<String> told = new HashSet<>();

    Spellings(String thing, Remarks remarks) {
        this.thing = thing;
        this.remarks = remarks;
    }

    String add(String name, Cells row) {
        first.putIfAbsent(Entry.folded(name), name);
        return find(name, row).orElse(name);
    }

    Optional<String> find(String name, Cells row) {
        Optional<String> known = Optional.ofNullable(first.get(Entry.folded(name)));
        known.filter(spelling -> !spelling.equals(name) && told.add(name))
                .ifPresent(spelling -> remarks.warn(
                        row.table().file(),
                        "In " + row.entry().place() + ", the " + thing + " " + name + " is taken for " + spelling
                                + "."));
        return known;
    }

    Collection<String> all() {
        return first.values();
    }
}
