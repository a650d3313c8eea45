package org.jobshop.exchange.routing;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.spec.TableSource;

/** Reads the tables that a spec names, with the readers of {@code import}. */
public final class LiveTables implements TableSource {
    /** Sheets are kept between readings, and are not for two threads. */
    private static final Object SHEETS = new Object();

    /** From the round of people, for that of absences. */
    private final Payroll payroll = new Payroll();

    @Override
    public List<Content> read(List<Request> tables, SpecIndex known, Supplier<Map<String, String>> publishedRoutes) {
        Round round = new Round(tables, known);
        synchronized (SHEETS) {
            if (round.open()) {
                declare(round, publishedRoutes);
            }
        }
        return round.contents();
    }

    private void declare(Round round, Supplier<Map<String, String>> publishedRoutes) {
        try {
            PeopleTable.declare(round, payroll);
            MachineTable.declare(round);
            OrderTables.declare(round);
            Stocks.declare(round);
            HolidayTable.declare(round, payroll);
            Bookings.declare(round, publishedRoutes);
        } catch (ImportException faulty) {
            round.fail(faulty);
        }
    }
}
