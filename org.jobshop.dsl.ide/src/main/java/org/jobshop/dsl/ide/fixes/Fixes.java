package org.jobshop.dsl.ide.fixes;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.dsl.ide.editing.OpenSpec;
import org.jobshop.dsl.problems.Cause;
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
            Map.entry(ProblemKind.GONE, List.of(NameFixes::nearest, TableFixes::removeLapsed)),
            Map.entry(ProblemKind.OVERTAKEN, List.of(TableFixes::removeLapsed)),
            Map.entry(ProblemKind.NO_HORIZON, List.of(TidyFixes::addHorizon)),
            Map.entry(ProblemKind.NO_EFFECT, List.of(TidyFixes::removeIdle)),
            Map.entry(ProblemKind.INCLUDE_CYCLE, List.of(TidyFixes::removeInclude)));

    private static final Map<String, List<Function<Site, Stream<Fix>>>> BY_CODE = BY_KIND.entrySet().stream()
            .collect(Collectors.toMap(kind -> kind.getKey().code(), Map.Entry::getValue));

    /** For a problem with a cause, these stand in place of its kind's. Its upgrade, if it has one, follows them. */
    private static final Map<Cause, Function<Site, Stream<Fix>>> BY_CAUSE = Map.ofEntries(
            Map.entry(Cause.IN_TABLE, TableFixes::of),
            Map.entry(Cause.IDLE_STATEMENT, TidyFixes::removeStatement),
            Map.entry(Cause.SURPLUS, TidyFixes::removeSurplus),
            Map.entry(Cause.UNSTATED_UNIT, UnitFixes::keepHours),
            Map.entry(Cause.STEP_ORDER, StepOrderFixes::sort),
            Map.entry(Cause.NO_ORDER, OrderFixes::addOrder),
            Map.entry(Cause.UNUSED_CALENDAR, TidyFixes::useCalendar),
            Map.entry(Cause.MISPLACED_ATTRIBUTE, TidyFixes::giveToNeighbour),
            Map.entry(Cause.REVERSED_RANGE, TidyFixes::swapRange),
            Map.entry(Cause.MISSPELT, SyntaxFixes::respell),
            Map.entry(Cause.UNCLEAR_TIME, SyntaxFixes::respell),
            Map.entry(Cause.UNQUOTED_NAME, SyntaxFixes::quote),
            Map.entry(Cause.OPEN_BRACE, SyntaxFixes::closeBraces),
            Map.entry(Cause.AMBIGUOUS, site -> site.values().stream().skip(1).map(site::changeTo)));

    /** The codes whose problems have fixes only by their causes. */
    private static final Set<String> WITH_CAUSES = Stream.of(
                    ProblemKind.BAD_VALUE,
                    ProblemKind.BAD_MODEL,
                    ProblemKind.NEVER_FITS,
                    ProblemKind.BAD_TABLE,
                    ProblemKind.NO_CALENDAR,
                    ProblemKind.TABLE_DOUBT,
                    ProblemKind.UNSTATED_UNIT,
                    ProblemKind.STEP_ORDER,
                    ProblemKind.NO_ORDER,
                    ProblemKind.UNUSED_CALENDAR,
                    ProblemKind.MISPLACED_ATTRIBUTE)
            .map(ProblemKind::code)
            .collect(Collectors.toSet());

    private Fixes() {}

    public static boolean mayExistFor(String code) {
        return BY_CODE.containsKey(code) || WITH_CAUSES.contains(code);
    }

    /** The diagnostic is one of the spec's own view. */
    public static List<Fix> of(OpenSpec spec, Diagnostic problem) {
        return (problem.data().cause() == Cause.IN_INCLUDED_FILE
                        ? inIncludedFile(spec, problem.data().values())
                        : at(new Site(spec, problem)))
                .toList();
    }

    private static Stream<Fix> at(Site site) {
        Cause cause = site.problem().data().cause();
        Stream<Fix> meant = cause == Cause.OTHER
                ? BY_CODE.getOrDefault(site.problem().code(), List.of()).stream()
                        .flatMap(finder -> finder.apply(site))
                : Stream.ofNullable(BY_CAUSE.get(cause)).flatMap(finder -> finder.apply(site));
        return cause == Cause.IN_TABLE ? meant : Stream.concat(meant, Upgrades.of(site).stream());
    }

    /** Such a file may be correct alone, and then offers no fix itself. */
    private static Stream<Fix> inIncludedFile(OpenSpec spec, List<String> place) {
        return spec.planned().diagnostics().stream()
                .filter(found -> Upgrades.mayExistFor(found)
                        && place.equals(List.of(found.source().identity().toString(), String.valueOf(found.offset()))))
                .flatMap(found -> at(Site.inAnyFile(spec, found))
                        .map(fix -> new Fix(found.source().name() + ": " + fix.title(), fix.change())));
    }
}
