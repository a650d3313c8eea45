package org.jobshop.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times {@code jobshop report} on generated plants, and prints a Markdown table. See scripts/benchmark-plants. */
public final class PlantBenchmark {
    private static final String HEAD = """
            | Operations | Seed | Seconds | Peak memory (MB) | Weighted tardiness (h) | Best rule | Its tardiness (h) \
            | Its late orders | Reduction |
            |---|---|---|---|---|---|---|---|---|""";

    private final String launcher;
    private final Path folder;

    private PlantBenchmark(String launcher, Path folder) {
        this.launcher = launcher;
        this.folder = folder;
    }

    /** Takes the launcher, a folder for the plants and their reports, and the sizes and seeds as lists with commas. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        PlantBenchmark benchmark = new PlantBenchmark(arguments[0], Files.createDirectories(Path.of(arguments[1])));
        List<Integer> seeds = numbers(arguments[3]);
        System.out.println(HEAD);
        for (int operations : numbers(arguments[2])) {
            for (int seed : seeds) {
                System.out.println(benchmark.row(operations, seed));
            }
        }
    }

    private static List<Integer> numbers(String list) {
        return Arrays.stream(list.split(",")).map(Integer::valueOf).toList();
    }

    private String row(int operations, int seed) throws IOException, InterruptedException {
        String name = "plant-" + operations + "-" + seed;
        PlantGenerator plant = new PlantGenerator(seed, operations);
        Calibration baseline = Calibration.of(plant);
        Path spec = Files.writeString(folder.resolve(name + ".shop"), plant.text(baseline.tightness()));
        Path report = folder.resolve(name);
        Path schedule = report.resolve("schedule.json");
        Path usage = folder.resolve(name + ".time");
        run(name + ".log", "time", "-f", "%e %M", "-o", usage, launcher, "report", spec, "--out", report);
        run(name + ".verify.log", launcher, "verify", spec, schedule);

        String[] secondsAndKilobytes = Files.readString(usage).strip().split(" ");
        double tardiness =
                new ObjectMapper().readTree(schedule.toFile()).get("objective").doubleValue();
        double ofRule = baseline.tardiness().doubleValue();
        return String.format(
                Locale.ROOT,
                "| %,d | %d | %.1f | %d | %,.0f | %s | %,.0f | %.0f %% | %.0f %% |",
                operations,
                seed,
                Double.parseDouble(secondsAndKilobytes[0]),
                Long.parseLong(secondsAndKilobytes[1]) / 1024,
                tardiness / 60,
                baseline.rule(),
                ofRule / 60,
                100 * baseline.lateShare(),
                100 * (1 - tardiness / ofRule));
    }

    private void run(String logName, Object... command) throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command).map(String::valueOf).toList();
        Path log = folder.resolve(logName);
        int status = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException(String.join(" ", words) + " exited with " + status + "; see " + log + ".");
        }
    }
}
