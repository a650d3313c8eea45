package org.jobshop.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jobshop.dsl.ShopStandaloneSetup;
import org.jobshop.dsl.parser.antlr.ShopParser;
import org.jobshop.dsl.parser.antlr.internal.InternalShopParser;
import org.junit.jupiter.api.Test;

class ThriftyParserTest {
    private static final Injector INJECTOR = new ShopStandaloneSetup().createInjectorAndDoEMFRegistration();
    private static final String SPEC = "machine M // one\npart P { op 10 on M takes 1.5 min /* two */ setup 2 }";

    private static List<String> nodes(Class<? extends IParser> parser, String text) {
        IParseResult result = INJECTOR.getInstance(parser).parse(new StringReader(text));
        List<String> nodes = new ArrayList<>();
        result.getRootNode()
                .getAsTreeIterable()
                .forEach(node -> nodes.add(node.getOffset() + node.getText() + (node.getSyntaxErrorMessage() == null)));
        return nodes;
    }

    @Test
    void makesTheGeneratedParsersNodesAlsoOfFaultyText() {
        for (int gap = 0; gap <= SPEC.length(); gap++) {
            for (String text : List.of(
                    SPEC.substring(0, gap),
                    SPEC.substring(gap),
                    SPEC.substring(0, gap) + " } " + SPEC.substring(gap))) {
                assertThat(nodes(IParser.class, text)).as(text).isEqualTo(nodes(ShopParser.class, text));
            }
        }
    }

    @Test
    void keepsOnlyItsLastToken() {
        List<XtextTokenStream> streams = new ArrayList<>();
        ThriftyParser parser = new ThriftyParser() {
            @Override
            protected InternalShopParser createParser(XtextTokenStream stream) {
                streams.add(stream);
                return super.createParser(stream);
            }
        };
        INJECTOR.injectMembers(parser);
        parser.parse(new StringReader(SPEC));
        List<?> tokens = streams.get(0).getTokens();
        assertThat(tokens.stream().filter(Objects::nonNull).count()).isEqualTo(1);
        assertThat(INJECTOR.getInstance(IParser.class)).isInstanceOf(ThriftyParser.class);
    }
}
