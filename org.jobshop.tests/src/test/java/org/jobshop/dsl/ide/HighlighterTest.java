package org.jobshop.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HighlighterTest {
    private static List<String> styled(String text, Style style) {
        return Highlighter.highlight(text).stream()
                .filter(highlight -> highlight.style() == style)
                .map(highlight -> text.substring(highlight.offset(), highlight.offset() + highlight.length()))
                .toList();
    }

    @Test
    void coloursEachKindOfToken() {
        String text = "op (212) on \"Mill 1\" takes 30 min // slow";
        assertThat(styled(text, Style.KEYWORD)).containsExactly("op", "on", "takes", "min");
        assertThat(styled(text, Style.CODE)).containsExactly("(", "212", ")");
        assertThat(styled(text, Style.TEXT)).containsExactly("\"Mill 1\"");
        assertThat(styled(text, Style.NUMBER)).containsExactly("30");
        assertThat(styled(text, Style.COMMENT)).containsExactly("// slow");
    }

    @Test
    void aKeywordThatIsUsedAsANameStaysPlain() {
        String text = "machine 2 mix part cost { op (211) start on mix takes 1 precedence { start -> late } cost 2 }";
        assertThat(styled(text, Style.KEYWORD))
                .containsExactly("machine", "part", "op", "on", "takes", "precedence", "cost");
    }

    @Test
    void coloursHalfWrittenText() {
        assertThat(styled("machine M /* part", Style.COMMENT)).containsExactly("/* part");
    }
}
