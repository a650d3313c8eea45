package org.jobshop.dsl.ui.documents;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** An entry in a list of proposals that needs no window beside it, and places the cursor itself. */
public interface PlainProposal extends ICompletionProposal {
    @Override
    default @Nullable Point getSelection(IDocument document) {
        return null;
    }

    @Override
    default @Nullable String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    default @Nullable IContextInformation getContextInformation() {
        return null;
    }
}
