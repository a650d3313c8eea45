package org.jobshop.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jobshop.dsl.ide.assist.Proposal;
import org.jobshop.dsl.ide.assist.Proposals;
import org.jobshop.dsl.ide.editing.Change;
import org.jobshop.dsl.ide.editing.Location;
import org.jobshop.dsl.ide.editing.Occurrence;
import org.jobshop.dsl.ide.editing.OpenSpec;
import org.jobshop.dsl.ide.editing.Workspace;
import org.jobshop.dsl.ide.fixes.Fix;
import org.jobshop.dsl.ide.fixes.Fixes;
import org.jobshop.dsl.ide.insight.Hint;
import org.jobshop.dsl.ide.insight.Hints;
import org.jobshop.dsl.ide.insight.Hover;
import org.jobshop.dsl.ide.insight.Hovers;
import org.jobshop.dsl.ide.navigation.Folds;
import org.jobshop.dsl.ide.navigation.Navigation;
import org.jobshop.dsl.ide.navigation.Outline;
import org.jobshop.dsl.ide.navigation.Rename;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.FileView;
import org.jobshop.engine.model.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * Every service for one version of a file's text. They share one parse. Any thread may call them but an editor's own,
 * since each may have to read the spec or wait for another. Offsets count chars.
 */
public final class SpecServices {
    private final ReentrantLock turn = new ReentrantLock();
    private volatile OpenSpec spec;
    private @Nullable Supplier<List<Hint>> hints;
    /** A fix holds elements of the model until it is worked out. */
    private boolean lent;

    public SpecServices(Path file, String text, Workspace workspace) {
        this(new OpenSpec(file, text, workspace));
    }

    private SpecServices(OpenSpec spec) {
        this.spec = spec;
    }

    /**
     * Those of the next version, which take the model over if it is not in use, and parse only what differs. These here
     * stay right, but may have to read their text again. Never waits.
     */
    public SpecServices next(Path file, String text, Workspace workspace) {
        if (!turn.tryLock()) {
            return new SpecServices(spec.beside(file, text, workspace));
        }
        try {
            OpenSpec old = spec;
            if (lent) {
                return new SpecServices(old.beside(file, text, workspace));
            }
            spec = old.beside(old.file(), old.text(), old.workspace());
            return new SpecServices(old.handOver(file, text, workspace));
        } finally {
            turn.unlock();
        }
    }

    private <T> T inTurn(Supplier<T> service) {
        turn.lock();
        try {
            return service.get();
        } finally {
            turn.unlock();
        }
    }

    /** Never waits. */
    public Path file() {
        return spec.file();
    }

    /** Never waits. */
    public String text() {
        return spec.text();
    }

    public FileView view() {
        return inTurn(() -> spec.view());
    }

    public boolean hasSyntaxErrors() {
        return !spec.reading().isFaultless();
    }

    public List<Outline.Item> outline() {
        return Outline.of(spec.reading());
    }

    public List<Folds.Fold> folds() {
        return Folds.of(spec.reading());
    }

    public List<Proposal> proposals(int offset) {
        return inTurn(() -> Proposals.at(spec, offset));
    }

    public Optional<Hover> hover(int offset) {
        return inTurn(() -> Hovers.at(spec, offset));
    }

    public List<Hint> hints() {
        return inTurn(() -> {
                    if (hints == null) {
                        hints = Hints.of(spec);
                    }
                    return hints;
                })
                .get();
    }

    public List<Location> declarations(int offset) {
        return inTurn(() -> Navigation.declarations(spec, offset));
    }

    public Optional<Path> namedFile(int offset) {
        return Navigation.namedFile(spec, offset);
    }

    public List<Occurrence> references(int offset) {
        return inTurn(() -> Navigation.references(spec, offset));
    }

    public List<Occurrence> occurrences(int offset) {
        return inTurn(() -> Navigation.occurrences(spec, offset));
    }

    /** Throws a {@code RefusedException} if there is no name to change, as does {@link #rename}. */
    public Location nameAt(int offset) {
        return inTurn(() -> Rename.subject(spec, offset));
    }

    public Change rename(int offset, String name) {
        return inTurn(() -> Rename.to(spec, offset, name));
    }

    /** The diagnostics that touch these characters. */
    public List<Diagnostic> problemsIn(int from, int to) {
        return view().diagnostics().stream()
                .filter(problem -> problem.offset() <= to && from <= problem.offset() + problem.length())
                .toList();
    }

    public List<Fix> fixes(Diagnostic problem) {
        return inTurn(() -> {
            List<Fix> fixes = Fixes.of(spec, problem);
            lent |= !fixes.isEmpty();
            return fixes.stream()
                    .map(fix -> new Fix(fix.title(), () -> inTurn(() -> workOut(fix))))
                    .toList();
        });
    }

    private static Change workOut(Fix fix) {
        Change change = fix.change().get();
        if (change.files().stream().anyMatch(file -> file.source().isTable())) {
            throw new RefusedException(
                    "This would change a table, which the editor does not do. Mend it where the table comes from.");
        }
        return change;
    }
}
