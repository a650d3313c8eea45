package org.jobshop.dsl.syntax;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.jobshop.dsl.model.ModelPackage;

/**
 * What a token is where it stands, in the terms of {@code Shop.xtext}.
 *
 * @param rule the innermost rule that asks for it, such as {@code Name}
 * @param element the innermost rule that makes an element of the model, such as {@code Machine}
 * @param feature of that element, which it gives a value; empty text if none
 * @param reference the cross-reference that it is the name for
 * @param opens the rule of the statement that it is the first token of; empty text if none
 */
public record Role(String rule, String element, String feature, Optional<EReference> reference, String opens) {
    static final Role NONE = new Role("", "", "", Optional.empty(), "");

    /** What a file or a pair of braces lists is a statement. */
    private static final Set<String> STATEMENT_LISTS =
            Set.of("declarations", "entries", "traits", "members", "chains", "settings", "options");

    private static final String UNDECIDED = "?";

    public boolean isName() {
        return rule.equals("Name") || rule.equals("StepName");
    }

    /** Whether it is the name that a declaration gives. */
    public boolean declares() {
        return isName() && feature.equals("name") && !element.equals("StepReference") && !element.equals("FixedRoute");
    }

    /** Whether it is a keyword or a plain value of an operation's clause. */
    public boolean isOfClause() {
        return ModelPackage.eINSTANCE.getEClassifier(element) instanceof EClass type
                && ModelPackage.Literals.CLAUSE.isSuperTypeOf(type);
    }

    public boolean opensStatement() {
        return !opens.isEmpty();
    }

    Role inside(AbstractRule called) {
        // The two rules differ only in their units.
        String name = called.getName().replace("DurationOrDays", "Duration");
        if (GrammarUtil.isDatatypeRule(called)) {
            return new Role(name, element, feature, reference, opens);
        }
        // Rules that only choose between others hand the statement on; a rule that is assigned to a feature does not.
        boolean renamed = opensStatement() && (feature.isEmpty() || STATEMENT_LISTS.contains(feature));
        return new Role(name, name, "", Optional.empty(), renamed ? name : opens);
    }

    Role assignedBy(Assignment assignment) {
        String assigned = assignment.getFeature();
        return new Role(rule, element, assigned, reference, STATEMENT_LISTS.contains(assigned) ? UNDECIDED : opens);
    }

    Role naming(EReference target) {
        return new Role(rule, element, feature, Optional.of(target), opens);
    }

    /** For a token that is not the first of its rule. */
    Role later() {
        return new Role(rule, element, feature, reference, "");
    }
}
