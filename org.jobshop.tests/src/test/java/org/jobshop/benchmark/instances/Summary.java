package org.jobshop.benchmark.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Markdown tables of the outcomes: one row for each instance, and the means for each set. */
final class Summary {
    private static final List<Map.Entry<String, String>> SETS = List.of(
            Map.entry("ft, la, orb, abz", "(ft|la|orb|abz)[0-9]+"),
            Map.entry("ta01-50", "ta([0-4][0-9]|50)"),
            Map.entry("ta51-80", "ta[5-8][0-9]"),
            Map.entry("dmu01-40, yn", "dmu([0-3][0-9]|40)|yn[0-9]"),
            Map.entry("dmu41-80, swv", "(dmu|swv)[0-9]+"),
            Map.entry("mk, dpp", "mk[0-9]+|dpp[0-9]+a"),
            Map.entry("others", ".*"));

    private final List<String> methods;
    private final Map<String, List<Row>> sets = new LinkedHashMap<>();

    private record Row(long known, List<Outcome> outcomes) {}

    Summary(List<String> methods) {
        this.methods = methods;
        SETS.forEach(set -> sets.put(set.getKey(), new ArrayList<>()));
    }

    String header() {
        return heading("Instance | Best known", ": makespan, % above, seconds, MB");
    }

    /** Returns the instance's row. */
    String add(String name, long known, List<Outcome> outcomes) {
        String set = SETS.stream()
                .filter(each -> name.matches(each.getValue()))
                .findFirst()
                .orElseThrow()
                .getKey();
        sets.get(set).add(new Row(known, outcomes));
        return line(
                name + " | " + known,
                outcomes.stream().map(each -> cell(each, known)).toList());
    }

    String bySet() {
        StringBuilder table = new StringBuilder("\n" + heading("Set | Instances", ": mean % above") + "\n");
        sets.forEach((name, rows) -> table.append(rows.isEmpty() ? "" : means(name, rows) + "\n"));
        return table + means("all", sets.values().stream().flatMap(List::stream).toList());
    }

    private String heading(String first, String meaning) {
        return line(first, methods.stream().map(method -> method + meaning).toList()) + "\n"
                + "|---".repeat(2 + methods.size()) + "|";
    }

    private static String cell(Outcome outcome, long known) {
        return outcome.makespan() == Outcome.NONE
                ? "none"
                : String.format(
                        Locale.ROOT,
                        "%d, %.2f, %.1f, %d",
                        outcome.makespan(),
                        outcome.percentAbove(known),
                        outcome.seconds(),
                        outcome.megabytes());
    }

    private String means(String name, List<Row> rows) {
        return line(
                name + " | " + rows.size(),
                IntStream.range(0, methods.size())
                        .mapToObj(method -> mean(rows, method))
                        .toList());
    }

    private static String mean(List<Row> rows, int method) {
        double[] gaps = rows.stream()
                .filter(row -> row.outcomes().get(method).makespan() != Outcome.NONE)
                .mapToDouble(row -> row.outcomes().get(method).percentAbove(row.known()))
                .toArray();
        if (gaps.length == 0) {
            return "none";
        }
        double mean = Arrays.stream(gaps).average().orElseThrow();
        String missing = gaps.length < rows.size() ? " (none on " + (rows.size() - gaps.length) + ")" : "";
        return String.format(Locale.ROOT, "%.2f", mean) + missing;
    }

    private static String line(String first, List<String> cells) {
        return cells.stream().collect(Collectors.joining(" | ", "| " + first + " | ", " |"));
    }
}
