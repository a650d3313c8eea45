package org.jobshop.dsl.scoping;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Parent;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.problems.AmendmentProblems;
import org.jobshop.dsl.problems.NameProblems;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.SizeProblems;
import org.jobshop.dsl.syntax.Names;

/** Words the error for a reference that finds nothing. */
public class UnknownNames extends LinkingDiagnosticMessageProvider {
    private static final Set<String> CONFUSED = Set.of("machine", "supplier", "resource", "person", "material");

    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        SpecIndex index = SpecIndex.of(context.getContext());
        Targets targets = Targets.of(index, context.getReference());
        String name = context.getLinkText();
        if (mayHaveGone(index, context.getContext(), context.getReference())) {
            Problem gone = index.closed(name)
                    .filter(any -> targets.word().equals("order"))
                    .map(reason -> AmendmentProblems.closed(Names.written(name), reason))
                    .orElseGet(() -> AmendmentProblems.gone(
                            targets.word(),
                            Names.written(name),
                            Nearest.slipOf(name, targets.names()).map(Names::written)));
            return new DiagnosticMessage(
                    gone.message(), Severity.WARNING, gone.kind().code());
        }
        // Errors past the limit are never shown, so what was meant is not worth a search.
        Problem problem = context.getContext().eResource().getErrors().size() > SizeProblems.MOST_ERRORS
                ? NameProblems.unknown(targets.word(), name, List.of(), Names::written)
                : explain(index, context.getContext(), name, targets);
        return new DiagnosticMessage(
                problem.message(), Severity.ERROR, problem.kind().code());
    }

    /** Orders come and go, and so does what only an export names. */
    private static boolean mayHaveGone(SpecIndex index, EObject owner, EReference reference) {
        if (owner instanceof LotReference || owner instanceof Parent) {
            return index.orders().members().stream().anyMatch(Expansion::isFromTable);
        }
        boolean exported = Set.of(
                        Literals.AMENDMENT__PART,
                        Literals.AMENDMENT__MACHINE,
                        Literals.AMENDMENT__SUPPLIER,
                        Literals.AMENDMENT__PERSON,
                        Literals.AMENDMENT__MATERIAL)
                .contains(reference);
        return reference.equals(Literals.AMENDMENT__ORDER)
                || (exported && !index.tables().isEmpty());
    }

    private static Problem explain(SpecIndex index, EObject owner, String name, Targets targets) {
        Optional<Problem> mixedUp = owner instanceof LotReference reference
                ? partForOrder(index, name).or(() -> stepForLot(index, reference, name, targets))
                : otherKind(index, name, targets);
        return mixedUp.orElseGet(() -> NameProblems.unknown(targets.word(), name, targets.names(), Names::written));
    }

    private static Optional<Problem> partForOrder(SpecIndex index, String name) {
        return index.parts()
                .named(name)
                .map(part -> NameProblems.partForOrder(Names.written(name), lotOf(index, part)));
    }

    private static Optional<Problem> stepForLot(SpecIndex index, LotReference reference, String name, Targets targets) {
        return index.allRoutes().stream()
                .filter(route -> reference.getStep() == null && route.hasStepNamed(name))
                .flatMap(route -> lotOf(index, route.part()).stream()
                        .map(lot -> NameProblems.stepForLot(
                                Names.written(name), Names.written(route.part().getName()), targets.word(), lot)))
                .findFirst();
    }

    private static Optional<String> lotOf(SpecIndex index, Part part) {
        return index.lots().stream()
                .filter(lot -> lot.part().equals(part))
                .findFirst()
                .map(lot -> Names.written(lot.owner().getName()));
    }

    /** What works is easily taken for what else does, or for what is used up; a family may well share a part's name. */
    private static Optional<Problem> otherKind(SpecIndex index, String name, Targets targets) {
        if (!CONFUSED.contains(targets.kinds().get(0))) {
            return Optional.empty();
        }
        Optional<String> example = index.groups()
                .named(name)
                .filter(found -> targets.word().startsWith("machine"))
                .flatMap(UnknownNames::firstMember)
                .or(() -> Nearest.of(name, targets.names()).map(Names::written));
        return Stream.of(
                        index.groups(),
                        index.machines(),
                        index.counted(),
                        index.resources(),
                        index.skills(),
                        index.people(),
                        index.materials())
                .<Named>flatMap(roster -> roster.named(name).stream())
                .findFirst()
                .map(Targets::kindOf)
                .map(kind -> NameProblems.otherKind(Names.written(name), kind, targets.word(), example));
    }

    /** As written, since the member may be the very reference that is being resolved. */
    private static Optional<String> firstMember(MachineGroup group) {
        return group.getMachines().stream()
                .map(member -> NodeModelUtils.getTokenText(NodeModelUtils.getNode(member)))
                .filter(written -> !Names.read(written).equals(group.getName()))
                .findFirst();
    }
}
