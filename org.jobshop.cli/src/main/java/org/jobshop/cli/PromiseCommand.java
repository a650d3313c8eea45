package org.jobshop.cli;

import java.io.IOException;
import java.util.List;
import org.jobshop.dsl.generator.questions.Inquiry;
import org.jobshop.dsl.generator.questions.Promise;
import org.jobshop.dsl.generator.report.Publisher;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.dsl.spec.Spec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "promise", description = "Says when a new order can be shipped.")
final class PromiseCommand extends QuestionCommand {
    @Option(names = "--part", paramLabel = "PART", required = true, description = "What the customer wants.")
    private String part = "";

    @Option(names = "--quantity", paramLabel = "N", required = true, description = "How many pieces.")
    private String quantity = "";

    @Option(names = "--due", paramLabel = "DATE", description = "The date that they ask for, such as 2027-01-08.")
    private String due = "";

    @Option(
            names = "--take",
            paramLabel = "NAME",
            description = "Names the order, and saves the plan with it as the spec's draft.")
    private String name = "";

    @Override
    int run(Spec spec) throws IOException {
        Inquiry inquiry = new Inquiry(part, quantity, due, name);
        // A slip of the fingers is refused before the wait for the plan.
        inquiry.lotIn(spec.shop());
        Promise promise = ask(spec, (plan, watch) -> Promise.of(plan, inquiry, watch));
        boolean takes = !name.isBlank();
        if (takes) {
            new Publisher(planFiles(spec))
                    .saveDraft(promise.taken(promise.name(), Watch.patient(() -> false, done -> {})));
        }
        List<String> lines = promise.lines(promise.name());
        return print(promise, () -> {
            print("To take the order, add this to the spec:", lines);
            if (!lines.isEmpty()) {
                out().line("");
                out().line(
                                takes
                                        ? "Its place in the plan is saved in "
                                                + planFiles(spec).draft() + "."
                                        : "So that the next plan also leaves it this margin, first ask again with --take NAME.");
            }
        });
    }
}
