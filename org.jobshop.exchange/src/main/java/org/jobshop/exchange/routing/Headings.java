package org.jobshop.exchange.routing;

import static org.jobshop.exchange.routing.Columns.ENTRY;
import static org.jobshop.exchange.routing.Columns.MACHINE;
import static org.jobshop.exchange.routing.Columns.OPERATION;
import static org.jobshop.exchange.routing.Columns.ORDER;
import static org.jobshop.exchange.routing.Columns.PART;
import static org.jobshop.exchange.routing.Columns.QUANTITY;
import static org.jobshop.exchange.routing.Columns.SETUP;
import static org.jobshop.exchange.routing.Columns.STEP;
import static org.jobshop.exchange.routing.Columns.TIME;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.exchange.table.Arrangement;
import org.jobshop.exchange.table.Heading;

/** Reads the headings of a routing or order table together: which repeat for each step, and which of two alike counts. */
final class Headings implements Arrangement {
    private static final Pattern NOTES = Pattern.compile("|.*(notes?|comments?|remarks?|bemerkung(en)?)");
    private static final Pattern FIGURE = Pattern.compile("[0-9][-0-9.,/: ]*+");
    private static final Pattern OF_STEP = Pattern.compile(
            "(o|op|operation|step|task|process|time|duration|t)?[0-9]{1,4}((st|nd|rd|th)(op|operation|step)?)?");
    private static final Pattern OF_MACHINE = Pattern.compile(
            "((proc|processing)?time(on)?)?((m|mc|mach|machine|maschine|wc|workcent(er|re)|station|stage)[0-9]{1,4}"
                    + "|(machine|station)[a-h])((proc|processing)?time)?");
    private static final Pattern CORNER = Pattern.compile("|unnamed0|name|id|jobs|parts");
    private static final Pattern NAME = Pattern.compile(".+(name|description|desc|text)");
    private static final Pattern SEQUENCE = Pattern.compile(".*(seq|sequence|order|reihenfolge)(no|nr|number)?");
    private static final Pattern LOT_SIZE = Pattern.compile("(lot|batch)size");
    private static final Pattern DEADLINE = Pattern.compile("deadline");
    /** In any other layout, such a heading may be a machine or a quantity. */
    private static final List<String> OF_ROWS_OF_STEPS = List.of(
            Columns.WITHIN,
            Columns.YIELD,
            Columns.SCRAP,
            LiveColumns.DAYS,
            LiveColumns.BLOCKS,
            LiveColumns.SPLIT,
            LiveColumns.SIZE,
            LiveColumns.CREW);

    private static final Pattern DUE_PROPER = Pattern.compile("due.*");
    private static final Pattern RELEASE_PROPER = Pattern.compile("(release|earlieststart).*");

    @Override
    public boolean keeps(Heading heading) {
        return !NOTES.matcher(heading.key()).matches();
    }

    @Override
    public List<String> columns(List<Heading> headings, List<String> meant) {
        return headings.size() > MOST_NUMBERED ? meant : new Reading(headings, new ArrayList<>(meant)).arranged();
    }

    /** One row of headings, and the columns that they have got so far. */
    private record Reading(List<Heading> headings, List<String> columns) {
        List<String> arranged() {
            findQuantities();
            // Most programs call any due date a deadline. A firm one must be told.
            of(Columns.DEADLINE).stream()
                    .filter(at -> matches(DEADLINE, at))
                    .forEach(at -> columns.set(at, Columns.DUE));
            if (!columns.contains(MACHINE)) {
                where(at -> OF_ROWS_OF_STEPS.contains(columns.get(at))).forEach(at -> columns.set(at, ""));
            }
            boolean wide = StepPairs.arrange(headings, columns) || (!columns.contains(MACHINE) && findSteps());
            if (wide && !columns.contains(PART) && !columns.contains(ORDER) && matches(CORNER, 0)) {
                columns.set(0, PART);
            }
            findPartAmongJobs();
            settleRivals();
            boolean whole = columns.contains(MACHINE) || columns.containsAll(List.of(ORDER, PART, QUANTITY));
            // A title such as "Part:, Pin, Qty:, 50" has figures, which a header has not.
            boolean title = !wide
                    && !whole
                    && headings.stream()
                            .anyMatch(each -> FIGURE.matcher(each.text()).matches());
            return title ? Collections.nCopies(columns.size(), "") : columns;
        }

        private List<Integer> where(IntPredicate test) {
            return IntStream.range(0, columns.size()).filter(test).boxed().toList();
        }

        private List<Integer> of(String column) {
            return where(at -> columns.get(at).equals(column));
        }

        private boolean matches(Pattern pattern, int at) {
            return pattern.matcher(headings.get(at).stem()).matches();
        }

        private void findQuantities() {
            for (int at : of("")) {
                String key = Scale.keyWithout(headings.get(at).text());
                Columns.QUANTITIES.stream()
                        .filter(column -> column.equals(key)
                                || Columns.SYNONYMS
                                        .getOrDefault(column, List.of())
                                        .contains(key))
                        .findFirst()
                        .ifPresent(column -> columns.set(at, column));
            }
            if (!columns.contains(MACHINE) && of(QUANTITY).stream().allMatch(at -> matches(LOT_SIZE, at))) {
                where(at -> headings.get(at).key().equals("units")
                                && columns.get(at).equals(Columns.UNIT))
                        .forEach(at -> columns.set(at, QUANTITY));
            }
        }

        /** Without a machine column, the headings may be the steps, or the machines. */
        private boolean findSteps() {
            List<String> ofLongTables = List.of(Columns.WAIT, Columns.MOVE, Columns.TEARDOWN);
            where(at -> ofLongTables.contains(columns.get(at))
                            || headings.get(at).stem().equals("machining"))
                    .stream()
                    .filter(at -> !columns.get(at).equals("ignore"))
                    .forEach(at -> columns.set(at, ""));
            List<Integer> steps = where(at -> at > 0 && columns.get(at).isEmpty() && matches(OF_STEP, at));
            if (areNumberedInTurn(steps)) {
                steps.forEach(at -> columns.set(at, Arrangement.numbered(ENTRY, at + 1)));
                nameCorner(steps);
                return true;
            }
            List<Integer> machines = where(at -> columns.get(at).isEmpty()
                    && (headings.get(at).unit().isPresent()
                            || headings.get(at).clock().isPresent()
                            || matches(OF_MACHINE, at))
                    && Omissions.mayBeMachine(headings.get(at)));
            if (machines.size() < (columns.contains(TIME) ? 2 : 1)) {
                return false;
            }
            machines.forEach(at -> columns.set(at, Arrangement.numbered(TIME, at + 1)));
            if (machines.size() > 1 && machines.stream().allMatch(at -> matches(OF_MACHINE, at))) {
                nameCorner(machines);
            }
            return true;
        }

        private boolean areNumberedInTurn(List<Integer> steps) {
            List<Integer> numbers = steps.stream()
                    .map(at -> StepPairs.numberIn(headings.get(at)))
                    .toList();
            return steps.size() > 1
                    && steps.get(steps.size() - 1) - steps.get(0) == steps.size() - 1
                    && IntStream.range(1, numbers.size()).allMatch(at -> numbers.get(at) > numbers.get(at - 1));
        }

        /** Whatever stands in a matrix's corner, its first column has the parts. But {@code J1, 2, 5} is no header. */
        private void nameCorner(List<Integer> others) {
            boolean worded = !FIGURE.matcher(headings.get(others.get(0)).text()).matches();
            if (worded
                    && others.get(0) == 1
                    && others.size() == columns.size() - 1
                    && !columns.get(0).equals(ORDER)
                    && headings.get(0).text().chars().noneMatch(Character::isDigit)) {
                columns.set(0, PART);
            }
        }

        /** Beside an order, a job is what it makes. */
        private void findPartAmongJobs() {
            List<Integer> jobs = of(ORDER).stream()
                    .filter(at -> headings.get(at).key().startsWith("job"))
                    .toList();
            if (!columns.contains(PART) && jobs.size() == 1 && of(ORDER).size() == 2 && !columns.contains(MACHINE)) {
                columns.set(jobs.get(0), PART);
            }
        }

        private void settleRivals() {
            List<Integer> perLot =
                    of(TIME).stream().filter(at -> headings.get(at).perLot()).toList();
            if (perLot.size() == 1 && of(TIME).size() == 2 && !columns.contains(Columns.LOT_TIME)) {
                columns.set(perLot.get(0), Columns.LOT_TIME);
            }
            Stream.of(PART, ORDER, MACHINE, Columns.ROUTE).forEach(column -> prefer(column, at -> !matches(NAME, at)));
            prefer(OPERATION, at -> !headings.get(at).stem().contains("desc"));
            prefer(Columns.DUE, at -> matches(DUE_PROPER, at));
            prefer(Columns.RELEASE, at -> matches(RELEASE_PROPER, at));
            prefer(SETUP, at -> !headings.get(at).stem().startsWith("changeover"));
            prefer(QUANTITY, at -> !headings.get(at).stem().equals("amount"));
            prefer(QUANTITY, at -> !matches(LOT_SIZE, at));
            prefer(PART, at -> !headings.get(at).stem().equals("material"));
            prefer(
                    STEP,
                    at -> !List.of("stage", "pos", "position")
                            .contains(headings.get(at).stem()));
            List<Integer> numbers = of(STEP);
            prefer(STEP, at -> matches(SEQUENCE, at));
            if (!columns.contains(OPERATION)) {
                numbers.stream()
                        .filter(at -> columns.get(at).isEmpty())
                        .findFirst()
                        .ifPresent(at -> columns.set(at, OPERATION));
            }
        }

        private void prefer(String column, IntPredicate better) {
            List<Integer> rivals = of(column);
            if (rivals.stream().anyMatch(better::test)) {
                rivals.stream().filter(at -> !better.test(at)).forEach(at -> columns.set(at, ""));
            }
        }
    }
}
