package org.jobshop.dsl.ui.problems;

import org.jobshop.dsl.spec.Diagnostic;

/** The characters that a diagnostic underlines: its own, or the one before where it has none. */
record Underline(int start, int end) {
    static Underline of(Diagnostic diagnostic) {
        int offset = diagnostic.offset();
        return new Underline(diagnostic.length() > 0 ? offset : Math.max(0, offset - 1), offset + diagnostic.length());
    }
}
