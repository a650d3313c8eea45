package org.jobshop.dsl.validation;

import org.eclipse.xtext.validation.ValidationMessageAcceptor;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.Severity;

/** Passes the checks' problems on to Xtext. */
final class Findings {
    private final ValidationMessageAcceptor acceptor;
    private int errors;

    Findings(ValidationMessageAcceptor acceptor, int earlierErrors) {
        this.acceptor = acceptor;
        this.errors = earlierErrors;
    }

    int errors() {
        return errors;
    }

    void add(Place place, Problem problem) {
        int offset = place.node().getOffset();
        int length = place.node().getLength();
        String code = problem.kind().code();
        Severity severity = problem.kind().severity();
        if (severity == Severity.ERROR) {
            errors++;
            acceptor.acceptError(problem.message(), place.element(), offset, length, code);
        } else if (severity == Severity.WARNING) {
            acceptor.acceptWarning(problem.message(), place.element(), offset, length, code);
        } else {
            acceptor.acceptInfo(problem.message(), place.element(), offset, length, code);
        }
    }
}
