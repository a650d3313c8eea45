package org.jobshop.dsl.spec;

import com.google.common.base.Suppliers;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jobshop.dsl.ide.ShopIdeSetup;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.SettingsLowering;
import org.jobshop.dsl.lowering.ShopLowering;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.Severity;
import org.jobshop.dsl.syntax.Lines;

/** Reads specs. It is safe to use from several threads, and bad input gives diagnostics, never an exception. */
public final class ShopLanguage {
    private static final ShopLanguage INSTANCE = new ShopLanguage();

    // Benchmark files and unreadable ones never need Xtext, which takes most of a second to start.
    private final Supplier<Injector> injector =
            Suppliers.memoize(() -> new ShopIdeSetup().createInjectorAndDoEMFRegistration());

    private ShopLanguage() {}

    public static ShopLanguage instance() {
        return INSTANCE;
    }

    /** Starts Xtext on another thread, so that the first spec need not wait as long. */
    public void startInBackground() {
        Thread thread = new Thread(injector::get, "Starting Xtext");
        thread.setDaemon(true);
        // The first read meets the same failure again, and reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.start();
    }

    /** Reads a spec, or a benchmark file, from disk. */
    public Spec read(Path file) {
        try {
            String text = TextFiles.read(file);
            return BenchmarkFiles.isOne(file, text) ? BenchmarkFiles.read(file, text) : read(file, text);
        } catch (TextFiles.UnreadableException unreadable) {
            Problem problem = unreadable.problem();
            Diagnostic diagnostic = new Diagnostic(
                    file, 1, 1, 0, 0, Severity.ERROR, problem.kind().code(), problem.message());
            return Spec.faulty(file, "", List.of(diagnostic));
        }
    }

    /** Reads text as the spec that the file would hold. */
    public Spec read(Path file, String text) {
        XtextResource resource = parse(file, text);
        Lines lines = new Lines(text);
        List<Diagnostic> diagnostics = injector
                .get()
                .getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                .stream()
                .map(issue -> diagnostic(file, lines, issue))
                .sorted(Comparator.comparingInt(Diagnostic::offset))
                .toList();
        Spec checked = Spec.faulty(file, text, diagnostics);
        if (checked.hasErrors()) {
            return checked;
        }
        SpecIndex index = SpecIndex.of(resource.getContents().get(0));
        return new Spec(file, text, diagnostics, Optional.of(ShopLowering.lower(index)), SettingsLowering.lower(index));
    }

    private XtextResource parse(Path file, String text) {
        XtextResource resource = injector.get().getInstance(XtextResource.class);
        resource.setURI(URI.createURI(file.toAbsolutePath().toUri().toString()));
        injector.get().getInstance(XtextResourceSet.class).getResources().add(resource);
        String encoding = StandardCharsets.UTF_8.name();
        try {
            resource.load(new LazyStringInputStream(text, encoding), Map.of(XtextResource.OPTION_ENCODING, encoding));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return resource;
    }

    private static Diagnostic diagnostic(Path file, Lines lines, Issue issue) {
        int offset = issue.getOffset();
        return new Diagnostic(
                file,
                lines.line(offset),
                lines.column(offset),
                offset,
                issue.getLength(),
                Severity.valueOf(issue.getSeverity().name()),
                issue.getCode(),
                issue.getMessage());
    }
}
