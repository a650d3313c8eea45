package org.jobshop.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jobshop.dsl.files.OutputFile;
import org.jobshop.dsl.generator.html.ChartPage;
import org.jobshop.dsl.generator.results.ChartResult;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.ShippedResult;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.spec.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "chart", description = "Rates finished work on control charts, with run rules.")
final class ChartCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A table of shipped jobs, a spec with bookings, or a history of periods.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also writes the chart as a page, or as JSON if FILE ends in .json.")
    private @Nullable Path out;

    @Mixin
    private ModelOption model;

    @Mixin
    private ConfidenceOption confidence;

    @Mixin
    private HistoryOption table;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        return guarded(file, path -> isSpec() || table.holdsJobs(path) ? rateJobs() : ratePeriods());
    }

    private boolean isSpec() {
        return TextFiles.isSpecName(file.toString());
    }

    private int rateJobs() throws IOException {
        if (hasAny("--model", "--confidence")) {
            throw wrongCall(
                    "--model and --confidence are for a history of periods. Shipped jobs give their own limits, so leave them out.");
        }
        return isSpec()
                ? runUnlessFaulty(ShopLanguage.instance().readWithoutModel(file), spec -> show(ShippedResult.of(spec)))
                : table.withJobs(this, file, this::show);
    }

    private int ratePeriods() {
        double percent = confidence.or(Settings.DEFAULT, this);
        return model.with(
                this,
                given -> guarded(
                        file,
                        path -> table.with(
                                this,
                                path,
                                model::readSpec,
                                history -> show(new ChartResult(
                                        Spec.nameOf(path), history.chart(given, percent), history.unit())))));
    }

    private int show(ChartResult result) throws IOException {
        return show(result.json(), () -> ChartPage.html(result), () -> {
            out().line(result.headline());
            result.findings().forEach(out()::line);
            result.models().forEach(out()::line);
            result.caveat().ifPresent(out()::line);
            out().table(result.table());
        });
    }

    private int show(ShippedResult result) throws IOException {
        return show(result.json(), () -> ChartPage.html(result), () -> {
            out().line(result.headline());
            result.findings().forEach(out()::line);
            result.charts().forEach(chart -> out().table(ShippedResult.table(chart)));
        });
    }

    private int show(ObjectNode document, Supplier<String> page, Runnable text) throws IOException {
        if (out != null) {
            boolean json = out.toString().toLowerCase(Locale.ROOT).endsWith(".json");
            Path target = out;
            OutputFile.of(target, "chart", json ? document.path("format").asText() : ChartPage.OPENING)
                    .write(json ? Json.text(document) : page.get())
                    .ifPresent(note -> warn(target, note));
        }
        if (format.json()) {
            out().document(Json.text(document));
            return Exit.DONE;
        }
        text.run();
        out().line("");
        out().line(out != null ? "Chart: " + out : "For the drawing, add --out chart.html.");
        return Exit.DONE;
    }
}
