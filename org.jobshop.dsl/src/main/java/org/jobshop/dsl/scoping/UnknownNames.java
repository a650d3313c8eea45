package org.jobshop.dsl.scoping;

import java.util.Locale;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;

/** Words the error for a reference that finds nothing. */
public class UnknownNames extends LinkingDiagnosticMessageProvider {
    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        String name = context.getLinkText();
        Problem problem = Problems.unknownName(
                context.getReference().getEReferenceType().getName().toLowerCase(Locale.ROOT),
                Names.written(name),
                Nearest.of(
                                name,
                                RosterScopes.rosterFor(context.getContext(), context.getReference())
                                        .names())
                        .map(Names::written));
        return new DiagnosticMessage(
                problem.message(), Severity.ERROR, problem.kind().code());
    }
}
