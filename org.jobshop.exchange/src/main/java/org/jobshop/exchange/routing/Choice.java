package org.jobshop.exchange.routing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.WrittenTime;

/** A machine that can do a step, with its times and the cells that they come from.  */
record Choice(
        String machine,
        Times.Run run,
        Optional<WrittenTime> setup,
        Optional<WrittenTime> teardown,
        Optional<WrittenTime> waiting,
        List<Phrase> people,
        Map<String, Phrase> rules,
        boolean outside,
        Layout.StepCells cells) {
    Cells row() {
        return cells.row();
    }

    BigDecimal runTicks() {
        return run.time().exactTicks();
    }

    BigDecimal setupTicks() {
        return ticks(setup);
    }

    BigDecimal teardownTicks() {
        return ticks(teardown);
    }

    BigDecimal waitTicks() {
        return ticks(waiting);
    }

    private static BigDecimal ticks(Optional<WrittenTime> time) {
        return time.map(WrittenTime::exactTicks).orElse(BigDecimal.ZERO).stripTrailingZeros();
    }

    boolean takesTime() {
        return runTicks().signum() > 0 || setupTicks().signum() > 0;
    }

    /** The same for the same times, in whatever unit. */
    String times() {
        return runTicks().stripTrailingZeros() + " " + run.perLot() + " " + run.inDays() + " " + setupTicks() + " "
                + teardownTicks() + " " + waitTicks() + " " + uses() + " "
                + rules.values().stream().map(Phrase::text).toList();
    }

    List<String> uses() {
        return people.stream().map(Phrase::text).toList();
    }

    String machineColumn() {
        return cells.machine().isEmpty() ? cells.machineColumn() : cells.timeColumn();
    }

    String timeCell() {
        return cells.timeRow().entry().at(cells.timeColumn());
    }
}
