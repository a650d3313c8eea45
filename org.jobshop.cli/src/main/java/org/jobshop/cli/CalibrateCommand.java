package org.jobshop.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.files.OutputFile;
import org.jobshop.dsl.generator.results.CalibrationResult;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.SpanModelJson;
import org.jobshop.dsl.generator.results.VariationResult;
import org.jobshop.dsl.limitfile.ModelReader;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.limits.calibration.Calibration;
import org.jobshop.engine.limits.calibration.Observation;
import org.jobshop.engine.limits.calibration.Simulation;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.solver.Run;
import org.jobshop.engine.solver.StopRule;
import org.jobshop.exchange.history.History;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description =
                "Fits a shop's own limit model, to its history or its spec, and each machine's vary to its bookings.")
final class CalibrateCommand extends SpecCommand {
    private static final int MOST_BOOKS = 100_000;

    @Parameters(index = "0", paramLabel = "FILE", description = "A table with a row for each period, or a spec.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", description = "The model (default: NAME.limits.json beside FILE).")
    private @Nullable Path out;

    @Option(names = "--books", paramLabel = "N", description = "Order books to simulate (default: ${DEFAULT-VALUE}).")
    private int books = 1000;

    @Option(names = "--check", paramLabel = "N", description = "Then tries the model on this many fresh books.")
    private int check;

    @Option(
            names = "--effort",
            paramLabel = "N",
            description = "The search's work on each book (default: ${DEFAULT-VALUE}).")
    private double effort = 0.25;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the books (default: " + Run.DEFAULT_SEED + ").")
    private long seed = Run.DEFAULT_SEED;

    @Option(names = "--vary", description = "Fits only each machine's vary, and writes no file.")
    private boolean onlyVariation;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private ConfidenceOption confidence;

    @Mixin
    private HistoryOption table;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        ShopLanguage language = ShopLanguage.instance();
        if (onlyVariation) {
            if (table.isHistory(file) || hasAny("--books", "--check", "--effort", "--seed", "--out")) {
                throw wrongCall(
                        "--vary takes a spec with bookings, and none of --books, --check, --effort, --seed and --out."
                                + " A spec reads a table of bookings with: table progress \"bookings.csv\"");
            }
            return guarded(file, path -> runUnlessFaulty(chosen(language.readWithoutModel(path)), this::vary));
        }
        if (!table.isHistory(file)) {
            return guarded(file, path -> runUnlessFaulty(chosen(language.readWithoutModel(path)), this::simulate));
        }
        if (hasAny("--books", "--check", "--effort", "--seed")) {
            throw wrongCall("--books, --check, --effort and --seed are for a spec. Leave them out for a history.");
        }
        return guarded(file, path -> table.with(this, path, language::readWithoutModel, this::fit));
    }

    private int vary(Spec spec) {
        VariationResult result = VariationResult.of(spec);
        if (result.lines().isEmpty()) {
            throw new RefusedException(result.shortage());
        }
        if (format.json()) {
            out().document(Json.text(result.addTo(Json.document("variation"))));
        } else {
            print(result);
        }
        return Exit.DONE;
    }

    private void print(VariationResult result) {
        out().line("For risks that rest on your bookings, add these lines at the end of the spec:");
        result.lines().forEach(out()::line);
        result.caveat().ifPresent(out()::line);
        out().table(result.table());
    }

    private int fit(History history) throws IOException {
        List<Observation> rows = history.observations();
        Calibration calibration = Calibration.of(rows, SpanModel.Source.HISTORY, confidence.or(Settings.DEFAULT, this));
        calibration
                .outliers()
                .forEach(row -> warn(
                        file,
                        "In " + history.rows().get(row).place()
                                + ", the span is far from what the other rows suggest, and"
                                + " widens the limits. Correct it if it is a slip, or take the row out."));
        return finish(
                CalibrationResult.of(
                        calibration,
                        rows,
                        List.of(),
                        row -> history.rows().get(row).work(),
                        onThreads()),
                Optional.empty(),
                output());
    }

    private int simulate(Spec spec) throws IOException {
        if (books < Calibration.LEAST_ROWS || Math.max(books, check) > MOST_BOOKS) {
            throw wrongCall("A calibration needs at least " + Calibration.LEAST_ROWS
                    + " order books, and --books and --check take at most " + MOST_BOOKS + ".");
        }
        double percent = confidence.or(spec.settings(), this);
        Simulation simulation =
                new Simulation(spec.shop(), onThreads().withSeed(seed).withStop(StopRule.effort(effort)));
        OutputFile output = output();
        List<Observation> rows;
        try (Bar bar = new Bar(err())) {
            int all = books + check;
            rows = simulation.draw(all, done -> bar.show((double) done / all, done + " of " + all + " order books"));
        }
        List<Observation> fitted = rows.subList(0, books);
        Calibration calibration = Calibration.of(fitted, SpanModel.Source.SIMULATION, percent);
        return finish(
                CalibrationResult.of(
                        calibration,
                        fitted,
                        rows.subList(books, rows.size()),
                        book -> Optional.of(simulation.book(book)),
                        onThreads()),
                Optional.of(VariationResult.of(spec))
                        .filter(booked -> !booked.lines().isEmpty()),
                output);
    }

    private Run onThreads() {
        return Run.standard()
                .withThreads(Math.min(threads.most(), Run.standard().threads()));
    }

    private Path target() {
        return out != null ? out : file.resolveSibling(forInstance(Spec.nameOf(file)) + ".limits.json");
    }

    private OutputFile output() throws IOException {
        return OutputFile.of(target(), "calibrate", ModelReader.KIND);
    }

    private int finish(CalibrationResult result, Optional<VariationResult> variation, OutputFile output)
            throws IOException {
        output.write(SpanModelJson.text(result.calibration().model())).ifPresent(note -> warn(target(), note));
        if (format.json()) {
            ObjectNode json = result.json(target().toString());
            variation.ifPresent(booked -> booked.addTo(json));
            out().document(Json.text(json));
            return Exit.DONE;
        }
        out().line(result.headline());
        out().table(result.table());
        out().line("");
        result.caveat().ifPresent(out()::line);
        out().line("Model: " + target());
        out().line("A spec in its folder uses it with: limits { model "
                + Names.quoted(String.valueOf(target().getFileName())) + " }");
        variation.ifPresent(booked -> {
            out().line("");
            print(booked);
        });
        return Exit.DONE;
    }
}
