package org.jobshop.exchange.routing;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.spec.TableSource;

/** Reads the tables that a spec names, with the readers of {@code import}. */
public final class LiveTables implements TableSource {
    /** Sheets are kept between readings, and are not for two threads. */
    private static final Object SHEETS = new Object();

    /** From the round of people, for that of absences. */
    private final SetMultimap<String, String> namesByNumber = LinkedHashMultimap.create();

    @Override
    public List<Content> read(List<Request> tables, SpecIndex known) {
        Round round = new Round(tables, known);
        synchronized (SHEETS) {
            if (round.open()) {
                declare(round);
            }
        }
        return round.contents();
    }

    private void declare(Round round) {
        try {
            namesByNumber.putAll(PeopleTable.declare(round));
            MachineTable.declare(round);
            OrderTables.declare(round);
            Stocks.declare(round);
            HolidayTable.declare(round, namesByNumber);
            Bookings.declare(round);
        } catch (ImportException faulty) {
            round.fail(faulty);
        }
    }
}
