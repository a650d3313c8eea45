package org.jobshop.dsl.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.problems.Severity;
import org.jobshop.engine.shop.RefusedException;
import org.jobshop.engine.shop.Shop;

/**
 * A spec or a benchmark file, read and checked.
 *
 * @param diagnostics in reading order
 * @param lowered empty when there are errors
 */
public record Spec(Path file, String text, List<Diagnostic> diagnostics, Optional<Shop> lowered, Settings settings) {
    static Spec faulty(Path file, String text, List<Diagnostic> diagnostics) {
        return new Spec(file, text, diagnostics, Optional.empty(), Settings.DEFAULT);
    }

    /** A file's name without its extension. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        // A stem of dots alone would name another folder.
        return stem.matches("\\.*") ? name : stem;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /** The shop to plan; refused if the spec has errors or no work. */
    public Shop shop() {
        Shop shop = lowered.orElseThrow(() -> new RefusedException("The spec has errors. Mend them first."));
        if (shop.lots().isEmpty()) {
            throw new RefusedException(
                    "There is no part to make, so nothing to plan. Add one, such as: part Leg { op on Saw takes 2 }");
        }
        return shop;
    }
}
