package org.jobshop.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jobshop.dsl.importing.BadScheduleException;
import org.jobshop.dsl.importing.ScheduleReader;
import org.jobshop.dsl.results.Json;
import org.jobshop.dsl.results.Sentences;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.engine.schedule.Schedule;
import org.jobshop.engine.verify.Verifier;
import org.jobshop.engine.verify.Violation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Checks a schedule against a spec and names every violation.")
final class VerifyCommand extends FileCommand {
    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "A schedule as JSON or CSV.")
    private Path scheduleFile = Path.of("");

    @Mixin
    private FormatOption format;

    @Override
    int run(Spec spec) {
        ScheduleReader.Reading reading;
        try {
            reading = ScheduleReader.read(TextFiles.read(scheduleFile), spec.shop());
        } catch (TextFiles.UnreadableException | BadScheduleException unreadable) {
            return fail(scheduleFile, unreadable, Exit.FAULTY_INPUT);
        }
        Schedule schedule = reading.schedule();
        List<Violation> violations = new ArrayList<>();
        reading.faults().forEach(fault -> violations.add(new Violation("bad-entry", fault)));
        violations.addAll(Verifier.check(schedule));
        if (format.json()) {
            ObjectNode json = Json.document("verify")
                    .put("valid", violations.isEmpty())
                    .put("makespan", spec.shop().unit().amount(schedule.makespan()));
            ArrayNode list = json.putArray("violations");
            violations.forEach(
                    found -> list.addObject().put("code", found.code()).put("message", found.message()));
            out().document(Json.text(json));
        } else if (violations.isEmpty()) {
            out().line("The schedule keeps every rule of the spec. " + Sentences.done(schedule));
        } else {
            violations.forEach(found -> out().line(scheduleFile + ": " + found.message() + " [" + found.code() + "]"));
        }
        return violations.isEmpty() ? Exit.DONE : Exit.FAULTY_INPUT;
    }
}
