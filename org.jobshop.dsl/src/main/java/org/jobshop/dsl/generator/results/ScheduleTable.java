package org.jobshop.dsl.generator.results;

import java.util.List;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Words;

/** A schedule's operations, machine by machine, each in the order of its work. */
public final class ScheduleTable {
    private ScheduleTable() {}

    public static Table of(Schedule schedule) {
        return of(new ScheduleDetails(schedule));
    }

    public static Table of(ScheduleDetails details) {
        record Line(Placement at, ScheduleRow row) {}
        TimeText times = details.times();
        Clock clock = times.clock();
        List<Line> lines = details.stepsByMachine().stream()
                .flatMap(List::stream)
                .map(placement -> new Line(placement, ScheduleRow.of(details.shop(), placement)))
                .toList();
        Columns<Line> columns = new Columns<>(lines)
                .words("Machine", line -> line.row().machine())
                .words(details.traits().lotHeading(), line -> line.row().lotAndRoute())
                .words("Step", line -> line.row().codeAndName())
                .words(
                        "Status",
                        line -> details.status(line.at()) == Status.PLANNED
                                ? ""
                                : details.status(line.at()).word())
                .words("With", line -> details.with(line.at()));
        if (clock.hasDates()) {
            columns.words("Start", line -> clock.instant(line.at().start()))
                    .words("End", line -> clock.end(line.at().start(), line.at().end()));
        } else {
            String unit = " (" + details.shop().unit().symbol() + ")";
            columns.figures("Start" + unit, line -> line.row().start().toPlainString())
                    .figures("End" + unit, line -> line.row().end().toPlainString());
        }
        return columns.figures(
                        "Quantity", line -> line.at().share().map(Words::exact).orElse(""))
                .figures("Changeover", line -> times.durationIfAny(details.changeover(line.at())))
                .figures("Setup", line -> times.durationIfAny(details.setup(line.at())))
                .figures("Teardown", line -> times.durationIfAny(details.teardown(line.at())))
                .table();
    }
}
