package org.jobshop.exchange.routing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.spec.TableSource;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.TableFile;

/** Declares the machines, suppliers and people that only a table names. In a spec with calendars, each must get its hours from somewhere. */
final class Newcomers {
    private static final int MOST_CALENDARS_OFFERED = 5;

    private final Round round;
    private final Set<String> amended;
    private final Map<TableSource.Request, List<Newcomer>> withoutHours = new LinkedHashMap<>();
    private int number;

    private record Newcomer(String kind, Phrase name) {}

    Newcomers(Round round) {
        this.round = round;
        number = round.known().machines().highestNumber();
        // By name, since the machine that the amendment is for is not there yet.
        amended = round.known().all(Amendment.class).stream()
                .filter(amendment -> Members.first(amendment.getTraits(), CalendarChoice.class)
                        .isPresent())
                .flatMap(amendment -> Stream.of(
                                Literals.AMENDMENT__MACHINE, Literals.AMENDMENT__SUPPLIER, Literals.AMENDMENT__PERSON)
                        .flatMap(target -> named(amendment, target)))
                .collect(Collectors.toSet());
    }

    /** The name that a reference gives, which may not be declared yet. */
    static Stream<String> named(EObject element, EReference reference) {
        return NodeModelUtils.findNodesForFeature(element, reference).stream()
                .map(node -> Names.read(NodeModelUtils.getTokenText(node)));
    }

    /** As it is written in the block of the row's table. */
    static Optional<String> calendarOf(Cells row) {
        return row.table().found().request().orElseThrow().line().getOptions().stream()
                .flatMap(option -> named(option, Literals.TABLE_OPTION__CALENDAR))
                .findFirst();
    }

    /** Its name is that of the cell. A count takes as many numbers. */
    void machine(Phrase name, boolean supplier, int count, Optional<String> calendar, List<Phrase> traits) {
        declare(supplier ? "supplier" : "machine", number + 1 + " ", name, calendar, traits);
        number += count;
    }

    void person(Phrase name, Optional<String> calendar, List<Phrase> traits) {
        declare("person", "", name, calendar, traits);
    }

    private void declare(String kind, String numbered, Phrase name, Optional<String> own, List<Phrase> traits) {
        Optional<String> calendar = own.or(() -> calendarOf(name.row()));
        RowWriter spec = round.at(name.row(), name.column());
        spec.open(kind + " " + numbered + Names.written(name.text()));
        // An unknown calendar in the block has its own error.
        calendar.filter(round.known().calendars().names()::contains)
                .ifPresent(found -> spec.line("calendar " + Names.written(found)));
        spec.statement(traits);
        spec.close();
        if (calendar.isEmpty()
                && !amended.contains(name.text())
                && !round.known().calendars().members().isEmpty()) {
            withoutHours
                    .computeIfAbsent(name.row().table().found().request().orElseThrow(), any -> new ArrayList<>())
                    .add(new Newcomer(kind, name));
        }
    }

    /** For one that the spec declares too. */
    void amend(String kind, Phrase name, Optional<String> calendar, List<Phrase> traits) {
        if (calendar.isPresent() || !traits.isEmpty()) {
            RowWriter spec = round.at(name.row(), name.column());
            spec.open("amend " + kind + " " + Names.written(name.text()));
            calendar.ifPresent(found -> spec.line("calendar " + Names.written(found)));
            spec.statement(traits);
            spec.close();
        }
    }

    void requireHours() {
        List<String> options = round.known().calendars().names().stream()
                .limit(MOST_CALENDARS_OFFERED)
                .map(calendar -> "{ calendar " + Names.written(calendar) + " }")
                .toList();
        for (List<Newcomer> all : withoutHours.values()) {
            Phrase first = all.get(0).name();
            String kind = all.get(0).kind();
            List<String> names =
                    all.stream().map(each -> Names.written(each.name().text())).toList();
            String declarations = all.stream()
                    .map(each -> each.kind() + " " + Names.written(each.name().text()) + " " + options.get(0))
                    .collect(Collectors.joining("\n"));
            round.at(first.row(), first.column())
                    .report(
                            ProblemKind.NO_CALENDAR,
                            "Only this table names " + TableFile.listed(names)
                                    + (kind.equals("person") ? ", who would work" : ", which would run")
                                    + " day and night. Give the table " + options.get(0)
                                    + " for such " + (kind.equals("person") ? "people" : kind + "s")
                                    + ", or declare each. One that is always open needs no calendar: " + kind + " "
                                    + names.get(0),
                            Stream.concat(options.stream(), Stream.of(declarations))
                                    .toArray(String[]::new));
        }
    }
}
