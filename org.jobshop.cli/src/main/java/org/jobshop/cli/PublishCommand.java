package org.jobshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jobshop.dsl.generator.report.Publisher;
import org.jobshop.dsl.generator.report.Reports;
import org.jobshop.dsl.generator.results.Alerts;
import org.jobshop.dsl.generator.results.Basis;
import org.jobshop.dsl.generator.results.ChangeWords;
import org.jobshop.dsl.generator.results.Changes;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Sentences;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "publish", description = "Saves the current plan as the one that later plans keep to.")
final class PublishCommand extends FileCommand {
    @Mixin
    private KeepOptions kept;

    @Override
    Spec read(Path file) {
        return chosen(kept.read(file));
    }

    @Override
    int run(Spec spec) throws IOException {
        Basis basis = kept.basis(spec, this);
        Plan plan;
        try (Bar bar = new Bar(err())) {
            plan = Plan.scheduleOnly(spec, basis, new Watch(() -> false, () -> false, bar));
        }
        Publisher publisher = new Publisher(planFiles(spec));
        boolean outdated =
                !kept.overrides() && publisher.checkAgainstReport(plan, forInstance(Reports.folderOf(spec.file())));
        // The floor needs the changes from what it works to, whichever plan this one started from.
        Optional<Changes> changes =
                kept.overrides() ? Changes.of(publisher.published(spec), plan.details()) : plan.changes();
        String done = publisher.publish(plan);
        new Alerts(plan.details()).sentences().forEach(out()::line);
        out().line(Sentences.done(plan.solution().schedule()));
        plan.headline().lateness().ifPresent(out()::line);
        changes.ifPresent(found -> new ChangeWords(found).lines().forEach(out()::line));
        out().line(done);
        if (outdated) {
            warn(
                    spec.file(),
                    "The last report is older than the spec's files, and shows another plan. Run jobshop report before you print work lists.");
        }
        return Exit.DONE;
    }
}
