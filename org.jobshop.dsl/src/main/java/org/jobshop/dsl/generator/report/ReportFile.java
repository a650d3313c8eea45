package org.jobshop.dsl.generator.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jobshop.dsl.generator.html.GanttSvg;
import org.jobshop.dsl.generator.html.ReportPage;
import org.jobshop.dsl.generator.results.Json;
import org.jobshop.dsl.generator.results.LimitsJson;
import org.jobshop.dsl.generator.results.ModelFile;
import org.jobshop.dsl.generator.results.PeopleCsv;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.ResultJson;
import org.jobshop.dsl.generator.results.ScheduleCsv;
import org.jobshop.dsl.generator.results.ScheduleJson;
import org.jobshop.dsl.lowering.Settings;

/** The parts of a report that are text. The page comes last, since it names the others. */
public enum ReportFile implements ReportPart {
    SCHEDULE_CSV("schedule.csv"),
    SCHEDULE_JSON("schedule.json"),
    PEOPLE_CSV("people.csv"),
    GANTT("gantt.svg"),
    LIMITS_JSON("limits.json"),
    MIX_JSON("mix.json"),
    MIX_LP("mix.lp"),
    MIX_MPS("mix.mps"),
    PAGE("index.html");

    private final String name;

    ReportFile(String name) {
        this.name = name;
    }

    Path in(Path folder) {
        return folder.resolve(name);
    }

    @Override
    public String fileName() {
        return name;
    }

    @Override
    public boolean isFor(Plan plan) {
        return switch (this) {
            case PEOPLE_CSV -> !plan.shop().people().isEmpty();
            case LIMITS_JSON -> plan.limits().isPresent();
            case MIX_JSON -> plan.mixes().chosen().isPresent();
            case MIX_LP, MIX_MPS -> plan.mixes().model().isPresent();
            default -> true;
        };
    }

    @Override
    public boolean mayRunBesidePage() {
        return this != GANTT && this != PAGE;
    }

    @Override
    public byte[] content(ReportInput input) {
        Plan plan = input.plan();
        Settings settings = plan.spec().settings();
        String text =
                switch (this) {
                    case SCHEDULE_CSV -> ScheduleCsv.text(plan.details());
                    case PEOPLE_CSV -> PeopleCsv.text(plan.details());
                    case SCHEDULE_JSON ->
                        Json.text(ScheduleJson.of(
                                plan.details(), plan.solution(), settings.objective(), plan.changes(), plan.risk()));
                    case GANTT -> GanttSvg.file(input.gantt().get().byMachine(), plan.title());
                    case LIMITS_JSON ->
                        Json.text(LimitsJson.of(
                                plan.limits().orElseThrow(),
                                settings.actual(),
                                plan.shop().timeline().horizon()));
                    case MIX_JSON ->
                        Json.text(ResultJson.mix(plan.mixes().chosen().orElseThrow()));
                    case MIX_LP -> ModelFile.LP.text(plan.mixes().model().orElseThrow());
                    case MIX_MPS -> ModelFile.MPS.text(plan.mixes().model().orElseThrow());
                    case PAGE ->
                        ReportPage.html(
                                plan,
                                input.gantt().get(),
                                input.parts().stream()
                                        .filter(part -> part != PAGE)
                                        .map(ReportPart::fileName)
                                        .toList());
                };
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
