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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Heading;

/** A row for each person, for several who are alike, or for each skill of a person. */
final class PeopleTable {
    private static final Pattern MORE_SKILLS = Pattern.compile(
            "(primary|secondary|main|second|third|other|additional|extra)?(skill|qualification|role|trade)s?[0-9]*");

    private static final Pattern LEVEL = Pattern.compile("[0-5]([.,]0++)?");

    private final Round round;
    private final Spellings names;
    private final Spellings skills;
    private final Map<String, Listed> people = new LinkedHashMap<>();
    private final Payroll payroll;

    private record Listed(Phrase name, Optional<String> calendar, Map<String, Phrase> skills) {}

    private PeopleTable(Round round, Payroll payroll) {
        this.payroll = payroll;
        this.round = round;
        names = new Spellings(PERSON, Entry::folded, round.remarks())
                .knowing(round.known().people().names());
        skills = new Spellings("skill", Spellings::machineKey, round.remarks())
                .knowing(round.known().skills().names());
    }

    static void declare(Round round, Payroll payroll) throws ImportException {
        PeopleTable all = new PeopleTable(round, payroll);
        List<Table> tables = round.plainTables("people");
        for (Table table : tables) {
            List<String> more = skillColumns(table.found());
            Omissions.refuseClosing(table);
            Omissions.refuseSaying(
                    table,
                    "leaving|left|termination|terminated|exit|austritt",
                    Omissions::isYes,
                    "may say that the person has left. Export only those who work here.");
            Omissions.refuseSaying(
                    table,
                    "level|proficiency",
                    cell -> table.reads(SKILLS) && LEVEL.matcher(cell).matches() && !Cells.isFigure(cell),
                    "may say that the person lacks the skill. Export only the skills that people have.");
            if (more.stream()
                    .anyMatch(column -> table.any(
                            column,
                            cell -> Cells.isFigure(cell)
                                    && !Cells.isMark(cell)
                                    && LEVEL.matcher(cell).matches()))) {
                round.remarks()
                        .note(
                                table.found(),
                                "Every level from 1 up counts as having the skill. Put 0 where somebody cannot work alone.");
            }
            round.remarks().forEachRow(List.of(table), row -> all.add(row, more));
        }
        round.remarks().forEachRow(tables, all::refuseJoined);
        all.write();
    }

    /** Those that list more skills. Without a column of skills, so is each that holds only crosses and levels, as in a training matrix. */
    static List<String> skillColumns(Found table) {
        return Found.numbered(table.sheet(), Arrangement.SPARE).stream()
                .filter(column -> listsSkills(table.sheet().heading(column)) || isMarked(table, column))
                .toList();
    }

    private static boolean listsSkills(Heading heading) {
        return MORE_SKILLS.matcher(heading.key()).matches();
    }

    /** A few words among the marks are slips, which are refused. A larger number shows that the column counts something else. */
    private static boolean isMarked(Found table, String column) {
        List<String> cells = table.sheet().entries().stream()
                .filter(row -> !isTotal(row))
                .map(row -> row.trimmed(column))
                .filter(cell -> !Cells.isNothing(cell))
                .toList();
        List<String> others =
                cells.stream().filter(cell -> !isMarkOrLevel(cell)).toList();
        return !table.sheet().has(SKILLS)
                && !Omissions.maySayStatus(table.sheet().heading(column))
                && (others.isEmpty() || 2 * others.size() < cells.size())
                && others.stream().noneMatch(cell -> cell.matches("[0-9.,]++"));
    }

    private static boolean isMarkOrLevel(String cell) {
        return Cells.isMark(cell) || LEVEL.matcher(cell).matches();
    }

    private static boolean isTotal(Entry row) {
        return row.isSumIn(NAME) || row.isSumIn(PERSON);
    }

    static List<Phrase> skillsIn(Cells row, List<String> more) throws BadFileException {
        List<Phrase> found = new ArrayList<>(listedIn(row, SKILLS));
        found.addAll(listedIn(row, GROUP));
        for (String column : more) {
            Heading heading = row.entry().sheet().heading(column);
            if (listsSkills(heading)) {
                found.addAll(listedIn(row, column));
            } else if (!isMarkOrLevel(row.entry().trimmed(column))) {
                throw row.entry()
                        .fault("'" + Entry.shown(row.entry().trimmed(column)) + "' under " + heading.text()
                                + row.entry().at(column)
                                + " is neither a cross nor a level from 0 to 5. Write one of these. If the column is no skill, give "
                                + row.flag("ignore", column) + ".")
                        .settledByFlag();
            } else if (Omissions.isYes(row.entry().trimmed(column))) {
                found.add(new Phrase(row.printable(heading.text(), column), row, column));
            }
        }
        return found;
    }

    private static List<Phrase> listedIn(Cells row, String column) throws BadFileException {
        List<Phrase> found = new ArrayList<>();
        if (row.has(column)
                || (column.startsWith(Arrangement.SPARE)
                        && !Cells.isNothing(row.entry().trimmed(column)))) {
            row.entry().requireNoError(column);
            for (String skill : row.entry().trimmed(column).split(column.equals(GROUP) ? "\\v" : "[,;+|\\v]", -1)) {
                if (!skill.isBlank()) {
                    found.add(new Phrase(row.printable(skill, column), row, column));
                }
            }
        }
        return found;
    }

    /** A name is better on a work list than a number. */
    static String nameColumn(Table table) {
        return table.reads(NAME) && !table.sheet().wasTold(PERSON) ? NAME : PERSON;
    }

    static boolean counts(Cells row) throws BadFileException {
        return !isTotal(row.entry()) && Progress.holds(row);
    }

    private void add(Cells row, List<String> more) throws BadFileException {
        String column = nameColumn(row.table());
        if (!counts(row)) {
            Stream.of(PERSON, column)
                    .filter(row::has)
                    .forEach(each -> payroll.addInactive(row.entry().trimmed(each)));
            return;
        }
        String name = names.add(row.name(column), row);
        if (row.has(PERSON)) {
            payroll.add(row.name(PERSON), name);
        }
        Optional<String> calendar = MachineTable.calendarIn(row, round);
        int count = row.count(COUNT, "people", ListColumns.MOST_ALIKE);
        for (int each = 1; each <= count; each++) {
            Phrase own = new Phrase(count == 1 ? name : name + " " + each, row, column);
            Listed first = people.computeIfAbsent(own.text(), any -> new Listed(own, calendar, new LinkedHashMap<>()));
            requireSamePerson(first, row, calendar);
            skillsIn(row, more).forEach(skill -> first.skills().putIfAbsent(skills.add(skill.text(), row), skill));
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

    /** MIG/TIG may be one skill, but hardly if somebody else has just TIG. */
    private void refuseJoined(Cells row) throws BadFileException {
        for (Phrase skill : listedIn(row, SKILLS)) {
            String[] parts = skill.text().split("/", -1);
            if (parts.length > 1 && Stream.of(parts).anyMatch(this::isListed)) {
                throw row.entry()
                        .fault(
                                row.entry().given(SKILLS)
                                        + " may be one skill or several. Put commas between skills, or name this one without a slash.");
            }
        }
    }

    private boolean isListed(String skill) {
        return people.values().stream()
                .anyMatch(person ->
                        Spellings.among(person.skills().keySet(), skill.strip()).isPresent());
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
