package org.jobshop.exchange.schedule;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.engine.verify.Violation;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.TableFile;

/** A schedule file, held against its spec: in the spec's time zone, or if that names none, in the file's. */
public record CheckedSchedule(Schedule schedule, List<Violation> violations) {
    public static CheckedSchedule of(TableFile file, Spec spec) throws BadFileException {
        Shop shop = spec.shop();
        ScheduleRows rows = ScheduleRows.of(file, shop);
        Clock clock = Clock.of(shop);
        if (!clock.hasDates()) {
            return check(rows, shop, clock);
        }
        if (rows.zone().isPresent()) {
            Shop zoned = inZone(spec, rows.zone().get());
            return check(rows, zoned, Clock.of(zoned));
        }
        if (rows.layout() == ScheduleRows.Layout.JSON) {
            return check(rows, inZone(spec, ZoneOffset.UTC), clock.withoutChanges())
                    .noting(file, clock);
        }
        // Most tables name no zone, so only their times can show that they were made without changes of the clocks.
        CheckedSchedule local = check(rows, shop, clock);
        Shop unchanging = local.violations.isEmpty() ? shop : inZone(spec, ZoneOffset.UTC);
        if (Clock.of(unchanging).equals(clock)) {
            return local;
        }
        CheckedSchedule other = check(rows, unchanging, Clock.of(unchanging));
        return other.violations.size() < local.violations.size() ? other.noting(file, clock) : local;
    }

    private static Shop inZone(Spec spec, ZoneId zone) {
        return Clock.of(spec.shop()).zone().getRules().equals(zone.getRules())
                ? spec.shop()
                : ShopLanguage.instance().inZone(spec, zone).lowered().orElseGet(spec::shop);
    }

    private static CheckedSchedule check(ScheduleRows rows, Shop shop, Clock ofFile) throws BadFileException {
        ScheduleReader.Reading reading = ScheduleReader.read(rows, shop, ofFile);
        List<Violation> violations = new ArrayList<>();
        reading.faults().forEach(fault -> violations.add(new Violation("bad-entry", fault)));
        violations.addAll(Verifier.check(reading.schedule()));
        if (!rows.namesPeople() && violations.removeIf(each -> each.code().equals(Violation.MISSING_PEOPLE))) {
            violations.add(
                    0,
                    new Violation(
                            Violation.MISSING_PEOPLE,
                            "The schedule does not say who works on its steps, and some of them use people with skills. "
                                    + (rows.layout() == ScheduleRows.Layout.JSON
                                            ? "Give those operations their list \"people\", as a report's schedule.json has it."
                                            : "Add a column people, with cells such as " + StaffCells.EXAMPLE + ".")));
        }
        return new CheckedSchedule(reading.schedule(), violations);
    }

    /** Tells of a change of the shop's clocks that the file passes over. */
    private CheckedSchedule noting(TableFile file, Clock clock) {
        long end = schedule.placements().stream().mapToLong(Placement::end).reduce(0, Math::max);
        clock.nextChange(0).stream()
                .filter(change -> change <= end)
                .forEach(change -> file.note("This schedule names no time zone, so it counts as one without changes of"
                        + " the clocks. In " + clock.zone() + " they change on "
                        + clock.dateOf(change).orElseThrow().toLocalDate()
                        + ". Plan again for the times from then on."));
        return this;
    }
}
