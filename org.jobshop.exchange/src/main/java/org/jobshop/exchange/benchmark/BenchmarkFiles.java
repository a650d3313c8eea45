package org.jobshop.exchange.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.problems.IssueData;
import org.jobshop.dsl.problems.Severity;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopFormat;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.engine.model.Shop;

/** Reads a file in one of the benchmark layouts as if it were a spec. */
public final class BenchmarkFiles implements ShopFormat {
    @Override
    public boolean recognises(Path file, String text) {
        return isOne(file, text);
    }

    /** No spec starts with a digit or a '#', but in a .shop file either is a slip in a spec. */
    private static boolean isOne(Path file, String text) {
        String start = text.stripLeading();
        return !TextFiles.isSpecName(file.toString())
                && !start.isEmpty()
                && ("#0123456789".indexOf(start.charAt(0)) >= 0 || Instances.hasHeadings(text));
    }

    public static boolean isOne(Spec spec) {
        return isOne(spec.file(), spec.sources().get(0).text());
    }

    /** One instance, by its name or its position, of a benchmark file that has been read without that choice. */
    public static Spec instanceOf(Spec whole, String instance) {
        return read(whole.sources().get(0), Optional.of(instance));
    }

    /** Reads text as the benchmark file that it is; empty if it is none. */
    public static Optional<Spec> read(Path file, String text, Optional<String> instance) {
        return isOne(file, text) ? Optional.of(read(SourceFile.root(file, text), instance)) : Optional.empty();
    }

    @Override
    public Spec read(SourceFile file) {
        return read(file, Optional.empty());
    }

    private static Spec read(SourceFile file, Optional<String> instance) {
        try {
            Shop shop = Instances.read(file.text(), file.path().toString(), Spec.nameOf(file.path()), instance);
            return new Spec(List.of(file), List.of(), Optional.of(shop), Settings.DEFAULT, false, Optional.empty());
        } catch (InstanceException fault) {
            int offset = file.lines().offset(fault.line(), fault.column());
            String message = String.valueOf(fault.getMessage());
            return Spec.faulty(
                    List.of(file),
                    List.of(new Diagnostic(
                            file,
                            fault.line(),
                            fault.column(),
                            offset,
                            1,
                            Severity.ERROR,
                            fault.code(),
                            message,
                            IssueData.NONE)));
        }
    }
}
