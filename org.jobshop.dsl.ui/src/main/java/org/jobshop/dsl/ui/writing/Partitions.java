package org.jobshop.dsl.ui.writing;

import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IDocumentPartitioner;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;

/** Sets comments and quoted names apart, in a partitioning that only the matching of brackets looks at. */
public final class Partitions implements IDocumentSetupParticipant {
    static final String ID = "org.jobshop.dsl.ui.partitions";

    private static final String PROSE = "org.jobshop.dsl.ui.prose";

    @Override
    public void setup(IDocument document) {
        IToken prose = new Token(PROSE);
        RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
        scanner.setPredicateRules(new IPredicateRule[] {
            new EndOfLineRule("//", prose),
            new MultiLineRule("/*", "*/", prose, (char) 0, true),
            new SingleLineRule("\"", "\"", prose, (char) 0, true)
        });
        if (document instanceof IDocumentExtension3 partitioned) {
            IDocumentPartitioner partitioner = new FastPartitioner(scanner, new String[] {PROSE});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(ID, partitioner);
        }
    }
}
