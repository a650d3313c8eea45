package org.jobshop.dsl.syntax;

import java.util.List;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jobshop.dsl.parser.antlr.ShopParser;
import org.jobshop.dsl.parser.antlr.internal.InternalShopParser;
import org.jspecify.annotations.Nullable;

/** Lets go of the tokens that have become nodes. Kept to the end, they take nearly as much memory as the model. */
public class ThriftyParser extends ShopParser {
    @Override
    protected InternalShopParser createParser(XtextTokenStream stream) {
        return new InternalShopParser(stream, getGrammarAccess()) {
            private int released;

            @Override
            protected void newLeafNode(@Nullable Token token, EObject grammarElement) {
                super.newLeafNode(token, grammarElement);
                // The parser looks back no further than the last token that it took.
                List<?> tokens = stream.getTokens();
                while (token != null && released < token.getTokenIndex()) {
                    tokens.set(released++, null);
                }
            }
        };
    }
}
