package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.MACHINE;
import static org.jobshop.exchange.routing.ListColumns.PERSON;
import static org.jobshop.exchange.routing.LiveColumns.FROM;
import static org.jobshop.exchange.routing.LiveColumns.TO;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Calendar;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Heading;
import org.jobshop.exchange.table.TableFile;

/** A row closes a machine or a calendar for a time, or is an absence. One that names nothing closes every calendar. */
final class HolidayTable {
    // Any other status counts, since here "closed" or "requested" is no reason to plan work.
    private static final Set<String> CALLED_OFF =
            Set.of("cancelled", "canceled", "rejected", "declined", "denied", "withdrawn");

    private final Round round;
    private final SpecIndex known;
    private final Moments moments;
    private final Payroll payroll;

    private HolidayTable(Round round, Table table, Payroll payroll) {
        this.payroll = payroll;
        this.round = round;
        known = round.known();
        moments = new Moments(table, List.of(FROM, TO), round.remarks());
    }

    static void declare(Round round, Payroll payroll) throws ImportException {
        for (Table table : round.plainTables("holidays")) {
            HolidayTable holidays = new HolidayTable(round, table, payroll);
            holidays.refuseUnreadNames(table);
            round.remarks().forEachRow(List.of(table), holidays::add);
        }
    }

    /** Without its column of names, one absence would close the whole shop. */
    private void refuseUnreadNames(Table table) throws ImportException {
        if (!table.reads(PERSON) && !table.reads(MACHINE)) {
            Omissions.refuseMeaning(
                    table, Omissions.ANY_WORDS, cell -> usedIn(cell).isPresent(), "who is absent", PERSON);
            Omissions.refuseMeaning(
                    table,
                    "no|nr|number|id|code|badge|\\w*nummer",
                    cell -> !payroll.numbered(cell).isEmpty(),
                    "who is absent",
                    PERSON);
            Omissions.refuseMeaning(
                    table,
                    Omissions.ANY_WORDS,
                    cell -> !Spellings.machines(known, cell).isEmpty(),
                    "the machine that is down",
                    MACHINE);
        }
    }

    private void add(Cells row) throws BadFileException {
        if (row.has(Columns.STATUS) && CALLED_OFF.contains(Heading.keyOf(row.name(Columns.STATUS)))) {
            return;
        }

        Moment from =
                moments.read(row, FROM).orElseThrow(() -> row.entry().unreadable(FROM, "a date", "the first day"));
        Moment to = moments.read(row, TO).orElse(from);
        // A database writes a day as its midnight.
        boolean days = isDay(from) && isDay(to) && (!row.has(MACHINE) || from.equals(to));
        if (!row.has(TO) && !days) {
            throw row.entry()
                    .unreadable(
                            TO,
                            "a date",
                            "the end, or only a day under "
                                    + row.entry().sheet().heading(FROM).text());
        }
        RowWriter spec = round.at(row, FROM);
        List<Phrase> period = List.of(
                new Phrase(spec.moment(days ? asDay(from) : from), row, FROM),
                new Phrase(".. " + spec.moment(days ? asDay(to) : to), row, TO));
        if (row.has(MACHINE) || row.has(PERSON)) {
            down(row.has(MACHINE) ? machinesIn(row) : List.of(), period, spec);
            down(namesAbsentee(row) ? List.of(personIn(row)) : List.of(), period, spec);
            return;
        }
        for (Calendar calendar : calendarsIn(row)) {
            if (days) {
                spec.from(row, FROM).open("amend calendar " + Names.written(calendar.getName()));
                spec.line("closed");
                spec.statement(period);
                spec.close();
            } else {
                down(keeping(calendar), period, spec);
            }
        }
    }

    private static boolean isDay(Moment moment) {
        return moment instanceof Moment.OnDate on && on.date().toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    private static Moment asDay(Moment moment) {
        return new Moment.OnDate(((Moment.OnDate) moment).date(), true);
    }

    private static void down(List<? extends Named> subjects, List<Phrase> period, RowWriter spec) {
        for (Named subject : subjects) {
            spec.line("down " + Names.written(subject.getName()));
            spec.statement(period);
        }
    }

    private List<Calendar> calendarsIn(Cells row) throws BadFileException {
        Optional<String> named = MachineTable.calendarIn(row, round).or(() -> Newcomers.calendarOf(row));
        if (known.calendars().members().isEmpty()) {
            throw row.entry()
                    .fault(
                            "the row names no machine, and the spec has no calendar to close. Declare one, or add a column machine.");
        }
        return named.map(name -> known.calendars().named(name).stream().toList())
                .orElse(known.calendars().members());
    }

    private List<Named> keeping(Calendar calendar) {
        return Stream.of(known.machines(), known.resources(), known.people())
                .<Named>flatMap(roster -> roster.members().stream())
                .filter(subject -> Members.first(Members.traits(subject), CalendarChoice.class)
                        .filter(choice -> choice.getCalendar().equals(calendar))
                        .isPresent())
                .toList();
    }

    /** Not an inactive one, unless an active one has that name or number too. */
    private boolean namesAbsentee(Cells row) throws BadFileException {
        if (!row.has(PERSON)) {
            return false;
        }
        String name = row.name(PERSON);
        return !payroll.isInactive(name)
                || usedIn(name).isPresent()
                || !payroll.numbered(name).isEmpty();
    }

    private Named personIn(Cells row) throws BadFileException {
        String name = row.name(PERSON);
        Set<String> meant = payroll.numbered(name);
        if (meant.size() > 1 && usedIn(name).isEmpty()) {
            throw row.entry()
                    .fault(row.entry().given(PERSON) + " is the number of " + TableFile.listed(meant)
                            + ". Write the name, or give each a number of their own.");
        }
        return usedIn(name)
                .or(() -> meant.stream().findFirst().flatMap(this::usedIn))
                .orElseThrow(() -> row.entry()
                        .fault(row.entry().given(PERSON) + " is not declared. "
                                + Nearest.slipOf(name, known.people().names())
                                        .map(near -> "Did you mean " + near + "?")
                                        .orElse("Add the person, or delete the row.")));
    }

    /** A resource or a person. */
    private Optional<Named> usedIn(String name) {
        return Stream.of(known.resources(), known.people())
                .<Named>flatMap(roster -> Spellings.among(roster.names(), name).flatMap(roster::named).stream())
                .findFirst();
    }

    private List<? extends Named> machinesIn(Cells row) throws BadFileException {
        String name = row.name(MACHINE);
        List<? extends Named> found =
                usedIn(name).<List<? extends Named>>map(List::of).orElseGet(() -> Spellings.machines(known, name));
        if (found.isEmpty()) {
            Optional<String> meant = Nearest.slipOf(name, known.machines().names());
            // Today's routings need not name every machine of the plant.
            if (meant.isPresent() || known.machines().members().stream().noneMatch(Expansion::isFromTable)) {
                throw row.entry()
                        .fault(row.entry().given(MACHINE) + " is not declared. "
                                + meant.map(near -> "Did you mean " + near + "?")
                                        .orElse("Declare it, or delete the row."));
            }
            round.at(row, MACHINE)
                    .report(
                            ProblemKind.GONE,
                            "Nothing else names the machine " + Names.written(name) + ", so this row is left out.");
        }
        return found;
    }
}
