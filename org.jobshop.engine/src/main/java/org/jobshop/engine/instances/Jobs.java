package org.jobshop.engine.instances;

import static org.jobshop.engine.instances.InstanceException.BAD_VALUE;
import static org.jobshop.engine.instances.InstanceException.SYNTAX;
import static org.jobshop.engine.instances.InstanceException.TOO_LARGE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.engine.shop.Alternative;
import org.jobshop.engine.shop.Capacity;
import org.jobshop.engine.shop.Machine;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Part;
import org.jobshop.engine.shop.Route;
import org.jobshop.engine.shop.Shop;
import org.jobshop.engine.shop.Timeline;
import org.jobshop.engine.shop.Unit;

/** What the benchmark layouts share: a first line of counts, a row for each job, the limits, and the shop's names. */
final class Jobs {
    private final Words words;
    private final String header;
    private final List<Part> parts = new ArrayList<>();
    private final List<Operation> steps = new ArrayList<>();
    private int declared;
    private int machines;
    private int operations;
    private long hours;

    /** The header says what the first line should hold. */
    Jobs(Words words, String header) {
        this.words = words;
        this.header = header;
    }

    void readCounts() {
        if (!words.nextLine()) {
            throw words.fault(SYNTAX, "The file holds no instance. " + header);
        }
        declared = count("jobs");
        machines = count("machines");
    }

    int machines() {
        return machines;
    }

    /** The job that is being read. */
    String name() {
        return "J" + (parts.size() + 1);
    }

    /** Goes to the next job's row; false when all have been read. */
    boolean nextRow() {
        if (parts.size() < declared && !words.nextLine()) {
            throw words.fault(
                    SYNTAX,
                    "The file ends after " + parts.size() + " of its " + declared
                            + " jobs. Add the missing rows, or correct the first line.");
        }
        return parts.size() < declared;
    }

    long takeTime() {
        long time = words.takeNumber("a time");
        if (time < 0) {
            throw words.fault(BAD_VALUE, "Job " + name() + " has the time " + words.shown() + "; use 0 or more.");
        }
        if (time > Capacity.MAX_HOURS - hours) {
            throw words.fault(
                    TOO_LARGE,
                    "With the time " + words.shown() + ", the work passes " + Capacity.MAX_HOURS
                            + " hours. Use smaller times.");
        }
        hours += time;
        return time;
    }

    static Alternative alternative(long machine, long hours) {
        return Alternative.of((int) machine, Unit.HOURS.exactTicks(BigDecimal.valueOf(hours)));
    }

    void addStep(List<Alternative> alternatives) {
        if (++operations > Capacity.MAX_OPERATIONS) {
            throw words.fault(
                    TOO_LARGE, "The file has more than " + Capacity.MAX_OPERATIONS + " operations. Split it.");
        }
        steps.add(new Operation(Optional.empty(), alternatives, List.of(), false, 0, Optional.empty()));
    }

    void endRow() {
        parts.add(Part.of(parts.size() + 1, name(), Route.inOrder("", List.copyOf(steps))));
        steps.clear();
    }

    /** Refuses whatever follows the last row. */
    void requireEnd(String rows) {
        if (words.nextLine()) {
            words.takeWhole();
            throw words.fault(
                    SYNTAX,
                    "The file goes on after job J" + parts.size() + ", the last that its first line declares."
                            + " It must hold one instance, with one row" + rows + " for each job.");
        }
    }

    Shop shop(String title) {
        List<Machine> all = IntStream.rangeClosed(1, machines)
                .mapToObj(number -> Machine.of(number, "M" + number))
                .toList();
        return Shop.of(title, Timeline.in(Unit.HOURS), all, parts);
    }

    private int count(String things) {
        if (!words.hasWord()) {
            throw words.fault(SYNTAX, "The first line lacks the number of " + things + ". " + header);
        }
        long count;
        try {
            count = words.takeNumber("the number of " + things);
        } catch (InstanceException notWhole) {
            throw words.fault(SYNTAX, "\"" + words.shown() + "\" is not a number of " + things + ". " + header);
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
}
