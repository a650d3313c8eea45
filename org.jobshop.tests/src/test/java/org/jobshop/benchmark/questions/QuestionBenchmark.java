package org.jobshop.benchmark.questions;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.questions.Answer;
import org.jobshop.dsl.generator.questions.Inquiry;
import org.jobshop.dsl.generator.questions.Promise;
import org.jobshop.dsl.generator.questions.SpecText;
import org.jobshop.dsl.generator.questions.Suggestions;
import org.jobshop.dsl.generator.report.BestPlan;
import org.jobshop.dsl.generator.report.Publisher;
import org.jobshop.dsl.generator.report.Reports;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.risk.Risk;
import org.jobshop.engine.solver.Run;

/**
 * Times what a planner waits for in an open editor, by the calls that its job and its dialogs make. It works on a copy of
 * a spec that includes no other file. The first save warms Java up, as in an editor that has been open for a while.
 */
public final class QuestionBenchmark {
    private static final Watch WATCH = Watch.patient(() -> false, fraction -> {});
    private static final int ROUNDS = 5;
    private static final int SAVES = 3;
    private static final int MOST_SUGGESTED_ORDERS = 150;

    private final Path file;

    private QuestionBenchmark(Path file) {
        this.file = file;
    }

    public static void main(String[] specs) throws IOException {
        System.out.println("| Spec | Wait for | Median (s) | Slowest (s) |\n|---|---|--:|--:|");
        for (String spec : specs) {
            Path folder = Files.createTempDirectory("questions");
            try {
                new QuestionBenchmark(Files.copy(
                                Path.of(spec), folder.resolve(Path.of(spec).getFileName())))
                        .run();
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        }
    }

    private void run() throws IOException {
        BestPlan first = save(new ArrayList<>(), new ArrayList<>());
        suggest("`suggest`, nothing published", first);
        Publisher.of(first.plan().spec()).publish(first.plan());
        List<Double> shown = new ArrayList<>();
        List<Double> whole = new ArrayList<>();
        BestPlan known = first;
        for (int round = 0; round < SAVES; round++) {
            known = save(shown, whole);
        }
        print("A save's plan, from the published one", shown);
        print("Its limits and risk after that", whole);
        promise(known);
        suggest("`suggest`, from the published plan", known);
    }

    private BestPlan save(List<Double> shown, List<Double> whole) throws IOException {
        long begin = System.nanoTime();
        long[] staged = {0};
        BestPlan best = BestPlan.search(ShopLanguage.instance().read(file), BigDecimal.ONE, WATCH)
                .inStages(
                        plan -> {
                            write(plan);
                            staged[0] = System.nanoTime();
                        },
                        () -> false);
        write(best);
        long end = System.nanoTime();
        long seen = staged[0] == 0 ? end : staged[0];
        shown.add((seen - begin) / 1e9);
        whole.add((end - seen) / 1e9);
        return best;
    }

    private void write(BestPlan best) throws IOException {
        ShopGenerator.report(best.plan()).writeTo(Reports.folderOf(file));
    }

    /** Each round asks for one more order like one that the shop has. A fifth of the plan's span makes it a rush. */
    private void promise(BestPlan known) {
        Shop shop = known.plan().shop();
        String rush = shop.unit()
                .amount(known.plan().solution().schedule().makespan() / 5)
                .toPlainString();
        print(
                "The plan's risk alone",
                timed(
                        ROUNDS,
                        round -> Risk.of(
                                known.plan().solution().schedule(),
                                round,
                                Run.standard().threads())));
        for (String due : List.of("", rush)) {
            print(due.isEmpty() ? "`promise`" : "`promise` with a rush date", timed(ROUNDS, round -> {
                int lot = round % shop.lots().size();
                Inquiry inquiry = new Inquiry(
                        shop.partOf(lot).name(), shop.lots().get(lot).quantity().toPlainString(), due, "");
                shown(Promise.of(asked(known), inquiry, WATCH));
            }));
        }
    }

    private void suggest(String name, BestPlan known) {
        if (known.plan().shop().lots().size() <= MOST_SUGGESTED_ORDERS) {
            print(name, timed(1, round -> shown(new Suggestions(asked(known), WATCH))));
        }
    }

    /** A dialog does this while its form is filled in, but here it counts. */
    private Plan asked(BestPlan known) {
        String text = known.plan().spec().sources().get(0).text();
        return BestPlan.toAsk(
                SpecText.sound(ShopLanguage.instance().read(file, text)), Optional.of(known), BigDecimal.ONE, WATCH);
    }

    private static void shown(Answer answer) {
        answer.sentences();
        answer.table();
    }

    private static List<Double> timed(int rounds, IntConsumer work) {
        return IntStream.range(0, rounds)
                .mapToObj(round -> {
                    long begin = System.nanoTime();
                    work.accept(round);
                    return (System.nanoTime() - begin) / 1e9;
                })
                .toList();
    }

    private void print(String name, List<Double> seconds) {
        List<Double> rising = seconds.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f | %.2f |%n",
                Spec.nameOf(file),
                name,
                rising.get(rising.size() / 2),
                rising.get(rising.size() - 1));
    }
}
