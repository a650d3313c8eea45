package org.jobshop.exchange.xmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jobshop.dsl.index.Link;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Steps;
import org.jobshop.dsl.lowering.Present;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.LotChain;
import org.jobshop.dsl.model.LotPrecedence;
import org.jobshop.dsl.model.LotReference;
import org.jobshop.dsl.model.LotStage;
import org.jobshop.dsl.model.ModelFactory;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.model.Parent;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.model.StepRelease;
import org.jobshop.dsl.model.Table;

/** Makes a spec's declarations mean alone what they mean beside its tables, and leaves out what has lapsed. */
final class Snapshot {
    private final SpecIndex index;
    /** The index holds only while the model is as it was. */
    private final List<Runnable> edits = new ArrayList<>();

    private Snapshot(SpecIndex index) {
        this.index = index;
    }

    static List<Declaration> of(SpecIndex index) {
        Snapshot snapshot = new Snapshot(index);
        List<Declaration> kept = index.declarations().stream()
                .filter(each -> !(each instanceof Table
                        || (each instanceof Amendment amendment
                                && Members.target(amendment).isEmpty())))
                .toList();
        kept.forEach(EcoreUtil::resolveAll);
        if (!index.tables().isEmpty() || index.first(Amendment.class).isPresent()) {
            kept.forEach(each -> each.eAllContents().forEachRemaining(snapshot::visit));
        }
        index.first(Now.class)
                .filter(now -> now.isLatest() && !index.latestBookings().isEmpty())
                .ifPresent(now -> Present.lastRecorded(index)
                        .map(EcoreUtil::copy)
                        .ifPresent(at -> snapshot.edits.add(() -> {
                            now.setLatest(false);
                            now.setAt(at);
                        })));
        snapshot.edits.forEach(Runnable::run);
        return kept;
    }

    private void visit(EObject element) {
        if (element instanceof Fact fact && index.isWithdrawn(fact)) {
            edits.add(() -> EcoreUtil.remove(fact));
        } else if (element instanceof Parent parent && parent.getOrder().eIsProxy()) {
            edits.add(() -> EcoreUtil.remove(parent));
        } else if (element instanceof StepReference reference && reference.getName() != null) {
            spellOut(reference);
        } else if (element instanceof LotChain chain && isBroken(chain)) {
            List<LotChain> arrows = Link.along(chain.getStages(), LotStage::getLots).stream()
                    .flatMap(link -> link.arrows().stream())
                    .filter(arrow -> !arrow.from().getLot().eIsProxy()
                            && !arrow.to().getLot().eIsProxy())
                    .map(arrow -> chainOf(arrow.from(), arrow.to()))
                    .toList();
            edits.add(() -> {
                ((LotPrecedence) chain.eContainer()).getChains().addAll(arrows);
                EcoreUtil.remove(chain);
            });
        }
    }

    /** Only a table's step answers to its number or its name alone. */
    private void spellOut(StepReference reference) {
        Optional<String> name = fullName(reference);
        if (name.isPresent()) {
            edits.add(() -> reference.setName(name.get()));
        } else if (reference.eContainer() instanceof StepAmendment || reference.eContainer() instanceof StepRelease) {
            edits.add(() -> EcoreUtil.remove(reference.eContainer()));
        }
    }

    private Optional<String> fullName(StepReference reference) {
        return Steps.routesOf(index, reference).stream()
                .flatMap(route -> route
                        .find(reference)
                        .map(step -> route.operations().get(step).getName())
                        .stream())
                .findFirst();
    }

    private static boolean isBroken(LotChain chain) {
        return chain.getStages().stream()
                .flatMap(stage -> stage.getLots().stream())
                .anyMatch(lot -> lot.getLot().eIsProxy());
    }

    private LotChain chainOf(LotReference from, LotReference to) {
        LotChain chain = ModelFactory.eINSTANCE.createLotChain();
        for (LotReference end : List.of(from, to)) {
            LotStage stage = ModelFactory.eINSTANCE.createLotStage();
            LotReference copy = EcoreUtil.copy(end);
            Optional.ofNullable(end.getStep())
                    .flatMap(this::fullName)
                    .ifPresent(name -> copy.getStep().setName(name));
            stage.getLots().add(copy);
            chain.getStages().add(stage);
        }
        return chain;
    }
}
