package org.jobshop.engine.instances;

import static org.jobshop.engine.instances.InstanceException.BAD_VALUE;
import static org.jobshop.engine.instances.InstanceException.SYNTAX;
import static org.jobshop.engine.instances.InstanceException.TOO_LARGE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jobshop.engine.shop.Alternative;
import org.jobshop.engine.shop.Capacity;
import org.jobshop.engine.shop.Machine;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Timeline;
import org.jobshop.engine.shop.Unit;

/** Reads one file, and refuses whatever could be another layout or a file cut short. */
final class OrLibraryReader {
    private static final String HEADER = "An OR-Library file begins with a line of two whole numbers, its jobs and its"
            + " machines, and holds one instance. Taillard's layouts, .fjs files and collections must be converted.";

    private final Words words;
    private final List<long[]> rows = new ArrayList<>();
    private int machines;
    private int operations;
    private long hours;
    private int closedRows;
    private boolean lastRowClosed;

    OrLibraryReader(String text) {
        words = new Words(text);
    }

    Shop read(String title) {
        if (!words.nextLine()) {
            throw words.fault(SYNTAX, "The file holds no instance. " + HEADER);
        }
        int jobs = count("jobs");
        machines = count("machines");
        if (words.hasWord()) {
            words.takeWhole();
            throw words.fault(SYNTAX, "The first line goes on with \"" + words.shown() + "\". " + HEADER);
        }
        while (rows.size() < jobs) {
            if (!words.nextLine()) {
                throw words.fault(
                        SYNTAX,
                        "The file ends after " + rows.size() + " of its " + jobs
                                + " jobs. Add the missing rows, or correct the first line.");
            }
            rows.add(row("J" + (rows.size() + 1)));
        }
        checkEnd();
        return shop(title);
    }

    private int count(String things) {
        if (!words.hasWord()) {
            throw words.fault(SYNTAX, "The first line lacks the number of " + things + ". " + HEADER);
        }
        long count;
        try {
            count = words.takeNumber("the number of " + things);
        } catch (InstanceException notWhole) {
            throw words.fault(SYNTAX, "\"" + words.shown() + "\" is not a number of " + things + ". " + HEADER);
        }
        if (count < 1) {
            throw words.fault(BAD_VALUE, "The number of " + things + " is " + words.shown() + "; use 1 or more.");
        }
        if (count > Capacity.MAX_OPERATIONS) {
            throw words.fault(
                    TOO_LARGE,
                    "The file declares " + words.shown() + " " + things + "; the most is " + Capacity.MAX_OPERATIONS
                            + ". Correct the first line, or split the instance.");
        }
        return (int) count;
    }

    private long[] row(String job) {
        LongStream.Builder numbers = LongStream.builder();
        int before = operations;
        lastRowClosed = false;
        while (words.hasWord()) {
            long machine = words.takeNumber("a machine number");
            if (machine == -1) {
                close(job, operations > before);
                break;
            }
            if (machine < 0 || machine >= machines) {
                throw words.fault(
                        BAD_VALUE,
                        "Job " + job + " names machine " + words.shown() + ", but the machines are numbered 0 to "
                                + (machines - 1) + ". A row holds pairs of machine and time.");
            }
            numbers.add(machine).add(time(job));
        }
        return numbers.build().toArray();
    }

    private long time(String job) {
        if (!words.hasWord()) {
            throw words.fault(
                    SYNTAX,
                    "Job " + job + " ends with machine " + words.shown() + " and no time. "
                            + (words.atEnd() ? "The file seems cut short." : "A row holds pairs of machine and time."));
        }
        long time = words.takeNumber("a time");
        if (time < 0) {
            throw words.fault(BAD_VALUE, "Job " + job + " has the time " + words.shown() + "; use 0 or more.");
        }
        if (time > Capacity.MAX_HOURS - hours) {
            throw words.fault(
                    TOO_LARGE,
                    "With the time " + words.shown() + ", the work passes " + Capacity.MAX_HOURS
                            + " hours. Use smaller times.");
        }
        if (++operations > Capacity.MAX_OPERATIONS) {
            throw words.fault(
                    TOO_LARGE, "The file has more than " + Capacity.MAX_OPERATIONS + " operations. Split it.");
        }
        hours += time;
        return time;
    }

    private void close(String job, boolean hasOperations) {
        if (!words.hasWord() || words.takeNumber("-1") != -1) {
            throw words.fault(SYNTAX, "Job " + job + " has a single -1. A row may end with -1 -1.");
        }
        if (!hasOperations) {
            throw words.fault(BAD_VALUE, "Job " + job + " has no operation. Give it a machine and a time.");
        }
        if (words.hasWord()) {
            words.takeWhole();
            throw words.fault(SYNTAX, "Job " + job + " goes on after -1 -1. Put each job on a line of its own.");
        }
        closedRows++;
        lastRowClosed = true;
    }

    private void checkEnd() {
        if (words.atEnd() && !lastRowClosed && lastRowBreaksPattern()) {
            throw words.fault(
                    SYNTAX,
                    "The file seems cut short: its last row stops earlier than all the others, with no line end."
                            + " Complete the row, or end it with -1 -1 if it is whole.");
        }
        if (words.nextLine()) {
            words.takeWhole();
            throw words.fault(
                    SYNTAX,
                    "The file goes on after job J" + rows.size() + ", the last that its first line declares."
                            + " It must hold one instance, with one row of machine and time pairs for each job.");
        }
        if (closedRows == 0 && FlexibleLayout.fits(rows, machines)) {
            throw words.fault(
                    SYNTAX,
                    "The rows have the .fjs layout, with alternative machines, which must be converted."
                            + " If they are pairs of machine and time after all, end them with -1 -1.");
        }
    }

    private boolean lastRowBreaksPattern() {
        int others = rows.size() - 1;
        int usual = rows.get(0).length;
        boolean shorter = rows.get(others).length < usual
                && rows.subList(0, others).stream().allMatch(row -> row.length == usual);
        return others > 1 && (shorter || closedRows == others);
    }

    private Shop shop(String title) {
        List<Part> parts = new ArrayList<>();
        for (long[] row : rows) {
            List<Operation> steps = new ArrayList<>();
            for (int pair = 0; pair < row.length; pair += 2) {
                BigDecimal ticks = Unit.HOURS.exactTicks(BigDecimal.valueOf(row[pair + 1]));
                steps.add(Operation.of(Optional.empty(), Alternative.of((int) row[pair], ticks)));
            }
            int number = parts.size() + 1;
            parts.add(Part.of(number, "J" + number, Route.inOrder("", steps)));
        }
        List<Machine> all = IntStream.rangeClosed(1, machines)
                .mapToObj(number -> Machine.of(number, "M" + number))
                .toList();
        return Shop.of(title, Timeline.in(Unit.HOURS), all, parts);
    }
}
