package org.jobshop.dsl.validation;

import com.google.inject.Inject;
import java.util.Map;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;

/** Spares the visit to every element: {@link ShopChecks} checks a whole spec from its root. */
public class RootOnlyDiagnostician extends CancelableDiagnostician {
    @Inject
    public RootOnlyDiagnostician(EValidator.Registry registry) {
        super(registry);
    }

    @Override
    protected boolean doValidateContents(EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
        return true;
    }
}
