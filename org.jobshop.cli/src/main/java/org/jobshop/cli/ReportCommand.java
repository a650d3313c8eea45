package org.jobshop.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.files.RealPaths;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.generator.report.HeadStart;
import org.jobshop.dsl.generator.report.HeadStarts;
import org.jobshop.dsl.generator.report.Publisher;
import org.jobshop.dsl.generator.report.Report;
import org.jobshop.dsl.generator.report.Reports;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.ChangeWords;
import org.jobshop.dsl.generator.results.MixResults;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.lowering.Zones;
import org.jobshop.dsl.spec.IncludeGraph;
import org.jobshop.dsl.spec.PlanFiles;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.solver.StopRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes the report that a save in the editor writes.")
final class ReportCommand extends SpecCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Specs or benchmark files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The report's folder; for several files, DIR/NAME. Default: reports/NAME beside the file.")
    private @Nullable Path out;

    @Option(
            names = "--effort",
            paramLabel = "N",
            description = "Search on with this effort, and keep the result as NAME.draft.json.")
    private @Nullable Double effort;

    @Option(names = "--watch", description = "Go on, and report again whenever a spec, a table or a plan file changes.")
    private boolean watching;

    @Mixin
    private KeepOptions kept;

    private final Map<Path, Path> reported = new HashMap<>();
    private final HeadStarts headStarts = new HeadStarts();

    @Override
    Spec read(Path file) {
        return chosen(kept.read(file));
    }

    @Override
    public Integer call() {
        if (out != null && out.toString().isEmpty()) {
            throw wrongCall("--out is empty. Name a folder; '.' is the current one.");
        }
        kept.check(this);
        Map<Path, Path> owners = new HashMap<>();
        for (Path file : files) {
            Path other = owners.put(RealPaths.of(folderOf(file)), file);
            if (other != null && !other.equals(file)) {
                throw wrongCall(sharing(other, file));
            }
        }
        if (watching && effort != null) {
            throw wrongCall(
                    "--watch and --effort rule each other out. Search longer first; the watch then starts from that draft.");
        }
        return watching ? watch() : reportAll(files);
    }

    /** A fault ends nothing: the last report stays, and the next change is another try. */
    private int watch() {
        SpecWatch changes = new SpecWatch(files, this::plansOf);
        List<Path> due = files;
        try {
            while (reportAll(due) != Exit.INTERRUPTED && !interrupt().isRequested()) {
                out().line("Watching for changes. Ctrl-C ends it.");
                out().flush();
                Set<Path> changed = changes.await(this::beginEarly);
                due = changes.specsOf(changed);
                out().line(LocalTime.now(Zones.ofComputer())
                                .format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT))
                        + " Changed: "
                        + changed.stream()
                                .map(file -> String.valueOf(file.getFileName()))
                                .sorted()
                                .collect(Collectors.joining(", ")));
                out().flush();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.INTERRUPTED;
    }

    private void beginEarly(Path file) {
        if (!kept.overrides() && instance().isEmpty()) {
            headStarts.begin(file, BigDecimal.ONE);
        }
    }

    private Stream<Path> plansOf(Path spec) {
        PlanFiles plans = new PlanFiles(forInstance(PlanFiles.beside(spec).stem()));
        return Stream.concat(Stream.of(plans.published(), plans.draft()), kept.file().stream());
    }

    private int reportAll(List<Path> due) {
        IncludeGraph includes = new IncludeGraph(files);
        int status = Exit.DONE;
        for (Path file : due) {
            if (interrupt().isRequested()) {
                warn(file, "Stopped before this file; its report is as it was.");
                status = Exit.INTERRUPTED;
                continue;
            }
            status = Math.max(status, guarded(file, path -> reportUnlessPart(path, includes)));
            interrupt().endAtOnceFromNow();
            out().flush();
            err().flush();
        }
        return status;
    }

    private String sharing(Path one, Path other) {
        return one + " and " + other + " would share the folder " + folderOf(other)
                + ". Rename one, or report each with an --out of its own.";
    }

    private Path folderOf(Path file) {
        if (out == null) {
            return forInstance(Reports.folderOf(file));
        }
        return files.size() == 1 ? out : out.resolve(forInstance(Spec.nameOf(file)));
    }

    private int reportUnlessPart(Path file, IncludeGraph includes) throws IOException {
        Optional<HeadStart> early = headStarts.take(file, BigDecimal.ONE);
        Spec spec = early.map(HeadStart::spec).orElseGet(() -> read(file));
        Optional<Path> host = spec.standsAlone() ? Optional.empty() : includes.plannedIn(file);
        if (host.isEmpty()) {
            return runUnlessFaulty(spec, correct -> report(correct, early));
        }
        err().line(file + ": no report of its own; it is a part of " + host.get()
                + (spec.needsStart() ? ", and scheduling it alone needs a start" : ""));
        return Exit.DONE;
    }

    private Plan plan(Spec spec, Optional<HeadStart> early) throws IOException {
        StopRule stop = interrupt().asStopRule();
        try (Bar bar = new Bar(err())) {
            Watch watch = new Watch(() -> false, () -> stop.reached(0), bar);
            if (early.isPresent()) {
                return early.get().plan(watch).plan().completed(watch.cancelled());
            }
            Basis basis = kept.basis(spec, this);
            if (effort == null) {
                return Plan.compute(spec, basis, basis.usual(spec.settings()), watch);
            }
            Plan found = Plan.compute(spec.withEffort(effort), basis, basis.longer(spec.settings()), watch);
            Plan drafted = new Publisher(planFiles(spec)).saveDraft(found);
            return kept.overrides() ? found : drafted;
        }
    }

    private int report(Spec spec, Optional<HeadStart> early) throws IOException {
        Report report = ShopGenerator.report(plan(spec, early));
        if (interrupt().isRequested()) {
            warn(spec.file(), "Stopped early. The report shows the best plan found until then.");
        }
        Path folder = folderOf(spec.file());
        // Only a folder that exists shows whether its drive tells Week from week.
        Path other = reported.get(RealPaths.of(folder));
        if (other != null && !other.equals(spec.file())) {
            throw new IOException(sharing(other, spec.file()));
        }
        report.writeTo(folder).ifPresent(warning -> warn(spec.file(), warning));
        reported.put(RealPaths.of(folder), spec.file());
        Plan plan = report.plan();
        plan.methodCaveat().ifPresent(caveat -> warn(spec.file(), caveat));
        plan.headline().lines().forEach(out()::line);
        plan.aboutNow().ifPresent(out()::line);
        plan.changes().ifPresent(changes -> new ChangeWords(changes).lines().forEach(out()::line));
        plan.aboutMix().forEach(out()::line);
        if (effort != null) {
            out().line("Draft: " + planFiles(spec).draft());
        }
        out().line("Report: " + Reports.pageIn(folder));
        Optional<MixResults.Failure> failure = plan.mixes().failures().stream().findFirst();
        if (failure.isEmpty() || !plan.mixes().mixes().isEmpty()) {
            return Exit.DONE;
        }
        error(spec.file(), "The report has no mix. " + failure.get().message());
        return failure.get().infeasible() ? Exit.NO_PLAN : Exit.FAULTY_INPUT;
    }
}
