package org.jobshop.dsl.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jobshop.dsl.limitfile.DefaultModels;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;

/**
 * A spec or a benchmark file, read and checked.
 *
 * @param sources the file itself, and then those that it includes, in reading order
 * @param diagnostics of all the files, in reading order
 * @param lowered empty when there are errors
 * @param namedModel empty when it names no limit model
 */
public record Spec(
        List<SourceFile> sources,
        List<Diagnostic> diagnostics,
        Optional<Shop> lowered,
        Settings settings,
        boolean hasCalendars,
        Optional<SpanModel> namedModel) {
    public static Spec faulty(List<SourceFile> sources, List<Diagnostic> diagnostics) {
        return new Spec(sources, diagnostics, Optional.empty(), Settings.DEFAULT, false, Optional.empty());
    }

    /** A file's name without its extension. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        // A stem of dots alone would name another folder.
        return stem.matches("\\.*") ? name : stem;
    }

    public Spec withEffort(double effort) {
        return new Spec(sources, diagnostics, lowered, settings.withEffort(effort), hasCalendars, namedModel);
    }

    public Path file() {
        return sources.get(0).path();
    }

    public SpanModel limitModel() {
        return namedModel.orElseGet(DefaultModels::forSpecs);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    boolean isUnreadable() {
        return sources.get(0).text().isEmpty()
                && diagnostics.stream().anyMatch(found -> !found.code().equals(ProblemKind.EMPTY_SPEC.code()));
    }

    /** Whether it is correct and has work. A file that is not whole may still be a correct part of another spec. */
    public boolean isWhole() {
        return lowered.filter(
                        shop -> !shop.lots().isEmpty() || !shop.unplanned().isEmpty())
                .isPresent();
    }

    /** Whether it is a plant file: correct, but with nothing that ties its calendars to time 0. */
    public boolean needsStart() {
        return hasCalendars
                && lowered.filter(shop -> shop.timeline().start().isEmpty()).isPresent();
    }

    /** Whether it can be planned without a spec that includes it. */
    public boolean standsAlone() {
        return isWhole() && !needsStart();
    }

    /** The shop to plan; refused if the spec has errors, no work, or calendars without a start. */
    public Shop shop() {
        Shop shop = lowered.orElseThrow(() -> new RefusedException("The spec has errors. Mend them first."));
        if (needsStart()) {
            throw new RefusedException("This file has calendars, so scheduling it needs a start. Include it in a spec"
                    + " that has one, or add a line such as: start 2027-01-04 06:00");
        }
        if (!isWhole()) {
            throw new RefusedException(
                    "There is no part to make, so nothing to plan. Add one, such as: part Leg { op on Saw takes 2 }");
        }
        return shop;
    }
}
