package org.jobshop.exchange.routing;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Machine;
import org.jobshop.exchange.table.Entry;

/** The names of one kind of thing. Those that have one key are one, spelled as it first was. */
final class Spellings {
    private static final Pattern SPACING = Pattern.compile("(?<![0-9])[-_ ]|[-_ ](?![0-9])");

    private final String thing;
    private final UnaryOperator<String> key;
    private final Remarks remarks;
    private final Map<String, String> first = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> told = new HashSet<>();

    Spellings(String thing, UnaryOperator<String> key, Remarks remarks) {
        this.key = key;
        this.thing = thing;
        this.remarks = remarks;
    }

    /** {@code Lathe 1} is {@code LATHE-1}, but {@code M1-1} is not {@code M11}. */
    static String machineKey(String name) {
        return SPACING.matcher(Entry.folded(name)).replaceAll("");
    }

    /** A spreadsheet drops leading zeros. */
    static String numberKey(String name) {
        return Entry.folded(name).replaceFirst("^0+(?=[0-9]+$)", "");
    }

    /** The names that a spec has already. Each of them stays what it is, even beside one with its key. */
    Spellings knowing(Collection<String> names) {
        declared.addAll(names);
        names.forEach(name -> first.putIfAbsent(key.apply(name), name));
        return this;
    }

    /** The declared name that a cell means. */
    static Optional<String> among(Set<String> declared, String name) {
        if (declared.contains(name)) {
            return Optional.of(name);
        }
        // The priority -1 is not the priority 1.
        String key = name.startsWith("-") ? name : machineKey(name);
        return declared.stream()
                .filter(each -> !each.startsWith("-") && machineKey(each).equals(key))
                .findFirst();
    }

    /** The spec's machine that a cell means, or those of its group. */
    static List<Machine> machines(SpecIndex spec, String name) {
        return among(spec.machines().names(), name)
                .flatMap(spec.machines()::named)
                .map(List::of)
                .or(() -> among(spec.counted().names(), name)
                        .flatMap(spec.counted()::named)
                        .map(Members::machines))
                .or(() -> among(spec.groups().names(), name)
                        .flatMap(spec.groups()::named)
                        .map(Members::machines))
                .orElse(List.of());
    }

    String add(String name, Cells row) {
        first.putIfAbsent(key.apply(name), name);
        return find(name, row).orElse(name);
    }

    Optional<String> find(String name, Cells row) {
        Optional<String> known = Optional.ofNullable(declared.contains(name) ? name : first.get(key.apply(name)));
        known.filter(spelling -> !spelling.equals(name) && told.add(name))
                .ifPresent(spelling -> remarks.warn(
                        row.table().found(),
                        "In " + row.entry().place() + ", the " + thing + " " + name + " is taken for " + spelling
                                + "."));
        return known;
    }

    Collection<String> all() {
        return first.values();
    }
}
