package org.jobshop.dsl.routings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.tables.BadFileException;
import org.jobshop.dsl.tables.Entry;
import org.jobshop.dsl.tables.WrittenTime;
import org.jspecify.annotations.Nullable;

/** The steps of one route, as its rows come in. */
final class RouteDraft {
    private final TreeMap<BigDecimal, Step> steps = new TreeMap<>();
    private final Cells first;
    private String listedBy = "";
    private int listed;

    /** One row's machine and times. */
    record Choice(String machine, WrittenTime time, Optional<WrittenTime> setup, Cells row) {
        boolean perLot() {
            return row.table().sheet().heading(Columns.TIME).perLot();
        }

        BigDecimal setupTicks() {
            return setup.map(WrittenTime::exactTicks).orElse(BigDecimal.ZERO);
        }

        boolean takesAsLongAs(Choice other) {
            return time.exactTicks().compareTo(other.time.exactTicks()) == 0
                    && setupTicks().compareTo(other.setupTicks()) == 0
                    && perLot() == other.perLot();
        }
    }

    /** Most steps have one machine, so only the others get a map. */
    private static final class Step {
        private final String name;
        private final Choice first;
        private Map<String, Choice> others = Map.of();

        Step(String name, Choice first) {
            this.name = name;
            this.first = first;
        }

        @Nullable
        Choice on(String machine) {
            return first.machine.equals(machine) ? first : others.get(machine);
        }

        Stream<Choice> choices() {
            return Stream.concat(Stream.of(first), others.values().stream());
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

    private boolean isNumbered() {
        return !first.table().stepColumn().isEmpty();
    }

    /** The order is the row's, where a table lists a part's steps anew for each order; else empty text. */
    void add(Choice choice, String order, Remarks remarks) throws BadFileException {
        Cells row = choice.row;
        if (!row.table().equals(first.table())
                && (!isNumbered() || row.table().stepColumn().isEmpty())) {
            throw row.entry()
                    .fault("the part has steps in " + first.placeFrom(row)
                            + " too. Number the steps in both tables, or keep each part in one.");
        }
        boolean again = !steps.isEmpty() && !order.equals(first.optionalName(Columns.ORDER)) && !order.isEmpty();
        listed = order.equals(listedBy) ? listed + 1 : 1;
        listedBy = order;
        String name = row.optionalName(row.table().nameColumn());
        BigDecimal number = isNumbered() ? row.step() : BigDecimal.valueOf(order.isEmpty() ? steps.size() + 1 : listed);
        Step step = steps.get(number);
        Choice earlier = step == null ? null : step.on(choice.machine);
        if (again) {
            if (earlier == null || !earlier.takesAsLongAs(choice)) {
                throw row.entry()
                        .fault("this order's steps differ from those of its part from " + first.placeFrom(row)
                                + " on. Give it a route of its own in a column route.");
            }
        } else if (earlier != null) {
            refuseUnlessRepeat(earlier, choice, remarks);
        } else if (step == null) {
            requireClearOrder(name, choice);
            steps.put(number, new Step(name, choice));
        } else {
            addAlternative(step, name, choice, remarks);
        }
    }

    private static void addAlternative(Step step, String name, Choice choice, Remarks remarks) {
        Cells row = choice.row;
        if (!name.isEmpty() && !name.equalsIgnoreCase(step.name)) {
            remarks.warn(
                    row.table().file(),
                    "In " + row.entry().place() + ", " + Entry.shown(name) + " has the step number of "
                            + step.first.row.placeFrom(row) + ", and is taken as its other machine.");
        }
        step.others = step.others.isEmpty() ? new LinkedHashMap<>() : step.others;
        step.others.put(choice.machine, choice);
    }

    private static void refuseUnlessRepeat(Choice earlier, Choice choice, Remarks remarks) throws BadFileException {
        Cells row = choice.row;
        if (!earlier.takesAsLongAs(choice)) {
            throw row.entry()
                    .fault("the step is on " + choice.machine + " again, with other times than in "
                            + earlier.row.placeFrom(row) + ". Delete one of the rows, or give it another step number.");
        }
        remarks.warn(
                row.table().file(),
                "In " + row.entry().place() + ", the step of " + earlier.row.placeFrom(row)
                        + " stands again, and counts once.");
    }

    private void requireClearOrder(String name, Choice choice) throws BadFileException {
        Step last = steps.isEmpty() ? null : steps.lastEntry().getValue();
        if (!isNumbered()
                && last != null
                && !name.isEmpty()
                && last.name.equals(name)
                && !last.first.machine.equals(choice.machine)) {
            throw choice.row
                    .entry()
                    .fault("the operation " + Entry.shown(name) + " may follow that of "
                            + last.first.row.placeFrom(choice.row)
                            + ", or be its other machine. Add a column step with numbers.");
        }
    }

    Size size() {
        BigDecimal perPiece = BigDecimal.ZERO;
        BigDecimal perLot = BigDecimal.ZERO;
        long choices = 0;
        for (Step step : steps.values()) {
            perPiece = perPiece.add(most(step, each -> each.perLot() ? BigDecimal.ZERO : each.time.exactTicks()));
            perLot = perLot.add(most(
                    step,
                    each -> each.setupTicks()
                            .setScale(0, RoundingMode.CEILING)
                            .add(each.perLot() ? each.time.exactTicks() : BigDecimal.ZERO)));
            choices += 1 + step.others.size();
        }
        return new Size(steps.size(), choices, perPiece, perLot);
    }

    private static BigDecimal most(Step step, Function<Choice, BigDecimal> ticks) {
        return step.choices().map(ticks).max(Comparator.naturalOrder()).orElseThrow();
    }

    void write(SpecWriter spec) {
        Set<String> names = new HashSet<>();
        steps.forEach((number, step) -> {
            String label = isNumbered() ? (number.toPlainString() + " " + step.name).strip() : step.name;
            String name = label;
            for (int count = names.size() + 1; !label.isEmpty() && !names.add(name); count++) {
                name = label + " " + count;
            }
            boolean setups = step.choices().anyMatch(each -> each.setupTicks().signum() > 0);
            spec.line(step.choices()
                    .map(each -> "on " + spec.name(each.machine) + " takes " + spec.time(each.time)
                            + (each.perLot() ? " per lot" : "")
                            + (setups ? " setup " + each.setup.map(spec::time).orElse("0") : ""))
                    .collect(Collectors.joining(
                            " or ", name.isEmpty() ? "op " : "op " + Names.writtenStep(name) + " ", "")));
        });
    }
}
