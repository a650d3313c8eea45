package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.LiveColumns.CREW;
import static org.jobshop.exchange.routing.LiveColumns.PEOPLE;
import static org.jobshop.exchange.routing.LiveColumns.SKILLS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.scoping.Targets;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;

/** A resource, a skill or a person that a cell names for a step or a machine: {@code 2 Fitter}, {@code Operator 50 %}. */
record Use(String name, int heads, BigDecimal percent, boolean forSetup, String column) {
    private static final int LARGEST_CREW = 1_000;
    /** The comma in 12,5 % is no sign between two. */
    private static final Pattern BETWEEN = Pattern.compile("[;+]|(?<![0-9]),|,(?![0-9]++ ?%)");

    private static final Pattern FOR_SETUP = Pattern.compile("(?i)(.+?) (?:for setup|\\(setup\\))");
    private static final Pattern SHARE = Pattern.compile("(.+?) \\(?([0-9]{1,3}(?:[.,][0-9]{1,6})?) ?%\\)?");
    private static final Pattern HEADS = Pattern.compile("([0-9]{1,3})(?: ?[x×])? (.+)");

    /** What a spec has to use. */
    static Set<String> namesIn(SpecIndex spec) {
        return new LinkedHashSet<>(Targets.of(spec, Literals.USES__RESOURCE).names());
    }

    /** A declared name is taken whole, whatever figures it has. */
    static List<Use> in(Cells row, Set<String> declared) throws BadFileException {
        List<Use> uses = new ArrayList<>();
        for (String column : List.of(PEOPLE, SKILLS)) {
            if (row.hasFigure(column)) {
                String cell = row.name(column);
                if (!declared.contains(cell) && row.entry().ratio(column).isPresent()) {
                    throw row.refusal(
                            column, "is a count, but the column names who is needed, as in Setter or 2 Fitter.");
                }
                (declared.contains(cell) ? Stream.of(cell) : BETWEEN.splitAsStream(cell))
                        .map(String::strip)
                        .filter(text -> !text.isEmpty())
                        .forEach(text -> uses.add(of(text, column, declared)));
            }
        }
        return row.hasFigure(CREW) && !uses.isEmpty() ? withCrew(uses, row) : uses;
    }

    private static Use of(String text, String column, Set<String> declared) {
        Matcher setup = FOR_SETUP.matcher(text);
        boolean forSetup = !declared.contains(text) && setup.matches();
        String name = forSetup ? setup.group(1) : text;
        BigDecimal percent = Percents.WHOLE;
        Matcher share = SHARE.matcher(name);
        if (!declared.contains(name) && share.matches()) {
            name = share.group(1);
            percent = new BigDecimal(share.group(2).replace(',', '.'));
        }
        int heads = 1;
        Matcher crew = HEADS.matcher(name);
        if (Spellings.among(declared, name).isEmpty() && crew.matches()) {
            heads = Integer.parseInt(crew.group(1));
            name = crew.group(2);
        }
        return new Use(Spellings.among(declared, name).orElse(name), heads, percent, forSetup, column);
    }

    /** A crew of 0.5 is one who minds two machines. */
    private static List<Use> withCrew(List<Use> uses, Cells row) throws BadFileException {
        BigDecimal crew = row.number(CREW, false);
        if (crew.compareTo(BigDecimal.ONE) == 0) {
            return uses;
        }
        List<Use> working = uses.size() == 1
                ? uses
                : uses.stream().filter(use -> !use.forSetup).toList();
        if (working.size() != 1 || working.get(0).heads > 1 || working.get(0).isShare()) {
            throw row.refusal(
                    CREW, "does not say whom it counts. Empty it, and count beside the names, as in 2 Fitter.");
        }
        Use one = working.get(0);
        Use counted = crew.compareTo(BigDecimal.ONE) < 0
                ? new Use(one.name, 1, crew.movePointRight(2), one.forSetup, one.column)
                : new Use(one.name, row.count(CREW, "people", LARGEST_CREW), one.percent, one.forSetup, one.column);
        return uses.stream().map(use -> use.equals(one) ? counted : use).toList();
    }

    private boolean isShare() {
        return percent.compareTo(Percents.WHOLE) != 0;
    }

    Phrase writtenIn(Cells row) {
        return new Phrase(
                "uses " + (heads == 1 ? "" : heads + " ") + Names.written(name)
                        + (isShare() ? " " + Percents.written(percent) : "") + (forSetup ? " for setup" : ""),
                row,
                column);
    }
}
