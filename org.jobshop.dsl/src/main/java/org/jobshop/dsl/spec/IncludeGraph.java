package org.jobshop.dsl.spec;

import com.google.common.collect.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.Token;
import org.jobshop.dsl.syntax.Tokens;

/**
 * Which of some specs include which files. It looks at tokens only, so it is quick and sees past
 * syntax errors. It reads each file once, so make a new one after a change.
 */
public final class IncludeGraph {
    /** A spec depends on its limit model and its tables as it does on a file that it includes. */
    private static final List<String> NAMING_FILES = List.of("include", "model", "table");

    private final List<Path> specs;
    private final Map<Path, String> unsaved;
    private final Map<Path, List<Path>> direct = new HashMap<>();
    private final Set<Path> tables = new HashSet<>();
    private final Map<Path, Set<Path>> reached = new HashMap<>();

    public IncludeGraph(Collection<Path> specs) {
        this(specs, Map.of());
    }

    /** The map gives, by their files' identities, the texts that count in place of those on disk. */
    public IncludeGraph(Collection<Path> specs, Map<Path, String> unsaved) {
        this.unsaved = unsaved;
        this.specs = specs.stream().sorted().toList();
    }

    /** The {@link IncludePaths#identity identities} of all that a file includes, directly or not, missing or not. */
    public Set<Path> includedBy(Path file) {
        return reached.computeIfAbsent(file, start -> {
            Set<Path> found = new HashSet<>();
            Deque<Path> open = new ArrayDeque<>(List.of(start));
            while (!open.isEmpty()) {
                for (Path included : direct.computeIfAbsent(open.remove(), this::scan)) {
                    if (found.add(IncludePaths.identity(included))
                            && !tables.contains(IncludePaths.identity(included))) {
                        open.add(included);
                    }
                }
            }
            return found;
        });
    }

    /** Those of the files that it {@link #includedBy includes} that are tables. */
    public Set<Path> tablesOf(Path file) {
        return includedBy(file).stream().filter(tables::contains).collect(Collectors.toSet());
    }

    /** The identities of the plan files that a spec's plan may start from, missing or not. */
    public Set<Path> plansOf(Path file) {
        PlanFiles own = PlanFiles.beside(file);
        return Stream.concat(
                        Stream.of(own.published(), own.draft()),
                        includedBy(file).stream()
                                .filter(included -> TextFiles.isSpecName(included.toString()))
                                .map(spec -> PlanFiles.beside(spec).published()))
                .map(IncludePaths::identity)
                .collect(Collectors.toSet());
    }

    /** What it includes, and its plan files. */
    public Set<Path> inputsOf(Path file) {
        return Sets.union(includedBy(file), plansOf(file));
    }

    /** The specs that include a file, directly or not. */
    public List<Path> includersOf(Path file) {
        Path identity = IncludePaths.identity(file);
        return specs.stream()
                .filter(spec -> includedBy(spec).contains(identity))
                .toList();
    }

    /** The spec to read a file as a part of: the first by path that includes it and is not included in turn. */
    public Optional<Path> hostOf(Path file) {
        return includersOf(file).stream()
                .filter(spec -> includersOf(spec).isEmpty())
                .findFirst();
    }

    /**
     * The spec whose report shows the plan of a file that has none: the innermost that can be planned alone, which is
     * the week and not a what-if on top of it. Unlike the other questions, this one reads specs in full.
     */
    public Optional<Path> plannedIn(Path file) {
        return includersOf(file).stream()
                .sorted(Comparator.comparingInt(spec -> includedBy(spec).size()))
                .filter(spec -> ShopLanguage.instance().read(spec).standsAlone())
                .findFirst()
                .or(() -> hostOf(file));
    }

    private List<Path> scan(Path file) {
        String text = unsaved.isEmpty() ? null : unsaved.get(IncludePaths.identity(file));
        try {
            if (text == null) {
                text = Files.isRegularFile(file) ? TextFiles.read(file) : "";
            }
        } catch (TextFiles.UnreadableException unreadable) {
            return List.of();
        }
        List<Path> included = new ArrayList<>();
        String previous = "";
        String beforeThat = "";
        for (Token token : NAMING_FILES.stream().anyMatch(text::contains) ? Tokens.of(text) : List.<Token>of()) {
            boolean table = beforeThat.equals("table") && SpecTables.isKind(previous);
            if (token.is(Token.TEXT) && (table || NAMING_FILES.contains(previous))) {
                Optional<Path> named = IncludePaths.resolve(file, Names.unquoted(token.text()));
                named.ifPresent(included::add);
                named.filter(any -> table).map(IncludePaths::identity).ifPresent(tables::add);
            }
            if (!token.is(Token.COMMENT)) {
                beforeThat = previous;
                previous = token.kind();
            }
        }
        return included;
    }
}
