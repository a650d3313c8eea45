package org.jobshop.dsl.ui.writing;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches braces and the brackets of codes, but not those in comments or names. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super(new char[] {'{', '}', '(', ')'}, Partitions.ID, true);
    }
}
