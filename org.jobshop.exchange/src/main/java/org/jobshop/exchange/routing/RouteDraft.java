package org.jobshop.exchange.routing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.routing.TimesWriter.Phrase;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jspecify.annotations.Nullable;

/** The steps of one route, as its rows come in. */
final class RouteDraft {
    private static final Pattern INTEGER = Pattern.compile("[0-9]{1,30}");

    /** Unlike machines whose times differ so many times over are hardly doing the same. */
    private static final BigDecimal FAR_APART = BigDecimal.valueOf(3);

    private final TreeMap<BigDecimal, Step> steps = new TreeMap<>();
    private final Cells first;
    private BigDecimal lastNamedNumber = BigDecimal.ZERO;

    /** Most steps have one machine, so only the others get a map. */
    private static final class Step {
        private final Choice first;
        private String name;
        private Map<String, Choice> others = Map.of();

        Step(String name, Choice first) {
            this.name = name;
            this.first = first;
        }

        @Nullable
        Choice on(String machine) {
            return first.machine().equals(machine) ? first : others.get(machine);
        }

        Stream<Choice> choices() {
            return Stream.concat(Stream.of(first), others.values().stream());
        }

        /** The one that has the step's people and its teardown, since a supplier has neither. */
        Choice inside() {
            return choices().filter(each -> !each.outside()).findFirst().orElse(first);
        }

        Map<String, Phrase> rules() {
            Map<String, Phrase> rules = new LinkedHashMap<>();
            choices().forEach(each -> each.rules().forEach(rules::putIfAbsent));
            return rules;
        }
    }

    /**
     * The most that a route can take.
     *
     * @param perPiece in ticks, as is what it takes for each lot
     */
    record Size(int steps, long choices, BigDecimal perPiece, BigDecimal perLot) {}

    RouteDraft(Cells first) {
        this.first = first;
    }

    Cells first() {
        return first;
    }

    boolean isNumbered() {
        return !first.table().stepColumn().isEmpty();
    }

    /** Adds a row's steps, each with the machines that can do it. */
    void add(Cells row, List<List<Choice>> found, Remarks remarks) throws BadFileException {
        Table table = row.table();
        if (!table.equals(first.table()) && (!isNumbered() || table.stepColumn().isEmpty())) {
            throw row.entry()
                    .fault("the part has steps in " + first.placeFrom(row)
                            + " too. Number the steps in both tables, or keep each part in one.");
        }
        if (!table.hasRowForEachStep() && !row.equals(first)) {
            throw row.entry()
                    .fault(row.entry().given(table.partColumn()) + " has its route in " + first.placeFrom(row)
                            + " already. Delete one of the rows, or tell them apart in a column order or route.");
        }
        for (List<Choice> choices : found) {
            BigDecimal number = isNumbered() ? row.step() : BigDecimal.valueOf(steps.size() + 1L);
            for (Choice choice : choices) {
                add(number, row.optionalName(choice.cells().nameColumn()), choice, remarks);
            }
        }
    }

    private void add(BigDecimal number, String name, Choice choice, Remarks remarks) throws BadFileException {
        Step step = steps.get(number);
        if (step == null) {
            requireClearOrder(name, choice);
            steps.put(number, new Step(name, choice));
            return;
        }
        Choice earlier = step.on(choice.machine());
        if (!step.first.row().equals(choice.row())) {
            requireSameOperation(step, name, choice, earlier == null, remarks);
        }
        if (earlier != null) {
            refuseUnlessRepeat(earlier, choice, remarks);
            return;
        }
        if (choice.takesTime() != step.first.takesTime()) {
            Choice idle = choice.takesTime() ? step.first : choice;
            throw idle.row()
                    .entry()
                    .fault("the step takes no time on " + idle.machine() + idle.timeCell()
                            + ", but some on its other machine. Give its time, or delete that machine.");
        }
        requireSameClauses(step, choice);
        step.name = step.name.isEmpty() ? name : step.name;
        step.others = step.others.isEmpty() ? new LinkedHashMap<>() : step.others;
        step.others.put(choice.machine(), choice);
    }

    /** For what a step has only once, whichever machine it takes. */
    private static void requireSameClauses(Step step, Choice choice) throws BadFileException {
        requireSame(step.first.row(), choice, step.first.waitTicks(), choice.waitTicks(), "another wait or move time");
        Choice inside = step.inside();
        if (!inside.outside() && !choice.outside()) {
            requireSame(inside.row(), choice, inside.teardownTicks(), choice.teardownTicks(), "another teardown");
            requireSame(
                    inside.row(),
                    choice,
                    inside.uses(),
                    choice.uses(),
                    "other people" + choice.row().entry().at(LiveColumns.PEOPLE));
        }
        for (Map.Entry<String, Phrase> rule : choice.rules().entrySet()) {
            Phrase own = rule.getValue();
            Phrase earlier = step.rules().getOrDefault(rule.getKey(), own);
            requireSame(
                    earlier.row(),
                    choice,
                    earlier.text(),
                    own.text(),
                    "another " + own.column() + choice.row().entry().at(own.column()));
        }
    }

    private static <T> void requireSame(Cells above, Choice choice, T earlier, T own, String other)
            throws BadFileException {
        if (!own.equals(earlier)) {
            throw choice.row()
                    .entry()
                    .fault("the step has " + other + " than in " + above.placeFrom(choice.row())
                            + ". Give it the same on each of its machines.");
        }
    }

    private static void requireSameOperation(
            Step step, String name, Choice choice, boolean otherMachine, Remarks remarks) throws BadFileException {
        Cells row = choice.row();
        Cells above = step.first.row();
        boolean named = !name.isEmpty() && !step.name.isEmpty();
        String own = named ? name : row.entry().trimmed(row.table().descriptionColumn());
        String other = named ? step.name : above.entry().trimmed(above.table().descriptionColumn());
        String same = " has the step number" + row.entry().at(row.table().stepColumn()) + " of ";
        String advice =
                ". If both are to be done, give each a number of its own. If they are one step on either machine, give them"
                        + " one name in a column operation.";
        if (!own.isEmpty() && !other.isEmpty()) {
            if (!Spellings.machineKey(own).equals(Spellings.machineKey(other))) {
                throw row.entry()
                        .fault("the operation " + Entry.shown(own) + same + Entry.shown(other) + " in "
                                + above.placeFrom(row) + advice);
            }
            if (named) {
                return;
            }
        }
        if (otherMachine && step.choices().noneMatch(each -> MachineLists.areAlike(each.machine(), choice.machine()))) {
            String both = "the work on " + choice.machine() + same + "that on " + step.first.machine() + " in "
                    + above.placeFrom(row);
            BigDecimal one = choice.runTicks();
            BigDecimal two = step.first.runTicks();
            if (one.max(two).compareTo(one.min(two).multiply(FAR_APART)) > 0) {
                throw row.entry().fault(both + ", but a very different time" + advice);
            }
            remarks.warn(
                    row.table().found(), "In " + row.entry().place() + ", " + both + ", so only one of them is done.");
        }
    }

    private static void refuseUnlessRepeat(Choice earlier, Choice choice, Remarks remarks) throws BadFileException {
        Cells row = choice.row();
        if (!earlier.times().equals(choice.times())) {
            throw row.entry()
                    .fault("the step is on " + choice.machine() + " again, with other times than in "
                            + earlier.row().placeFrom(row)
                            + ". Delete one of the rows, or give it another step number.");
        }
        if (!earlier.row().equals(row)) {
            remarks.warn(
                    row.table().found(),
                    "In " + row.entry().place() + ", the step of "
                            + earlier.row().placeFrom(row) + " stands again, and counts once.");
        }
    }

    private void requireClearOrder(String name, Choice choice) throws BadFileException {
        if (isNumbered() || name.isEmpty()) {
            return;
        }
        Entry entry = choice.row().entry();
        Step last = steps.isEmpty() ? null : steps.lastEntry().getValue();
        if (last != null
                && last.name.equalsIgnoreCase(name)
                && !last.first.machine().equals(choice.machine())
                && !last.first.row().equals(choice.row())) {
            throw entry.fault("the operation " + Entry.shown(name) + " may follow that of "
                    + last.first.row().placeFrom(choice.row())
                    + ", or be its other machine. Add a column step with numbers.");
        }
        if (INTEGER.matcher(name).matches()) {
            if (new BigDecimal(name).compareTo(lastNamedNumber) < 0) {
                throw entry.fault("the operation " + name
                        + entry.at(choice.cells().nameColumn()) + " stands after " + lastNamedNumber
                        + ", but not all have numbers. Number them all, or put them in order.");
            }
            lastNamedNumber = new BigDecimal(name);
        }
    }

    /** The same for two routes that would be written alike. */
    String signature() {
        StringBuilder text = new StringBuilder();
        steps.forEach((number, step) -> {
            text.append('\n').append(number).append(' ').append(Entry.folded(step.name));
            step.choices()
                    .map(each -> "\t" + each.machine() + "\t" + each.times())
                    .sorted()
                    .forEach(text::append);
        });
        return text.toString();
    }

    /** What tells one lone step from another: its number, or else its machine. Empty text for a longer route. */
    String loneStep() {
        if (steps.size() > 1) {
            return "";
        }
        return isNumbered()
                ? steps.firstKey().toPlainString()
                : steps.firstEntry().getValue().first.machine();
    }

    void requireTime(String part) throws BadFileException {
        if (steps.values().stream()
                .flatMap(Step::choices)
                .noneMatch(each -> each.takesTime() || each.waitTicks().signum() > 0)) {
            throw first.entry()
                    .fault("the part " + Entry.shown(part) + " takes no time at any of its steps"
                            + (steps.isEmpty()
                                    ? ""
                                    : steps.firstEntry().getValue().first.timeCell())
                            + ". Fill in its times, or delete its rows.");
        }
    }

    Size size() {
        BigDecimal perPiece = BigDecimal.ZERO;
        BigDecimal perLot = BigDecimal.ZERO;
        long choices = 0;
        for (Step step : steps.values()) {
            perPiece = perPiece.add(most(step, each -> each.run().perLot() ? BigDecimal.ZERO : each.runTicks()));
            perLot = perLot.add(most(
                    step,
                    each -> each.setupTicks()
                            .setScale(0, RoundingMode.CEILING)
                            .add(each.teardownTicks())
                            .add(each.waitTicks())
                            .add(each.run().perLot() ? each.runTicks() : BigDecimal.ZERO)));
            choices += 1 + step.others.size();
        }
        return new Size(steps.size(), choices, perPiece, perLot);
    }

    private static BigDecimal most(Step step, Function<Choice, BigDecimal> ticks) {
        return step.choices().map(ticks).max(Comparator.naturalOrder()).orElseThrow();
    }

    void write(TimesWriter spec) {
        Set<String> names = new HashSet<>();
        steps.forEach((number, step) -> {
            String label = isNumbered() ? (number.toPlainString() + " " + step.name).strip() : step.name;
            String name = label;
            for (int count = names.size() + 1; !label.isEmpty() && !names.add(name); count++) {
                name = label + " " + count;
            }
            List<Phrase> phrases = new ArrayList<>();
            Cells row = step.first.row();
            phrases.add(new Phrase(
                    name.isEmpty() ? "op" : "op " + Names.writtenStep(name),
                    row,
                    isNumbered() ? row.table().stepColumn() : row.table().nameColumn()));
            addChoices(step, phrases, spec);
            step.inside()
                    .teardown()
                    .filter(time -> time.amount().signum() > 0)
                    .ifPresent(time -> phrases.add(new Phrase(
                            "teardown " + spec.time(time), step.inside().cells().timeRow(), Columns.TEARDOWN)));
            step.first
                    .waiting()
                    .filter(time -> time.amount().signum() > 0)
                    .ifPresent(time -> phrases.add(new Phrase("wait " + spec.time(time), row, Columns.WAIT)));
            phrases.addAll(step.inside().people());
            phrases.addAll(step.rules().values());
            spec.statement(phrases);
        });
    }

    private static void addChoices(Step step, List<Phrase> phrases, TimesWriter spec) {
        boolean setups = step.choices().anyMatch(each -> each.setupTicks().signum() > 0);
        step.choices().forEach(each -> {
            Layout.StepCells cells = each.cells();
            phrases.add(new Phrase(
                    (each.machine().equals(step.first.machine()) ? "on " : "or on ") + spec.name(each.machine()),
                    each.row(),
                    each.machineColumn()));
            phrases.add(new Phrase("takes " + each.run().written(spec), cells.timeRow(), cells.timeColumn()));
            if (each.outside() ? each.setupTicks().signum() > 0 : setups) {
                phrases.add(new Phrase(
                        "setup " + each.setup().map(spec::time).orElse("0"), cells.timeRow(), cells.setupColumn()));
            }
        });
    }
}
