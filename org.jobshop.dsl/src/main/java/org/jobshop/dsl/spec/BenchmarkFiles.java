package org.jobshop.dsl.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.problems.Severity;
import org.jobshop.engine.instances.InstanceException;
import org.jobshop.engine.instances.Instances;
import org.jobshop.engine.shop.Shop;

/** Reads a file in the OR-Library or the .fjs layout as if it were a spec. */
final class BenchmarkFiles {
    private BenchmarkFiles() {}

    /** No spec starts with a digit or a '#', but in a .shop file either is a slip in a spec. */
    static boolean isOne(Path file, String text) {
        String start = text.stripLeading();
        return !file.toString().toLowerCase(Locale.ROOT).endsWith(".shop")
                && !start.isEmpty()
                && "#0123456789".indexOf(start.charAt(0)) >= 0;
    }

    static Spec read(SourceFile file) {
        try {
            Shop shop = Instances.read(file.text(), file.path().toString(), Spec.nameOf(file.path()));
            return new Spec(List.of(file), List.of(), Optional.of(shop), Settings.DEFAULT, false, Optional.empty());
        } catch (InstanceException fault) {
            int offset = file.lines().offset(fault.line(), fault.column());
            String message = String.valueOf(fault.getMessage());
            return Spec.faulty(
                    List.of(file),
                    List.of(new Diagnostic(
                            file, fault.line(), fault.column(), offset, 1, Severity.ERROR, fault.code(), message)));
        }
    }
}
