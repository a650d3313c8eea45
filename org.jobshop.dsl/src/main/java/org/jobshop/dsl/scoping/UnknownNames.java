package org.jobshop.dsl.scoping;

import java.util.Optional;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;

/** Words the error for a reference that finds nothing. */
public class UnknownNames extends LinkingDiagnosticMessageProvider {
    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        Problem problem = stepForPart(context).orElseGet(() -> unknown(context));
        return new DiagnosticMessage(
                problem.message(), Severity.ERROR, problem.kind().code());
    }

    private static Optional<Problem> stepForPart(ILinkingDiagnosticContext context) {
        String name = context.getLinkText();
        if (!(context.getContext() instanceof LotReference reference) || reference.getStep() != null) {
            return Optional.empty();
        }
        return SpecIndex.of(reference).allRoutes().stream()
                .filter(route -> route.hasStepNamed(name))
                .findFirst()
                .map(route -> Problems.stepForPart(
                        Names.written(name), Names.written(route.part().getName())));
    }

    private static Problem unknown(ILinkingDiagnosticContext context) {
        String name = context.getLinkText();
        Targets targets = Targets.of(SpecIndex.of(context.getContext()), context.getReference());
        return Problems.unknownName(
                targets.word(),
                Names.written(name),
                Nearest.of(name, targets.names()).map(Names::written));
    }
}
