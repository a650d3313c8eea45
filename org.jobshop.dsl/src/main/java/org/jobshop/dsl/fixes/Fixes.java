package org.jobshop.dsl.fixes;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.editing.OpenSpec;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.spec.Diagnostic;

/** Finds the fixes for a diagnostic, the likeliest first. */
public final class Fixes {
    private static final Map<ProblemKind, List<Function<Site, Stream<Fix>>>> BY_KIND = Map.ofEntries(
            Map.entry(ProblemKind.SYNTAX, List.of(SyntaxFixes::of)),
            Map.entry(ProblemKind.UNKNOWN_NAME, List.of(NameFixes::of)),
            Map.entry(ProblemKind.UNREADABLE, List.of(NameFixes::ofFile)),
            Map.entry(ProblemKind.CODE_MISMATCH, List.of(CodeFixes::of)),
            Map.entry(ProblemKind.DUPLICATE, List.of(CodeFixes::of, TidyFixes::removeRepeat)),
            Map.entry(ProblemKind.PRECEDENCE_CYCLE, List.of(ArrowFixes::remove)),
            Map.entry(ProblemKind.ORDER_AGAINST_NUMBERS, List.of(ArrowFixes::reverse, ArrowFixes::remove)),
            Map.entry(ProblemKind.UNORDERED_STEP, List.of(ArrowFixes::addStep)),
            Map.entry(ProblemKind.BAD_VALUE, List.of(TidyFixes::swapRange)),
            Map.entry(ProblemKind.MISPLACED_ATTRIBUTE, List.of(TidyFixes::placeAttribute)),
            Map.entry(ProblemKind.NO_HORIZON, List.of(TidyFixes::addHorizon)),
            Map.entry(ProblemKind.NO_EFFECT, List.of(TidyFixes::removeIdle)),
            Map.entry(ProblemKind.INCLUDE_CYCLE, List.of(TidyFixes::removeInclude)));

    private static final Map<String, List<Function<Site, Stream<Fix>>>> BY_CODE = BY_KIND.entrySet().stream()
            .collect(Collectors.toMap(kind -> kind.getKey().code(), Map.Entry::getValue));

    private Fixes() {}

    public static boolean mayExistFor(String code) {
        return BY_CODE.containsKey(code);
    }

    /** The diagnostic is one of the spec's own view. */
    public static List<Fix> of(OpenSpec spec, Diagnostic problem) {
        Site site = new Site(spec, problem);
        return BY_CODE.getOrDefault(problem.code(), List.of()).stream()
                .flatMap(finder -> finder.apply(site))
                .toList();
    }
}
