package org.jobshop.dsl.spec;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.planfile.BadPlanException;
import org.jobshop.dsl.planfile.PlanReader;
import org.jobshop.dsl.planfile.StoredPlan;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;

/**
 * Where a spec's published plan and its draft lie.
 *
 * @param stem the spec's path without its extension
 */
public record PlanFiles(Path stem) {
    private static final int MOST_MEGABYTES = 1000;

    public static PlanFiles beside(Path spec) {
        return new PlanFiles(spec.resolveSibling(Spec.nameOf(spec)));
    }

    public Path published() {
        return stem.resolveSibling(stem.getFileName() + ".plan.json");
    }

    public Path draft() {
        return stem.resolveSibling(stem.getFileName() + ".draft.json");
    }

    /** The spec's own published plan, or else that of the nearest spec that it includes. */
    public Optional<Path> inForce(Collection<SourceFile> sources) {
        Stream<Path> included = sources.stream()
                .filter(source -> source.isIncluded()
                        && TextFiles.isSpecName(source.path().toString()))
                .sorted(Comparator.comparingInt(source -> source.way().size()))
                .map(source -> beside(source.path()).published());
        return Stream.concat(Stream.of(published()), included)
                .filter(PlanFiles::isThere)
                .findFirst();
    }

    /** The plan that {@code as planned} follows. */
    static AppliedPlan past(List<SourceFile> sources, Shop shop, Function<Shop, Optional<AppliedPlan>> unpublished) {
        PlanFiles files = beside(sources.get(0).path());
        String fix = "Put a whole copy in its place, since 'as planned' needs it.";
        return files.inForce(sources)
                .map(file -> apply(read(file, fix), file, shop, fix))
                .or(() -> unpublished.apply(shop))
                .orElseThrow(() -> new RefusedException("'as planned' follows the published plan, but there is no "
                        + files.published().getFileName()
                        + ". Put that file beside the spec, or leave these two words out until you have published."));
    }

    /** By lot, in the published plan. None if that cannot be read, which whoever starts from it reports. */
    static Map<String, String> routes(List<SourceFile> sources) {
        try {
            return beside(sources.get(0).path()).inForce(sources).stream()
                    .flatMap(file -> read(file, "").steps().stream())
                    .collect(Collectors.toMap(StoredPlan.Step::lot, StoredPlan.Step::route, (one, same) -> one));
        } catch (RefusedException damaged) {
            return Map.of();
        }
    }

    /** A link that leads nowhere is a plan that cannot be read, and not the lack of one. */
    public static boolean isThere(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** Throws a {@link RefusedException} that names the file, what is wrong with it, and then the fix. */
    public static StoredPlan read(Path file, String fix) {
        try {
            return PlanReader.read(TextFiles.decode(TextFiles.bytes(file, MOST_MEGABYTES), StandardCharsets.UTF_8, "")
                    .text());
        } catch (TextFiles.WrongEncodingException binary) {
            throw refusal(file, "is damaged, or no plan: it is not UTF-8 text", fix);
        } catch (TextFiles.UnreadableException unreadable) {
            throw new RefusedException(file.getFileName() + " cannot be read. " + unreadable.getMessage());
        } catch (BadPlanException bad) {
            throw refusal(file, String.valueOf(bad.getMessage()), fix);
        }
    }

    /** Refuses the plan of another shop in the same way. */
    public static AppliedPlan apply(StoredPlan plan, Path file, Shop shop, String fix) {
        try {
            return AppliedPlan.of(plan, shop);
        } catch (BadPlanException foreign) {
            throw refusal(file, String.valueOf(foreign.getMessage()), fix);
        }
    }

    private static RefusedException refusal(Path file, String clause, String fix) {
        return new RefusedException(file.getFileName() + " " + clause + ". " + fix);
    }
}
