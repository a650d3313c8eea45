package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.LiveColumns.FAMILY;

import java.util.HashSet;
import java.util.Set;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;

/** The families that cells name. They need no declaration in the spec. */
final class FamilyNames {
    private final Round round;
    private final Spellings names;
    private final Set<String> declared;

    FamilyNames(Round round) {
        this.round = round;
        declared = new HashSet<>(round.known().families().names());
        names = new Spellings(FAMILY, Entry::folded, round.remarks()).knowing(declared);
    }

    /** It declares a new one, so no block may be open. */
    String in(Cells row) throws BadFileException {
        String family = names.add(row.name(FAMILY), row);
        if (declared.add(family)) {
            round.at(row, FAMILY).line("family " + Names.written(family));
        }
        return family;
    }
}
