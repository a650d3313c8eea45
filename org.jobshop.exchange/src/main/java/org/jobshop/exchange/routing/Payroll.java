package org.jobshop.exchange.routing;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.Set;
import org.jobshop.exchange.table.Entry;

/** What the tables of people know, and their declarations do not say: the numbers, and who is inactive. */
final class Payroll {
    private final SetMultimap<String, String> namesByNumber = LinkedHashMultimap.create();
    private final Set<String> inactive = new HashSet<>();

    void add(String number, String name) {
        namesByNumber.put(keyOf(number), name);
    }

    void addInactive(String nameOrNumber) {
        inactive.add(keyOf(nameOrNumber));
    }

    Set<String> numbered(String cell) {
        return namesByNumber.get(keyOf(cell));
    }

    boolean isInactive(String cell) {
        return inactive.contains(keyOf(cell));
    }

    /** Some exports write a whole number with decimals. */
    private static String keyOf(String cell) {
        return Spellings.numberKey(Entry.folded(cell).replaceFirst("^([0-9]++)[.,]0$", "$1"));
    }
}
