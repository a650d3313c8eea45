package org.jobshop.benchmark.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.solver.exact.FloorOracle;
import org.jobshop.engine.solver.exact.FloorOracle.Verdict;
import org.jobshop.testing.RandomFloors;

/** Plans many small random shops, and counts what the verifier and CP-SAT make of the plans. */
public final class OracleBenchmark {
    // CP-SAT knows no optimum of a shop with hours, and a short search shows as well whether its plans are sound.
    private static final double HOURS_SHARE = 20;

    private OracleBenchmark() {}

    /** Takes a folder for the specs that it remarks on, the first seed, how many shops without and with hours, and the effort. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        long first = Long.parseLong(arguments[1]);
        double effort = Double.parseDouble(arguments[4]);
        boolean sound = examine("open", RandomFloors::alwaysOpen, first, Integer.parseInt(arguments[2]), effort, folder)
                & examine(
                        "hours",
                        RandomFloors::withHours,
                        first,
                        Integer.parseInt(arguments[3]),
                        effort / HOURS_SHARE,
                        folder);
        System.exit(sound ? 0 : 1);
    }

    private static boolean examine(
            String kind, LongFunction<RandomFloors.Floor> floors, long first, int shops, double effort, Path folder)
            throws IOException {
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        for (long seed = first; seed < first + shops; seed++) {
            RandomFloors.Floor floor = floors.apply(seed);
            FloorOracle.Finding finding = FloorOracle.examine(floor.spec().shop(), seed, effort);
            counts.merge(finding.verdict(), 1, Integer::sum);
            if (!finding.detail().isEmpty()) {
                String name = kind + "-" + seed + ".shop";
                Files.writeString(
                        folder.resolve(name),
                        floor.text() + "schedule { minimize "
                                + FloorOracle.objectiveFor(seed).word() + " }\n");
                System.out.println(name + " " + Words.of(finding.verdict()) + ": " + finding.detail());
            }
        }
        System.out.println("\n" + shops + " shops (" + kind + ")");
        for (Verdict verdict : Verdict.values()) {
            System.out.printf(Locale.ROOT, "%7d %s%n", counts.getOrDefault(verdict, 0), Words.of(verdict));
        }
        int found = counts.getOrDefault(Verdict.OPTIMUM_FOUND, 0);
        int known =
                found + counts.getOrDefault(Verdict.OPTIMUM_MISSED, 0) + counts.getOrDefault(Verdict.PLAN_MISSED, 0);
        if (known > 0) {
            System.out.printf(
                    Locale.ROOT, "The search finds the optimum in %.1f %% of %d.%n", 100.0 * found / known, known);
        }
        return counts.keySet().stream().noneMatch(Verdict::isFault);
    }
}
