package org.jobshop.dsl.generator.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jobshop.dsl.files.WholeFile;
import org.jobshop.dsl.files.WriteFaults;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ScheduleJson;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.spec.PlanFiles;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Schedule;
import org.jobshop.engine.model.Unit;

/** Writes a spec's published plan and its draft. Each is replaced whole, and no plan that a file held is lost. */
public record Publisher(PlanFiles files) {
    private static final String EARLIER = "earlier-plans";

    public static Publisher of(Spec spec) {
        return new Publisher(PlanFiles.beside(spec.file()));
    }

    /** Returns sentences that say what it did. The exception's message is for the planner too. */
    public String publish(Plan plan) throws IOException {
        byte[] bytes = bytes(plan, json -> {});
        Path file = files.published();
        boolean same = Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes);
        String kept = "";
        if (!same) {
            kept = setAside(file, "plan")
                    .map(name -> " The plan before it is kept as " + name + ".")
                    .orElse("");
            WholeFile.write(file, bytes);
        }
        keepOtherDraft(plan);
        try {
            Files.deleteIfExists(files.draft());
        } catch (IOException held) {
            kept += " " + files.draft().getFileName() + " could not be removed. Delete it.";
        }
        return (same ? "This plan was published already, as " : "Published as ") + file.getFileName() + "." + kept;
    }

    /** Returns the same plan, on the basis that the next one will have. */
    public Plan saveDraft(Plan plan) throws IOException {
        Basis undrafted = published(plan.spec());
        keepOtherDraft(plan);
        WholeFile.write(files.draft(), bytes(plan, json -> json.put("draftOf", undrafted.digest())));
        return plan.on(
                new Basis(undrafted.published(), Optional.of(Basis.Source.read(files.draft(), plan.shop(), ""))));
    }

    /** For a plan that was made without it, and so does not fail with it if it is damaged. */
    public Basis published(Spec spec) {
        try {
            return Basis.published(spec, files);
        } catch (RefusedException damaged) {
            return Basis.NONE;
        }
    }

    private static byte[] bytes(Plan plan, Consumer<ObjectNode> more) {
        ObjectNode json = ScheduleJson.of(
                plan.details(), plan.solution(), plan.spec().settings().objective());
        plan.spec()
                .settings()
                .snapshots()
                .forEach((says, overtaken) -> json.withArrayProperty("stated")
                        .addObject()
                        .put("says", says)
                        .put("overtaken", overtaken));
        Unit unit = plan.shop().timeline().unit();
        plan.spec()
                .settings()
                .shares()
                .forEach(share -> json.withArrayProperty("shares")
                        .addObject()
                        .put("lot", share.lot())
                        .put("step", share.position() + 1)
                        .put("machine", share.machine())
                        .put("start", unit.amount(share.start()))
                        .put("end", unit.amount(share.end())));
        more.accept(json);
        return Json.text(json).getBytes(StandardCharsets.UTF_8);
    }

    /** A draft from which the plan went on lives on in it. */
    private void keepOtherDraft(Plan plan) throws IOException {
        if (plan.basis().draft().isEmpty()) {
            setAside(files.draft(), "draft");
        }
    }

    /** Copies a file, if it is there, under the next number. Returns the copy's path from the spec's folder. */
    private Optional<String> setAside(Path file, String kind) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Path folder = file.resolveSibling(EARLIER);
        String prefix = files.stem().getFileName() + "." + kind + "-";
        Pattern numbered = Pattern.compile(Pattern.quote(prefix) + "([0-9]{1,9})\\.json");
        try (Stream<Path> earlier = Files.list(Files.createDirectories(folder))) {
            int last = earlier.map(each -> numbered.matcher(String.valueOf(each.getFileName())))
                    .filter(Matcher::matches)
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .reduce(0, Math::max);
            String name = prefix + (last + 1) + ".json";
            Files.copy(file, folder.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
            return Optional.of(EARLIER + "/" + name);
        } catch (IOException failure) {
            throw new IOException(
                    file.getFileName() + " stays as it is, since no copy of it can be kept in " + folder + ": "
                            + WriteFaults.explain(failure),
                    failure);
        }
    }

    /** Whether the report in a folder shows this plan; empty if there is none that can be read. */
    static Optional<Boolean> reportedIn(Path folder, Plan plan) {
        try {
            AppliedPlan shown = Basis.Source.read(ReportFile.SCHEDULE_JSON.in(folder), plan.shop(), "")
                    .plan();
            return Optional.of(new Schedule(plan.shop(), shown.placements())
                    .equals(plan.solution().schedule()));
        } catch (RefusedException noReport) {
            return Optional.empty();
        }
    }

    /**
     * For one who has not been shown the plan itself, but may have read a report. Refuses a plan that the report
     * contradicts, although no file has changed since.
     *
     * @return whether there is an older report, with another plan
     */
    public boolean checkAgainstReport(Plan plan, Path reportFolder) {
        if (reportedIn(reportFolder, plan).orElse(true)) {
            return false;
        }
        Path shown = ReportFile.SCHEDULE_JSON.in(reportFolder);
        long written = shown.toFile().lastModified();
        if (Stream.of(
                        plan.spec().sources().stream().map(SourceFile::path),
                        files.inForce(plan.spec().sources()).stream(),
                        Stream.of(files.draft()))
                .flatMap(Function.identity())
                .anyMatch(input -> input.toFile().lastModified() >= written)) {
            return true;
        }
        throw new RefusedException("Nothing is published, because the last report shows another plan than the files"
                + " give. It may have been made with --fresh or --keep, or stopped early. To publish the report's plan,"
                + " give jobshop publish --keep " + shown + ". Otherwise make the report again first.");
    }
}
