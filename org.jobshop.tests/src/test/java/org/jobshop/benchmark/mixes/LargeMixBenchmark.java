package org.jobshop.benchmark.mixes;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jobshop.benchmark.mixes.Jobshop.Answer;
import org.jobshop.dsl.spec.Spec;

/** Holds the best mix to its aims beside a plant's orders, and for many parts. Takes the project's folder and the plants'. */
public final class LargeMixBenchmark {
    private static final Pattern PART = Pattern.compile("(?m)^part [^{]+\\{");
    private static final double HORIZONS = 1.5;
    private static final double MOST_GAP = 5;
    private static final double PLANT_SECONDS = 15;
    private static final double PARTS_SECONDS = 30;

    private LargeMixBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 2 || !Files.isDirectory(Path.of(arguments[1]))) {
            System.err.println("benchmark-large-mixes: Give a folder with specs named plant*.shop.");
            System.exit(2);
        }
        Jobshop jobshop = Jobshop.in(Path.of(arguments[0]));
        Set<Path> plants = new TreeSet<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(Path.of(arguments[1]), "plant*.shop")) {
            found.forEach(plants::add);
        }
        System.out.println("| Shop | Profit | Bound | Gap (%) | Seconds | Aims |\n|---|--:|--:|--:|--:|---|");
        for (Path plant : plants) {
            double horizon = HORIZONS * jobshop.ask("schedule", plant).number("makespan");
            String text = PART.matcher(Files.readString(plant)).replaceAll("$0 profit 1 ")
                    + String.format(Locale.ROOT, "%nhorizon %.1f%n", horizon);
            String name = Spec.nameOf(plant);
            print(name, jobshop.ask("mix", jobshop.spec(name, text)), MOST_GAP, PLANT_SECONDS);
        }
        Path parts = jobshop.spec("1000x50-1", MixGenerator.spec(1000, 50, 1));
        print("1,000 parts on 50 machines", jobshop.ask("mix", parts), Double.POSITIVE_INFINITY, PARTS_SECONDS);
    }

    private static void print(String name, Answer mix, double mostGap, double mostSeconds) {
        double gap = 100 * (1 - mix.number("profit") / mix.number("bound"));
        System.out.printf(
                Locale.ROOT,
                "| %s | %,.0f | %,.0f | %.1f | %.1f | %s |%n",
                name,
                mix.number("profit"),
                mix.number("bound"),
                gap,
                mix.seconds(),
                gap <= mostGap && mix.seconds() <= mostSeconds ? "met" : "missed");
    }
}
