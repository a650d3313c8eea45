package org.jobshop.dsl.spec;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.files.SystemNames;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Table;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;

/** Turns a spec's {@code table} lines into files of declarations. */
final class SpecTables {
    /** Each round can name what the earlier ones declare. */
    static final List<Set<String>> ROUNDS = List.of(
            Set.of("people"),
            Set.of("machines"),
            Set.of("routings", "orders"),
            Set.of("bom", "receipts"),
            Set.of("holidays", "progress"));

    private final Deque<TableSource.Content> asRead = new ArrayDeque<>();
    private final Supplier<TableSource> reader = Suppliers.memoize(TableSource::find);
    private final List<Diagnostic> diagnostics;
    private final Function<EObject, SourceFile> sourceOf;
    private final Supplier<Map<String, String>> publishedRoutes;
    private boolean unsettled;

    SpecTables(List<Diagnostic> diagnostics, Collection<SourceFile> sources, Function<EObject, SourceFile> sourceOf) {
        this.diagnostics = diagnostics;
        this.sourceOf = sourceOf;
        publishedRoutes = Suppliers.memoize(() -> PlanFiles.routes(List.copyOf(sources)));
    }

    static boolean isKind(String word) {
        return ROUNDS.stream().anyMatch(kinds -> kinds.contains(word));
    }

    /** Takes the tables as this spec found them, whatever has become of their files. */
    void keepTo(Spec spec) {
        spec.sources().forEach(source -> source.table().ifPresent(asRead::add));
    }

    void takeUnsettled() {
        unsettled = true;
    }

    List<SourceFile> read(List<Table> lines, SpecIndex known) {
        List<TableSource.Request> requests =
                lines.stream().flatMap(line -> request(line).stream()).toList();
        List<TableSource.Content> contents = asRead.isEmpty()
                ? reader.get().read(requests, known, publishedRoutes)
                : Stream.generate(asRead::remove).limit(requests.size()).toList();

        List<SourceFile> files = new ArrayList<>();
        for (int each = 0; each < requests.size(); each++) {
            TableSource.Request request = requests.get(each);
            contents.get(each).problems().forEach(problem -> add(request.line(), problem));
            files.add(new SourceFile(request.file(), request.name(), contents.get(each), inclusion(request.line())));
        }
        return files;
    }

    private Optional<TableSource.Request> request(Table line) {
        SourceFile naming = sourceOf.apply(line);
        Optional<Path> file = IncludePaths.resolve(naming.path(), line.getFile());
        if (file.isEmpty()) {
            add(
                    line,
                    ProblemKind.UNREADABLE.saying(Names.quoted(line.getFile()) + " does not name a file. "
                            + (SystemNames.isBeyondLocale(line.getFile())
                                    ? SystemNames.ADVICE
                                    : "Name a table, such as \"orders.csv\".")));
        }
        return file.map(
                found -> new TableSource.Request(line, found, IncludePaths.name(naming, line.getFile()), unsettled));
    }

    private SourceFile.Inclusion inclusion(Table line) {
        INode node =
                NodeModelUtils.findNodesForFeature(line, Literals.TABLE__FILE).get(0);
        return new SourceFile.Inclusion(sourceOf.apply(line), node.getOffset(), node.getLength());
    }

    private void add(Table line, Problem problem) {
        SourceFile.Inclusion place = inclusion(line);
        diagnostics.add(place.file().diagnostic(place.offset(), place.length(), problem));
    }
}
