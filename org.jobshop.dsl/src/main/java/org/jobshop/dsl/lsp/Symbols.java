package org.jobshop.dsl.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jobshop.dsl.editing.Workspace;
import org.jobshop.dsl.navigation.Outline;
import org.jobshop.dsl.spec.ShopLanguage;

/** The outline as the protocol's symbols. */
final class Symbols {
    private static final int MOST_FOUND = 1_000;

    private Symbols() {}

    static List<DocumentSymbol> tree(List<Outline.Item> items, Positions positions) {
        return items.stream()
                .map(item -> new DocumentSymbol(
                        item.label(),
                        kindOf(item),
                        positions.range(item.offset(), item.end() - item.offset()),
                        positions.range(
                                item.focus().offset(), item.focus().text().length()),
                        item.detail(),
                        tree(item.children(), positions)))
                .toList();
    }

    /** The declarations in all specs whose names have the query in them. */
    static List<WorkspaceSymbol> search(ClientFiles files, String query) {
        Map<Path, String> unsaved = files.unsaved();
        List<WorkspaceSymbol> found = new ArrayList<>();
        for (Path spec : files.specs().stream().sorted().toList()) {
            Positions positions = new Positions(Workspace.textOf(spec, unsaved));
            String uri = files.uriOf(spec);
            Outline.of(ShopLanguage.instance().reading(positions.text())).stream()
                    .filter(item -> !item.detail().isEmpty()
                            && item.label().toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT)))
                    .limit(MOST_FOUND - found.size())
                    .forEach(item -> found.add(new WorkspaceSymbol(
                            item.label(),
                            kindOf(item),
                            Either.forLeft(new Location(
                                    uri,
                                    positions.range(
                                            item.focus().offset(),
                                            item.focus().text().length()))))));
        }
        return found;
    }

    private static SymbolKind kindOf(Outline.Item item) {
        return switch (item.kind()) {
            case MACHINE, RESOURCE -> SymbolKind.Variable;
            case GROUP -> SymbolKind.Array;
            case CALENDAR, FAMILY -> SymbolKind.Constant;
            case PART -> SymbolKind.Class;
            case ROUTE -> SymbolKind.Namespace;
            case STEP -> SymbolKind.Method;
            case ORDER -> SymbolKind.Function;
            case PRECEDENCE, SETTING -> SymbolKind.Property;
            case INCLUDE -> SymbolKind.File;
        };
    }
}
