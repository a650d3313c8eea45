package org.jobshop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.Spec;

/** Reads specs for tests. */
public final class Specs {
    public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    private Specs() {}

    public static Path example(String name) {
        return PROJECT.resolve("examples").resolve(name + ".shop");
    }

    public static Spec read(String text) {
        return ShopLanguage.instance().read(Path.of("test.shop"), text);
    }

    public static Spec valid(String text) {
        Spec spec = read(text);
        assertThat(spec.hasErrors()).as("%s", spec.diagnostics()).isFalse();
        return spec;
    }

    /** Asserts that the text has one diagnostic, on just the characters between ⟦ and ⟧. */
    public static Diagnostic assertOnly(String marked, String code, String words) {
        String text = marked.replace("⟦", "").replace("⟧", "");
        List<Diagnostic> found = read(text).diagnostics();
        assertThat(found).hasSize(1);
        Diagnostic only = found.get(0);
        int end = only.offset() + only.length();
        assertThat(text.substring(0, only.offset()) + "⟦" + text.substring(only.offset(), end) + "⟧"
                        + text.substring(end))
                .as(only.message())
                .isEqualTo(marked);
        assertThat(only.code()).as(only.message()).isEqualTo(code);
        assertThat(only.message()).contains(words);
        return only;
    }
}
