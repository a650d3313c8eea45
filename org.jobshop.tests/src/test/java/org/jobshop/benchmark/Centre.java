package org.jobshop.benchmark;

import java.util.List;

/** Machines of one trade that can stand in for each other, with the factors that fit their times to their hours. */
final class Centre {
    final Trade trade;
    final String name;
    final List<String> machines;
    /** Which of the plant's departments it is in; each has its own setters, operators and fixture. */
    final int department;

    double runScale = 1;
    double setupScale = 1;

    Centre(Trade trade, String name, List<String> machines, int department) {
        this.trade = trade;
        this.name = name;
        this.machines = machines;
        this.department = department;
    }

    /** Its machine minutes in a period of this many two-shift minutes. */
    double capacity(double period) {
        return machines.size() * trade.calendar.share * period;
    }
}
