package org.jobshop.benchmark.risk;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.risk.Risk;
import org.jobshop.engine.solver.Run;

/** Times the risk of each spec's plan, and holds its safe dates against a {@link Floor}. */
public final class RiskBenchmark {
    /** The orders of one run are late together, so 500 runs would leave an error of a whole point. */
    private static final int RUNS = 2000;

    private RiskBenchmark() {}

    public static void main(String[] specs) {
        System.out.println("| Spec | Steps | Seconds | Safe dates kept, in turn | First come |\n|---|--:|--:|--:|--:|");
        for (String file : specs) {
            Spec spec = ShopLanguage.instance().read(Path.of(file));
            Run run = Run.standard();
            Schedule plan = Plan.scheduleOnly(spec, Basis.of(spec), Watch.patient(() -> false, done -> {}))
                    .solution()
                    .schedule();
            long begin = System.nanoTime();
            Risk risk = Risk.of(plan, run.seed(), run.threads());
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.2f | %.1f %% | %.1f %% |%n",
                    Spec.nameOf(spec.file()),
                    plan.placements().size(),
                    (System.nanoTime() - begin) / 1e9,
                    kept(risk, new Floor(plan, Floor.Sharing.IN_TURN)),
                    kept(risk, new Floor(plan, Floor.Sharing.FIRST_COME)));
        }
    }

    /** The percentage of orders, over all runs, that are complete by their 90 % date. */
    static double kept(Risk risk, Floor floor) {
        Random random = new Random(7);
        List<Risk.OfLot> lots = risk.lots();
        long kept = 0;
        for (int run = 0; run < RUNS; run++) {
            long[] ends = floor.run(random);
            kept += IntStream.range(0, ends.length)
                    .filter(lot -> ends[lot] <= lots.get(lot).p90())
                    .count();
        }
        return 100.0 * kept / RUNS / lots.size();
    }
}
