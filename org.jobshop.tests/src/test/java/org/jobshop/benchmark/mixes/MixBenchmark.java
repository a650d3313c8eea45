package org.jobshop.benchmark.mixes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs each mix method as a user would, and CBC on the exported integer program for as long as the best mix took. Takes
 * the project's folder, and then lists of sizes and of seeds.
 */
public final class MixBenchmark {
    private static final List<String> OTHERS = List.of("lp", "capped", "derated", "derated-capped", "parametric");
    /** CBC looks at its clock only now and then. */
    private static final int CBC_GRACE_SECONDS = 30;

    private static final Pattern CBC_VALUE = Pattern.compile("^(?!.*(?:no integer|nfeasible)).*objective value (\\S+)");

    private final Jobshop jobshop;

    private MixBenchmark(Path root) throws IOException {
        jobshop = Jobshop.in(root);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String sizes = arguments.length > 1 ? arguments[1] : "5x3,20x10,200x30";
        String seeds = arguments.length > 2 ? arguments[2] : "1,2,3";
        if (!sizes.matches("[1-9]\\d{0,3}x([2-9]|[1-9]\\d{1,2})(,[1-9]\\d{0,3}x([2-9]|[1-9]\\d{1,2}))*")
                || !seeds.matches("\\d{1,6}(,\\d{1,6})*")) {
            System.err.println("benchmark-mixes: Give sizes as parts x machines, and then seeds: 5x3,20x10 1,2");
            System.exit(2);
        }
        MixBenchmark benchmark = new MixBenchmark(Path.of(arguments[0]));
        System.out.println("| Size | Seed | Seconds | `best` | CBC | `" + String.join("` | `", OTHERS)
                + "` | `best` over `derated-capped` |");
        System.out.println("|---".repeat(6 + OTHERS.size()) + "|");
        for (String size : sizes.split(",", -1)) {
            for (String seed : seeds.split(",", -1)) {
                System.out.println("| " + String.join(" | ", benchmark.row(size, Integer.parseInt(seed))) + " |");
            }
        }
    }

    private List<String> row(String size, int seed) throws IOException, InterruptedException {
        String[] counts = size.split("x", -1);
        Path spec = jobshop.spec(
                size + "-" + seed, MixGenerator.spec(Integer.parseInt(counts[0]), Integer.parseInt(counts[1]), seed));
        Path model = jobshop.run("model.lp", List.of("export", spec.toString(), "--model", "best", "--to", "lp"));
        Jobshop.Answer answer = jobshop.ask("mix", spec);
        JsonNode best = answer.json();
        double seconds = answer.seconds();
        double bound = best.get("bound").asDouble();
        List<String> cells = new ArrayList<>(List.of(
                size.replace("x", " × "),
                "" + seed,
                figure("%.1f", seconds),
                share(best, bound),
                cbc(model, seconds, bound)));
        double derated = 0;
        for (String method : OTHERS) {
            JsonNode mix = jobshop.ask("mix", spec, "--method", method).json();
            cells.add(share(mix, bound));
            derated = method.equals("derated-capped") ? mix.get("profit").asDouble() : derated;
        }
        cells.add(figure("%+.1f %%", 100 * (best.get("profit").asDouble() / derated - 1)));
        return cells;
    }

    private static String share(JsonNode mix, double bound) {
        return mix.get("fits").asBoolean()
                ? figure("%.1f", 100 * mix.get("profit").asDouble() / bound)
                : "–";
    }

    private static String figure(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }

    private String cbc(Path model, double seconds, double bound) throws IOException, InterruptedException {
        Path answer = jobshop.folder().resolve("cbc.txt");
        Files.deleteIfExists(answer);
        String threads = String.valueOf(Runtime.getRuntime().availableProcessors());
        Process process = new ProcessBuilder(
                        "cbc",
                        model.toString(),
                        "timeMode",
                        "elapsed",
                        "seconds",
                        figure("%.1f", seconds),
                        "threads",
                        threads,
                        "solve",
                        "solution",
                        answer.toString())
                .redirectErrorStream(true)
                .redirectOutput(jobshop.folder().resolve("cbc.log").toFile())
                .start();
        if (!process.waitFor((long) seconds + CBC_GRACE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
        Matcher value = CBC_VALUE.matcher(Files.exists(answer) ? Files.readString(answer) : "");
        return value.find() ? figure("%.1f", 100 * Math.abs(Double.parseDouble(value.group(1))) / bound) : "–";
    }
}
