package org.jobshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.jobshop.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GLPK and CBC read each of the mix's models in both formats, and reach the objective that we do. */
class MixModelIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "product-mix, lp, --no-whole, 260",
        "product-mix, capped, --no-whole, 232.73",
        "product-mix, parametric, --no-whole, 176.16",
        "product-mix, best, --no-whole, 207.24",
        "product-mix, best, --whole, 202",
        "two-routes, lp, --no-whole, 320",
        "two-routes, capped, --no-whole, 234.33",
        "two-routes, parametric, --no-whole, 165.19",
        "two-routes, best, --no-whole, 253.51",
        "two-routes, best, --whole, 250"
    })
    void theDissertationsExamples(String example, String model, String whole, double profit) throws Exception {
        assertSolvesTo(profit, 0.01, Specs.example(example), model, whole);
    }

    /** Times and profits come from a few values, so ties and degenerate corners are the rule. */
    @Test
    void degenerateMixesWithSetupsWaitsAndAlternatives() throws Exception {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            StringBuilder spec = new StringBuilder("horizon 24  machine A  machine \"B <= 1e5\"  machine Ç\n");
            String[] machines = {"A", "\"B <= 1e5\"", "Ç"};
            for (int part = 0; part < 3; part++) {
                int first = random.nextInt(3);
                spec.append(
                        "part P%d { profit %d  demand .. %d  op on %s takes %d setup %d wait %d  op on %s takes 2 %s }\n"
                                .formatted(
                                        part,
                                        2 * random.nextInt(1, 3),
                                        6 * random.nextInt(1, 3),
                                        machines[first],
                                        2 * random.nextInt(2),
                                        2 * random.nextInt(2),
                                        random.nextInt(4) / 3,
                                        machines[(first + 1) % 3],
                                        random.nextInt(3) == 0
                                                ? "or on " + machines[(first + 2) % 3] + " takes 4"
                                                : ""));
            }
            Path file = Cli.file(folder, "s.shop", spec.toString());
            String whole = seed % 3 == 0 ? "--whole" : "--no-whole";
            JsonNode best = mix(file, "best", whole);
            assertThat(best.get("optimal").asBoolean()).as("%s", spec).isTrue();
            assertSolvesTo(best.get("profit").asDouble(), 1e-3, file, "best", whole);
            assertSolvesTo(mix(file, "lp", whole).get("bound").asDouble(), 1e-3, file, "lp", whole);
        }
    }

    /** Each part is counted in a unit of its own, which scales its profit and its times alike, as in a real catalogue. */
    @Test
    void coefficientsFromAThousandthToABillion() throws Exception {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            StringBuilder spec = new StringBuilder("horizon 8000  machine M0  machine M1  machine M2\n");
            int money = seed % 2 == 0 ? 0 : 6;
            for (int part = 0; part < 4; part++) {
                int size = part == 0 ? -3 : part == 1 ? 3 : random.nextInt(-3, 3);
                int first = random.nextInt(3);
                spec.append("part P%d { profit %s  op on M%d takes %s  op on M%d takes %s }\n"
                        .formatted(
                                part,
                                number(random, size + money),
                                first,
                                number(random, size),
                                (first + 1) % 3,
                                number(random, size)));
            }
            Path file = Cli.file(folder, "s.shop", spec.toString());
            for (String method : new String[] {"lp", "capped", "parametric", "best"}) {
                double profit = mix(file, method, "--no-whole").get("profit").asDouble();
                assertSolvesTo(profit, 1e-5 * profit, file, method, "--no-whole");
            }
        }
    }

    private static String number(Random random, int power) {
        return BigDecimal.valueOf(power >= 9 ? 10 : random.nextInt(10, 40))
                .scaleByPowerOfTen(power - 1)
                .toPlainString();
    }

    private static JsonNode mix(Path file, String method, String whole) throws Exception {
        return Cli.run("mix", file, "--method", method, whole, "--format", "json")
                .exits(0)
                .json();
    }

    /** An MPS file minimises the negated profit. */
    private void assertSolvesTo(double profit, double tolerance, Path file, String model, String whole)
            throws Exception {
        String lp = Cli.run("export", file, "--model", model, whole, "--to", "lp")
                .exits(0)
                .out();
        String mps = Cli.run("export", file, "--model", model, whole, "--to", "mps")
                .exits(0)
                .out();
        assertThat(new OtherSolvers(folder).optima(lp, mps))
                .as("%s of %s", model, Files.readString(file))
                .containsExactly(new double[] {profit, profit, -profit, -profit}, within(tolerance));
    }
}
