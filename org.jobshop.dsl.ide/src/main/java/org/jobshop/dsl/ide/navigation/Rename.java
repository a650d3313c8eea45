package org.jobshop.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jobshop.dsl.ide.editing.Change;
import org.jobshop.dsl.ide.editing.Location;
import org.jobshop.dsl.ide.editing.Occurrence;
import org.jobshop.dsl.ide.editing.OpenSpec;
import org.jobshop.dsl.model.Calendar;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.spec.Diagnostic;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.RefusedException;

/** Renames a thing in every spec that names it. A refusal is a {@link RefusedException} that says why. */
public final class Rename {
    private Rename() {}

    /** The name at the offset, as it is written. */
    public static Location subject(OpenSpec spec, int offset) {
        return nameAt(spec, offset).location();
    }

    /** The new name may come in quotes or without, and gets them where it needs them. */
    public static Change to(OpenSpec spec, int offset, String typed) {
        Occurrence here = nameAt(spec, offset);
        // At one of several like machines, the new name may come with that one's number.
        String name = Names.read(typed.strip()).replaceFirst(Pattern.quote(unitNumber(here)) + "$", "");
        if (name.isBlank() || name.lines().count() > 1) {
            throw new RefusedException("A name is one line, and not blank. Type another.");
        }
        Usages usages = Usages.of(spec, here.target(), Occurrence::isName);
        usages.roots().forEach(root -> requireSyntax(spec.load(root).spec()));
        // A table's block names a calendar for its rows, and the checks below find a cell that does.
        usages.all().stream()
                .map(Occurrence::location)
                .flatMap(place -> place.source().cellAt(place.offset()).stream())
                .filter(any -> !(here.target() instanceof Calendar))
                .findFirst()
                .ifPresent(cell -> {
                    throw new RefusedException("This name stands in " + cell.words()
                            + ", which the editor does not change. Rename it where the table comes from.");
                });
        String written = here.target() instanceof Operation ? Names.writtenStep(name) : Names.written(name);
        Change change = Change.of(usages.all().stream()
                .filter(occurrence -> !occurrence.location().source().isTable())
                .map(occurrence -> new Change.Replacement(
                        occurrence.location(),
                        unitNumber(occurrence).isEmpty() ? written : Names.written(name + unitNumber(occurrence))))
                .toList());
        Map<Path, String> texts = new HashMap<>(spec.texts());
        change.files().forEach(file -> texts.put(file.source().identity(), file.result()));
        usages.roots().forEach(root -> requireNoNewError(spec.load(root).spec(), texts, written));
        return change;
    }

    /** Such as " 2" where one of several like machines is named, which it keeps; elsewhere empty text. */
    private static String unitNumber(Occurrence occurrence) {
        return occurrence.target() instanceof Machine machine
                        && !machine.getUnits().isEmpty()
                        && !occurrence.location().source().isTable()
                ? Names.read(occurrence.location().text())
                        .substring(machine.getName().length())
                : "";
    }

    private static Occurrence nameAt(OpenSpec spec, int offset) {
        if (!spec.reading().isFaultless()) {
            requireSyntax(spec.load(spec.file()).spec());
        }
        return spec.occurrencesAt(offset).stream()
                .filter(Occurrence::isName)
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "There is nothing to rename here. Put the cursor on the name of something that is declared."));
    }

    private static void requireSyntax(Spec spec) {
        for (SourceFile source :
                spec.sources().stream().filter(each -> !each.isTable()).toList()) {
            ShopLanguage.instance().syntaxFaults(source.text()).stream()
                    .findFirst()
                    .ifPresent(fault -> {
                        throw new RefusedException(
                                "Line " + source.lines().line(fault.offset()) + " of " + source.name()
                                        + " has a syntax error, which could hide a use of the name. Mend it first.");
                    });
        }
    }

    /** The checks know every way in which two names can clash. */
    private static void requireNoNewError(Spec before, Map<Path, String> texts, String written) {
        SourceFile root = before.sources().get(0);
        Spec after = ShopLanguage.instance()
                .load(root.path(), texts.getOrDefault(root.identity(), root.text()), texts)
                .spec();
        for (ProblemKind kind : List.of(
                ProblemKind.SYNTAX,
                ProblemKind.DUPLICATE,
                ProblemKind.UNKNOWN_NAME,
                ProblemKind.BAD_VALUE,
                ProblemKind.BAD_TABLE)) {
            List<Diagnostic> errors = errors(after, kind);
            // An error that goes may let later checks speak for the first time.
            boolean judged = kind != ProblemKind.BAD_VALUE || !before.hasErrors();
            List<Diagnostic> earlier = errors(before, kind);
            if (judged && errors.size() > earlier.size()) {
                // A rename moves no line.
                Diagnostic error = errors.stream()
                        .filter(found -> earlier.stream().noneMatch(found::sharesLineWith))
                        .findFirst()
                        .orElse(errors.get(earlier.size()));
                throw new RefusedException(written + " would not do on " + error.cited());
            }
        }
    }

    private static List<Diagnostic> errors(Spec spec, ProblemKind kind) {
        return spec.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code().equals(kind.code()))
                .toList();
    }
}
