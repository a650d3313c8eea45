package org.jobshop.engine.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.model.Schedule;
import org.jobshop.exchange.schedule.ScheduleReader;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.testing.Specs;

/**
 * Gives the verifier a schedule in short. Rows stand between bars, and are lot, step, machine, start and end, in hours. A
 * quantity may follow, and after a colon the people.
 */
final class Rows {
    private static final int CELLS = 6;

    private Rows() {}

    static Schedule schedule(String spec, String rows) {
        try {
            String table = Stream.of(rows.split(" \\| "))
                    .map(Rows::line)
                    .collect(Collectors.joining("\n", "lot,step,machine,start,end,quantity,people\n", ""));
            ScheduleReader.Reading reading =
                    ScheduleReader.read(table, Specs.valid(spec).shop());
            assertThat(reading.faults()).isEmpty();
            return reading.schedule();
        } catch (BadFileException unreadable) {
            throw new AssertionError(unreadable);
        }
    }

    private static String line(String row) {
        String[] halves = row.split(": ", 2);
        String[] cells = halves[0].split(" ");
        return String.join(",", cells)
                + (halves.length > 1 ? ",".repeat(CELLS + 1 - cells.length) + '"' + halves[1] + '"' : "");
    }

    static void accepts(String spec, String rows) {
        assertThat(Verifier.check(schedule(spec, rows))).isEmpty();
    }

    static Violation rejects(String spec, String rows, String code, String words) {
        List<Violation> found = Verifier.check(schedule(spec, rows));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).code() + ": " + found.get(0).message())
                .startsWith(code + ": ")
                .contains(words);
        return found.get(0);
    }
}
