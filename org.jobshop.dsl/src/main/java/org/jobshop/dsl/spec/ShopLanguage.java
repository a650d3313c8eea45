package org.jobshop.dsl.spec;

import com.google.common.base.Suppliers;
import com.google.inject.Injector;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.serializer.ISerializer;
import org.jobshop.dsl.ShopStandaloneSetup;
import org.jobshop.dsl.lowering.Origins;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Reading;
import org.jobshop.dsl.syntax.StatementReader;
import org.jobshop.dsl.syntax.SyntaxChecker;
import org.jobshop.dsl.syntax.SyntaxFault;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.Shop;

/** Reads specs. It is safe to use from several threads, and bad input gives diagnostics, never an exception. */
public final class ShopLanguage {
    private static final ShopLanguage INSTANCE = new ShopLanguage();

    // Benchmark files and unreadable ones never need Xtext, which takes most of a second to start.
    private final Supplier<Injector> injector =
            Suppliers.memoize(() -> new ShopStandaloneSetup().createInjectorAndDoEMFRegistration());

    private ShopLanguage() {}

    public static ShopLanguage instance() {
        return INSTANCE;
    }

    /** Starts Xtext on another thread, so that the first spec need not wait as long. */
    public void startInBackground() {
        // The task keeps a failure to itself: the first read meets it again, and reports it.
        Thread thread = new Thread(new FutureTask<Injector>(injector::get), "Starting Xtext");
        thread.setDaemon(true);
        thread.start();
    }

    /** Reads a spec, or a benchmark file, from disk. */
    public Spec read(Path file) {
        return read(file, Map.of());
    }

    /** The same, but the limit model that it names is neither opened nor missed. */
    public Spec readWithoutModel(Path file) {
        return read(file, () -> new SpecLoader(injector.get(), Map.of()).skippingModel());
    }

    /** The same, but it does not wait for the tables to settle. The caller must make sure that they were whole. */
    public Spec readUnsettled(Path file) {
        return read(file, () -> new SpecLoader(injector.get(), Map.of()).unsettled());
    }

    /** The same, with the plan that {@code as planned} follows where none is published. */
    public Spec readKeeping(Path file, Function<Shop, Optional<AppliedPlan>> plan) {
        return read(file, () -> new SpecLoader(injector.get(), Map.of()).keeping(plan));
    }

    /** Reads text as the spec that the file would hold. What it includes comes from disk. */
    public Spec read(Path file, String text) {
        return new SpecLoader(injector.get(), Map.of()).load(SourceFile.root(file, text));
    }

    /** The same for an editor, which may have unsaved texts of included files, under their identities. */
    public LoadedSpec load(Path file, String text, Map<Path, String> unsaved) {
        return load(file, text, unsaved, new LastRead());
    }

    /** The same result, but sooner after a small edit. */
    public LoadedSpec load(Path file, String text, Map<Path, String> unsaved, LastRead last) {
        SpecLoader loader = new SpecLoader(injector.get(), unsaved).after(last);
        SourceFile root = SourceFile.root(file, text);
        Spec spec = loader.load(root);
        return new LoadedSpec(spec, Suppliers.memoize(() -> loader.model().orElseGet(() -> parse(root, unsaved))));
    }

    /** The model alone, of as much as makes sense, with no checks. */
    public SpecModel parse(Path file, String text, Map<Path, String> unsaved) {
        return parse(SourceFile.root(file, text), unsaved);
    }

    private SpecModel parse(SourceFile root, Map<Path, String> unsaved) {
        return new SpecLoader(injector.get(), unsaved)
                .loadMended(root, text -> reading(text).mended());
    }

    /** The statements of one file's text, however many errors it has. */
    public Reading reading(String text) {
        return injector.get().getInstance(StatementReader.class).read(text);
    }

    /** Writes the elements of a model as text, with one space between tokens. */
    public ISerializer serializer() {
        return injector.get().getInstance(ISerializer.class);
    }

    /** One file's syntax errors. */
    public List<SyntaxFault> syntaxFaults(String text) {
        return injector.get().getInstance(SyntaxChecker.class).check(text);
    }

    /** The spec as it would be with a line that names this zone. It has an error if it names another. */
    public Spec inZone(Spec spec, ZoneId zone) {
        return reread(spec, spec.sources().get(0).text() + "\nzone " + Names.quoted(zone.getId()));
    }

    /** The spec as it would be with this text, and with its files and tables as they were. */
    public Spec reread(Spec spec, String text) {
        return SpecLoader.again(injector.get(), spec).load(SourceFile.root(spec.file(), text));
    }

    /** The model of a spec that has been read, with its files and tables as they were then. */
    public SpecModel parse(Spec spec) {
        return SpecLoader.again(injector.get(), spec).loadMended(spec.sources().get(0), UnaryOperator.identity());
    }

    /** Plans a spec. If no plan exists, the exception gives the file and line of each declaration that clashes. */
    public <T> T locatingClashes(Spec spec, Supplier<T> planning) {
        try {
            return planning.get();
        } catch (NoPlanException noPlan) {
            // A spec does not keep its model, which is large and seldom needed again.
            Origins origins = SpecLoader.again(injector.get(), spec)
                    .origins(spec.sources().get(0));
            throw noPlan.located(declaration -> origins.of(declaration) + ": ");
        }
    }

    /** Reads from disk, except for the included files whose texts the map has under their identities. */
    Spec read(Path file, Map<Path, String> unsaved) {
        return read(file, () -> new SpecLoader(injector.get(), unsaved));
    }

    private static Spec read(Path file, Supplier<SpecLoader> loader) {
        try {
            SourceFile root = SourceFile.root(file, TextFiles.read(file));
            return ShopFormat.of(file, root.text())
                    .map(format -> format.read(root))
                    .orElseGet(() -> loader.get().load(root));
        } catch (TextFiles.UnreadableException unreadable) {
            Problem problem = unreadable.problem();
            SourceFile root = SourceFile.root(file, "");
            return Spec.faulty(List.of(root), List.of(root.diagnostic(0, 0, problem)));
        }
    }
}
