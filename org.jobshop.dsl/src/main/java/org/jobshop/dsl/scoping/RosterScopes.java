package org.jobshop.dsl.scoping;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.jobshop.dsl.index.SpecIndex;

/** Scopes that look a name up in a map; Xtext's own search their elements one by one. */
public class RosterScopes implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        return new RosterScope(Targets.of(SpecIndex.of(context), reference));
    }

    private static final class RosterScope extends AbstractScope {
        private final Targets targets;

        RosterScope(Targets targets) {
            super(IScope.NULLSCOPE, false);
            this.targets = targets;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return targets.names().stream()
                    .flatMap(name -> describe(name).stream())
                    .toList();
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            return describe(name.toString()).map(List::of).orElse(List.of());
        }

        private Optional<IEObjectDescription> describe(String name) {
            return targets.named(name).map(member -> EObjectDescription.create(QualifiedName.create(name), member));
        }
    }
}
