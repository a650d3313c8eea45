package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.ListColumns.COUNT;
import static org.jobshop.exchange.routing.ListColumns.GROUP;
import static org.jobshop.exchange.routing.ListColumns.NAME;
import static org.jobshop.exchange.routing.ListColumns.PERSON;
import static org.jobshop.exchange.routing.LiveColumns.CALENDAR;
import static org.jobshop.exchange.routing.LiveColumns.SKILLS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;

/** A row for each person, for several who are alike, or for each skill of a person. */
final class PeopleTable {
    private final Round round;
    private final Spellings names;
    private final Spellings skills;
    private final Map<String, Listed> people = new LinkedHashMap<>();

    private record Listed(Phrase name, Optional<String> calendar, Map<String, Phrase> skills) {}

    private PeopleTable(Round round) {
        this.round = round;
        names = new Spellings(PERSON, Entry::folded, round.remarks())
                .knowing(round.known().people().names());
        skills = new Spellings("skill", Spellings::machineKey, round.remarks())
                .knowing(round.known().skills().names());
    }

    static void declare(Round round) throws ImportException {
        PeopleTable all = new PeopleTable(round);
        for (Table table : round.plainTables("people")) {
            List<String> marked = markedSkills(table.found());
            Omissions.refuseClosing(table);
            round.remarks().forEachRow(List.of(table), row -> all.add(row, marked));
        }
        all.write();
    }

    /** Without a column of skills, each column that holds only crosses is a skill, as in a training matrix. */
    static List<String> markedSkills(Found table) {
        return Found.numbered(table.sheet(), Arrangement.SPARE).stream()
                .filter(column -> !table.sheet().has(SKILLS)
                        && !Omissions.maySayStatus(table.sheet().heading(column)))
                .filter(column -> table.sheet().entries().stream().allMatch(row -> Cells.isMark(row.trimmed(column))))
                .toList();
    }

    static List<Phrase> skillsIn(Cells row, List<String> marked) throws BadFileException {
        List<Phrase> found = new ArrayList<>();
        for (String column : List.of(SKILLS, GROUP)) {
            if (row.has(column)) {
                for (String skill :
                        row.entry().trimmed(column).split(column.equals(SKILLS) ? "[,;+|\\v]" : "\\v", -1)) {
                    row.entry().requireNoError(column);
                    if (!skill.isBlank()) {
                        found.add(new Phrase(row.printable(skill, column), row, column));
                    }
                }
            }
        }
        for (String column : marked) {
            if (Omissions.isYes(row.entry().trimmed(column))) {
                found.add(new Phrase(
                        row.printable(row.entry().sheet().heading(column).text(), column), row, column));
            }
        }
        return found;
    }

    /** A name is better on a work list than a number. */
    static String nameColumn(Table table) {
        return table.reads(NAME) && !table.sheet().wasTold(PERSON) ? NAME : PERSON;
    }

    private void add(Cells row, List<String> marked) throws BadFileException {
        String column = nameColumn(row.table());
        if (row.entry().isSumIn(column) || !Progress.holds(row)) {
            return;
        }
        String name = names.add(row.name(column), row);
        Optional<String> calendar = MachineTable.calendarIn(row, round);
        int count = row.count(COUNT, "people", ListColumns.MOST_ALIKE);
        for (int each = 1; each <= count; each++) {
            Phrase own = new Phrase(count == 1 ? name : name + " " + each, row, column);
            Listed first = people.computeIfAbsent(own.text(), any -> new Listed(own, calendar, new LinkedHashMap<>()));
            requireSamePerson(first, row, calendar);
            skillsIn(row, marked).forEach(skill -> first.skills().putIfAbsent(skills.add(skill.text(), row), skill));
        }
    }

    private static void requireSamePerson(Listed first, Cells row, Optional<String> calendar) throws BadFileException {
        Cells above = first.name().row();
        boolean otherHours = calendar.isPresent() && !calendar.equals(first.calendar());
        if (otherHours
                || (row.has(PERSON) && above.has(PERSON) && !row.name(PERSON).equalsIgnoreCase(above.name(PERSON)))) {
            throw row.entry()
                    .fault(row.entry().given(otherHours ? CALENDAR : PERSON) + " differs from that of "
                            + first.name().text() + " in " + above.placeFrom(row)
                            + ". Make them agree, or give each person a name of their own.");
        }
    }

    private void write() {
        Newcomers newcomers = new Newcomers(round);
        people.forEach((name, person) -> {
            List<Phrase> traits = person.skills().entrySet().stream()
                    .map(skill -> new Phrase(
                            "skills " + Names.written(skill.getKey()),
                            skill.getValue().row(),
                            skill.getValue().column()))
                    .toList();
            if (round.known().people().named(name).isPresent()) {
                newcomers.amend(PERSON, person.name(), person.calendar(), traits);
            } else {
                newcomers.person(person.name(), person.calendar(), traits);
            }
        });
        newcomers.requireHours();
    }
}
