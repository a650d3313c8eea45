package org.jobshop.dsl.generator.results;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Unit;
import org.jobshop.engine.model.Words;

/** The loads of machines, resources and people, a row for each. */
public final class LoadTables {
    private LoadTables() {}

    public static Table machines(ScheduleDetails details, List<Load> loads) {
        TimeText times = details.times();
        return new Columns<>(loads)
                .words("Machine", Load::name)
                .figures("Open", load -> details.traits().real() ? times.duration(load.open()) : "")
                .figures("Work", load -> times.duration(load.work()))
                .figures("Setup", load -> times.durationIfAny(load.setup()))
                .figures("Changeover", load -> times.durationIfAny(load.changeover()))
                .figures("Teardown", load -> times.durationIfAny(load.teardown()))
                .figures("Blocked", load -> times.durationIfAny(load.otherwise()))
                .figures("Idle", load -> times.duration(load.idle()))
                .figures("Busy", load -> Figures.percent(load.busy(), load.open()))
                .table();
    }

    /** A column for each period, whose cells read {@code 61.5 of 80}, in hours. */
    public static Table overTime(ScheduleDetails details, List<PeriodLoad> periods) {
        List<Load> owners = periods.get(0).loads();
        Columns<Integer> columns = new Columns<>(
                        IntStream.range(0, owners.size()).boxed().toList())
                .words(
                        details.shop().resources().isEmpty()
                                ? "Machine"
                                : details.shop().people().isEmpty() ? "Machine or resource" : "Name",
                        row -> owners.get(row).name());
        for (PeriodLoad period : periods) {
            columns.figures(
                    (period.days() > 1 ? "Week of " : "") + details.times().day(period.first()),
                    row -> hours(period.loads().get(row)));
        }
        return columns.table();
    }

    private static String hours(Load load) {
        return load.open() == 0 ? "closed" : hours(load.busy()) + " of " + hours(load.open());
    }

    private static String hours(long ticks) {
        return Words.exact(Unit.HOURS.amount(ticks).setScale(1, RoundingMode.HALF_UP));
    }

    public static Table resources(ScheduleDetails details, List<Load> loads) {
        boolean counted = details.auxiliaries().stream().anyMatch(each -> !each.isPerson());
        return held(
                details,
                details.shop().people().isEmpty() ? "Resource" : counted ? "Resource or skill" : "Skill",
                loads);
    }

    public static Table people(ScheduleDetails details, List<Load> loads) {
        return held(details, "Person", loads);
    }

    private static Table held(ScheduleDetails details, String heading, List<Load> loads) {
        TimeText times = details.times();
        return new Columns<>(loads)
                .words(heading, Load::name)
                .figures("Open", load -> times.duration(load.open()))
                .figures("Work", load -> times.duration(load.busy()))
                .figures("Other work", load -> times.durationIfAny(load.otherwise()))
                .figures("Idle", load -> times.duration(load.idle()))
                .figures("Busy", load -> Figures.percent(load.busy(), load.open()))
                .table();
    }
}
