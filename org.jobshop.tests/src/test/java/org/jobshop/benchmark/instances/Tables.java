package org.jobshop.benchmark.instances;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The benchmark's two CSV files. */
final class Tables {
    private static final CSVFormat WITH_HEADER =
            CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();

    private Tables() {}

    static Map<String, Long> bestKnown(Path file) throws IOException {
        Map<String, Long> known = new HashMap<>();
        for (CSVRecord row : rows(file)) {
            if (!row.isSet("name") || !row.isSet("upper") || !row.get("upper").matches("[1-9][0-9]{0,17}")) {
                throw new IOException(file + ": row " + (row.getRecordNumber() + 1)
                        + " needs a name, and a whole number above 0 in the column upper.");
            }
            known.put(row.get("name"), Long.parseLong(row.get("upper")));
        }
        return known;
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + " is not a file. Name a CSV table.");
        }
        return CSVParser.parse(Files.readString(file).replace("\uFEFF", ""), WITH_HEADER)
                .getRecords();
    }

    /** The runs so far, by instance, method, time, threads and seed. Without a file they are kept in memory. */
    static final class Kept {
        private static final String HEADER = "instance,method,time,threads,seed,makespan,bound,seconds,megabytes\n";
        private static final int KEY_CELLS = 5;

        private final Path file;
        private final Map<List<String>, Outcome> outcomes = new HashMap<>();

        Kept(Path file) throws IOException {
            this.file = file;
            if (file != null && !Files.exists(file)) {
                Files.writeString(file, HEADER);
            } else if (file != null && !Files.readString(file).startsWith(HEADER)) {
                throw new IOException(file + " is not a file of results. Name another, or a new one.");
            }
            for (CSVRecord row : file == null ? List.<CSVRecord>of() : rows(file)) {
                outcomes.put(
                        row.toList().subList(0, KEY_CELLS),
                        Outcome.parse(row.toList().subList(KEY_CELLS, row.size())));
            }
        }

        boolean has(List<String> key) {
            return outcomes.containsKey(key);
        }

        Outcome get(List<String> key) {
            return outcomes.get(key);
        }

        void add(List<String> key, Outcome outcome) throws IOException {
            outcomes.put(key, outcome);
            if (file != null) {
                Files.writeString(
                        file, CSVFormat.DEFAULT.format(key.toArray()) + "," + outcome.asText() + "\n", APPEND);
            }
        }
    }
}
