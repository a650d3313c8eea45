package org.jobshop.dsl.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jobshop.dsl.editing.Change;
import org.jobshop.dsl.editor.SpecServices;
import org.jobshop.dsl.fixes.Fix;
import org.jobshop.dsl.formatting.Formatter;
import org.jobshop.dsl.insight.Hint;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.SourceFile;
import org.jspecify.annotations.Nullable;

/** The services' results for one version of a document, in the protocol's terms. */
record Answers(Document document, ClientFiles files, SpecServices services) {
    /** A client may ask for the fixes of a whole file at once. */
    private static final int MOST_PROBLEMS_FIXED = 20;

    PublishDiagnosticsParams diagnostics() {
        return new PublishDiagnosticsParams(
                document.uri(),
                services.view().diagnostics().stream().map(this::diagnostic).toList(),
                document.version());
    }

    private org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic problem) {
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        return new org.eclipse.lsp4j.Diagnostic(
                range(problem.offset(), problem.length()), problem.message(), severity, "jobshop", problem.code());
    }

    /** Plain text, in which a name cannot pass for markup. */
    @Nullable
    Hover hover(Position position) {
        return services.hover(offset(position))
                .map(hover -> new Hover(
                        new MarkupContent(
                                MarkupKind.PLAINTEXT,
                                Stream.of(hover.title(), String.join("\n", hover.lines()), hover.example())
                                        .filter(part -> !part.isEmpty())
                                        .collect(Collectors.joining("\n\n"))),
                        range(hover.offset(), hover.length())))
                .orElse(null);
    }

    List<Location> definitions(Position position) {
        return services.namedFile(offset(position))
                .map(file -> List.of(new Location(files.uriOf(file), range(0, 0))))
                .orElseGet(() -> locations(services.declarations(offset(position)).stream()));
    }

    List<Location> references(Position position, boolean withDeclaration) {
        return locations(services.references(offset(position)).stream()
                .filter(found -> withDeclaration || !found.declares())
                .map(found -> found.location()));
    }

    private List<Location> locations(Stream<org.jobshop.dsl.editing.Location> places) {
        Map<SourceFile, String> uris = new HashMap<>();
        return places.map(place -> new Location(
                        uris.computeIfAbsent(place.source(), source -> files.uriOf(source.path())),
                        positionsIn(place.source()).range(place.offset(), place.length())))
                .toList();
    }

    List<DocumentHighlight> highlights(Position position) {
        return services.occurrences(offset(position)).stream()
                .map(found -> new DocumentHighlight(
                        range(found.location().offset(), found.location().length()),
                        found.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    Range nameAt(Position position) {
        var name = services.nameAt(offset(position));
        return range(name.offset(), name.length());
    }

    WorkspaceEdit rename(Position position, String name) {
        return edit(services.rename(offset(position), name));
    }

    List<CodeAction> fixes(Range range) {
        List<CodeAction> actions = new ArrayList<>();
        services.problemsIn(offset(range.getStart()), offset(range.getEnd())).stream()
                .limit(MOST_PROBLEMS_FIXED)
                .forEach(problem -> {
                    List<Fix> fixes = services.fixes(problem);
                    for (Fix fix : fixes) {
                        CodeAction action = new CodeAction(fix.title());
                        action.setKind(CodeActionKind.QuickFix);
                        action.setDiagnostics(List.of(diagnostic(problem)));
                        action.setIsPreferred(fix.equals(fixes.get(0)));
                        action.setEdit(edit(fix.change().get()));
                        actions.add(action);
                    }
                });
        return actions;
    }

    private WorkspaceEdit edit(Change change) {
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        change.files()
                .forEach(file -> edits.put(
                        files.uriOf(file.source().path()),
                        file.edits().stream()
                                .map(positionsIn(file.source())::edit)
                                .toList()));
        return new WorkspaceEdit(edits);
    }

    /** A client may format at every save, so a text with syntax errors is passed over in silence. */
    List<TextEdit> formatting() {
        return services.hasSyntaxErrors()
                ? List.of()
                : Formatter.edits(document.text()).stream()
                        .map(document.positions()::edit)
                        .toList();
    }

    List<FoldingRange> folds() {
        return services.folds().stream()
                .map(fold -> {
                    FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1);
                    range.setKind(fold.isComment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
                    return range;
                })
                .toList();
    }

    List<InlayHint> hints(Range range) {
        int from = offset(range.getStart());
        int to = offset(range.getEnd());
        return services.hints().stream()
                .filter(hint -> from <= hint.offset() && hint.offset() <= to)
                .map(this::hint)
                .toList();
    }

    private InlayHint hint(Hint hint) {
        InlayHint inlay = new InlayHint(document.positions().position(hint.offset()), Either.forLeft(hint.label()));
        inlay.setPaddingLeft(true);
        return inlay;
    }

    int offset(Position position) {
        return document.positions().offset(position);
    }

    Range range(int offset, int length) {
        return document.positions().range(offset, length);
    }

    private static Positions positionsIn(SourceFile source) {
        return new Positions(source.text(), source.lines());
    }
}
