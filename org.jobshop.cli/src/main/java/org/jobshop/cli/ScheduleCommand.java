package org.jobshop.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jobshop.dsl.files.OutputFile;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.ChangeWords;
import org.jobshop.dsl.generator.results.Changes;
import org.jobshop.dsl.generator.results.Headline;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.OrderRisks;
import org.jobshop.dsl.generator.results.ScheduleCsv;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleJson;
import org.jobshop.dsl.generator.results.Standing;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Objective;
import org.jobshop.engine.model.Solution;
import org.jobshop.engine.model.Support;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.Scheduler;
import org.jobshop.engine.solver.classic.Patience;
import org.jobshop.engine.solver.exact.Exact;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.exchange.xlsx.ScheduleWorkbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "schedule", description = "Prints a schedule. Ctrl-C prints the best so far.")
final class ScheduleCommand extends FileCommand {
    private static final int DEFAULT_SAMPLES = 100;

    enum Format {
        TEXT,
        JSON,
        CSV,
        XLSX
    }

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "search (default), exact, heller, johnson, enumerate, random, or a rule: fcfs, spt, lpt, mwkr, edd, atc, mdd. Overrides the spec.")
    private @Nullable Method named;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "For heller and random (default: " + DEFAULT_SAMPLES + ").")
    private @Nullable Integer samples;

    @Option(
            names = "--patience",
            paramLabel = "N",
            description = "For heller: stop at the lower bound, or after N samples in a row without a better schedule.")
    private @Nullable Integer patience;

    @Option(names = "--minimize", paramLabel = "GOAL", description = "makespan, tardiness or late; overrides the spec.")
    private @Nullable Objective objective;

    @Option(names = "--trace", description = "Print the table of coverings after each placement.")
    private boolean trace;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, csv or xlsx.")
    private Format format = Format.TEXT;

    @Option(names = "--out", paramLabel = "FILE", description = "The workbook, for --format xlsx.")
    private @Nullable Path out;

    @Mixin
    private RunOptions search;

    @Mixin
    private KeepOptions kept;

    @Override
    Spec read(Path file) {
        return chosen(kept.read(file));
    }

    @Override
    int run(Spec spec) throws IOException {
        Method method = Objects.requireNonNullElse(named, spec.settings().exact() ? Method.EXACT : Method.SEARCH);
        if (samples != null && !method.samples()) {
            throw wrongCall("--samples needs --method heller or --method random.");
        }
        if (patience != null && method != Method.HELLER) {
            throw wrongCall("--patience needs --method heller.");
        }
        Objective goal = Objects.requireNonNullElse(objective, spec.settings().objective());
        if (trace) {
            new Support("The table of coverings", Feature.CORE, "Leave out --trace.").require(spec.shop());
        }
        Optional<OutputFile> workbook = workbook();
        Basis basis = kept.basis(spec, this);
        Outcome outcome = solve(spec, basis, method, goal);
        Solution solution = Verifier.require(outcome.solution());
        interrupt().endAtOnceFromNow();
        if (trace) {
            Trace.print(outcome, format == Format.TEXT ? out() : err());
        }
        ScheduleDetails details = new ScheduleDetails(
                solution.schedule(), goal, spec.settings().buffer().isPresent());
        Optional<Changes> changes = Changes.of(basis, details);
        List<String> news = changes.map(found -> new ChangeWords(found).lines()).orElse(List.of());
        switch (format) {
            case TEXT -> {
                new Headline(details, solution, goal).lines().forEach(out()::line);
                news.forEach(out()::line);
                outcome.text().accept(out());
                ScheduleText.print(details, out());
            }
            case JSON -> {
                ObjectNode json = ScheduleJson.of(
                        details,
                        solution,
                        goal,
                        changes,
                        OrderRisks.riskOf(
                                details,
                                Math.min(search.threads(), Run.standard().threads()),
                                () -> false));
                outcome.json().accept(json);
                out().document(Json.text(json));
            }
            case CSV -> {
                out().document(ScheduleCsv.text(details));
                err().line(new Headline(details, solution, goal).gap());
                news.forEach(err()::line);
            }
            case XLSX -> {
                workbook.orElseThrow()
                        .write(ScheduleWorkbook.bytes(details))
                        .ifPresent(note -> warn(spec.file(), note));
                new Headline(details, solution, goal).lines().forEach(out()::line);
                news.forEach(out()::line);
                out().line("Workbook: " + out);
            }
        }
        return Exit.DONE;
    }

    private Optional<OutputFile> workbook() throws IOException {
        if ((format == Format.XLSX) != (out != null)) {
            throw wrongCall("--format xlsx and --out FILE go together. The other formats are printed.");
        }
        return out == null ? Optional.empty() : Optional.of(OutputFile.of(out, "schedule", ScheduleWorkbook.MARK));
    }

    /** Any method but the search runs as it is if the call names it. */
    private Outcome solve(Spec spec, Basis basis, Method method, Objective goal) {
        boolean keeps = !basis.isEmpty() && (named == null || named == Method.SEARCH);
        if (method == Method.EXACT && !keeps) {
            Exact.caveat(spec.shop()).ifPresent(caveat -> warn(spec.file(), caveat));
        }
        try (Bar bar = new Bar(err())) {
            Run run = search.run(spec.settings(), interrupt())
                    .withObjective(goal)
                    .withProgress(new Standing(spec.shop(), goal, bar));
            int most = Objects.requireNonNullElse(samples, DEFAULT_SAMPLES);
            Optional<Patience> rule = Optional.ofNullable(patience).map(Patience::new);
            Scheduler steady = search.isLonger() ? basis.longer(spec.settings()) : basis.usual(spec.settings());
            Outcome found = ShopLanguage.instance()
                    .locatingClashes(
                            spec,
                            () -> keeps
                                    ? Outcome.of(steady.solve(spec.shop(), run))
                                    : method.apply(spec.shop(), run, most, rule));
            return spec.settings()
                    .buffer()
                    .map(buffer ->
                            new Outcome(buffer.applyTo(found.solution()), Optional.empty(), found.text(), found.json()))
                    .orElse(found);
        }
    }
}
