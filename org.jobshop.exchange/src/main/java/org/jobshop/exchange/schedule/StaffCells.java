package org.jobshop.exchange.schedule;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Conventions;
import org.jobshop.exchange.table.Entry;
import org.jobshop.exchange.table.Sheet;

/** Takes apart a cell such as {@code Ann as Setter from 0 to 1, Bob}. */
final class StaffCells {
    static final String PEOPLE = "people";
    static final List<String> COLUMNS = List.of("person", "skill", "start", "end", "startDate", "endDate");
    static final String EXAMPLE = "Ann as Setter, or for a part of the step Ann as Setter from START to END";

    private static final String NAME = "(\"(?:[^\"]++|\"\")*+\"|[^\";,]{1,100}?)";
    private static final String TIME = "([^;]{1,60}?)";
    private static final Pattern STINT = Pattern.compile(
            "(?i)" + NAME + "(?: as " + NAME + ")?(?: from " + TIME + " to " + TIME + ")? ?(?:$|;|,(?!\\d))[ ;,]*+");

    private StaffCells() {}

    /** For the stints of the step at this place. */
    static Sheet sheet(String place, Conventions conventions) {
        return new Sheet(COLUMNS, conventions, number -> "entry " + number + " of the people in " + place);
    }

    static List<Entry> of(Entry step) throws BadFileException {
        String text = Entry.oneLine(step.trimmed(PEOPLE).replaceAll("\\v++", "; "));
        if (text.isEmpty()) {
            return List.of();
        }
        step.requireNoError(PEOPLE);
        Sheet stints = sheet(step.place(), step.sheet().conventions());
        Matcher stint = STINT.matcher(text);
        for (int at = 0; at < text.length(); at = stint.end()) {
            if (!stint.region(at, text.length()).lookingAt()) {
                throw step.fault(step.given(PEOPLE) + " cannot be read. Write " + EXAMPLE + ".");
            }
            IntFunction<String> part = group -> Names.unquoted(Objects.requireNonNullElse(stint.group(group), ""));
            stints.add(List.of(part.apply(1), part.apply(2), part.apply(3), part.apply(4), "", ""));
        }
        return stints.entries();
    }

    /** One without times lasts as long as its step. */
    static TimeCells.Times times(Entry stint, TimeCells.Times step, TimeCells cells) throws BadFileException {
        boolean timed = Stream.of("start", "end", "startDate", "endDate")
                .anyMatch(key -> !stint.trimmed(key).isEmpty());
        return timed ? cells.forEntry(stint).read(stint) : step;
    }
}
