package org.jobshop.exchange.routing;

import java.util.List;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.spec.TableSource;

/** Reads the tables that a spec names, with the readers of {@code import}. */
public final class LiveTables implements TableSource {
    /** Sheets are kept between readings, and are not for two threads. */
    private static final Object SHEETS = new Object();

    @Override
    public List<Content> read(List<Request> tables, List<Request> earlier, SpecIndex known) {
        Round round = new Round(tables, known);
        synchronized (SHEETS) {
            if (round.open()) {
                declare(round, earlier);
            }
        }
        return round.contents();
    }

    private static void declare(Round round, List<Request> earlier) {
        try {
            PeopleTable.declare(round);
            MachineTable.declare(round);
            OrderTables.declare(round);
            Stocks.declare(round);
            HolidayTable.declare(round, earlier);
            Bookings.declare(round);
        } catch (ImportException faulty) {
            round.fail(faulty);
        }
    }
}
