package org.jobshop.dsl.ide.insight;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jobshop.dsl.formatting.Spacing;
import org.jobshop.dsl.generator.results.LimitsSentences;
import org.jobshop.dsl.ide.editing.OpenSpec;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.spec.SpecModel;
import org.jobshop.engine.limits.ControlLimits;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Code;
import org.jobshop.engine.model.NoPlanException;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;

/** Derived codes, machine loads and the control limits. None needs a schedule; the last two need a correct spec. */
public final class Hints {
    private final OpenSpec spec;
    private final SpecModel model;
    private final SourceFile source;
    private final List<Hint> hints = new ArrayList<>();

    private Hints(OpenSpec spec) {
        this.spec = spec;
        model = spec.model();
        source = spec.source();
    }

    /** In order. Only the limits are left for later, which are slow and need no model. */
    public static Supplier<List<Hint>> of(OpenSpec spec) {
        Hints found = new Hints(spec);
        found.model.index().allRoutes().stream()
                .filter(route -> route.operations().stream().anyMatch(found::isHere))
                .forEach(found::addCodes);
        spec.shop().ifPresent(shop -> {
            found.addLoads(shop);
            found.addNow(shop);
        });
        Optional<Spec> planned = spec.shop().map(any -> spec.planned());
        return Suppliers.memoize(() -> {
            planned.ifPresent(found::addLimits);
            found.hints.sort(Comparator.comparingInt(Hint::offset));
            return found.hints;
        });
    }

    private boolean isHere(EObject element) {
        return model.sourceOf(element).equals(source);
    }

    /** A route's are all as wide, so that its columns stay in line. */
    private void addCodes(RouteIndex route) {
        List<Optional<String>> codes = new ArrayList<>();
        for (int step = 0; step < route.operations().size(); step++) {
            boolean derived = route.writtenCode(step).isEmpty()
                    && isHere(route.operations().get(step));
            codes.add(route.rightCode(step).filter(code -> derived).map(Code::toString));
        }
        int width = codes.stream()
                .flatMap(Optional::stream)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        for (int step = 0; step < codes.size(); step++) {
            int offset = offsetOf(route.operations().get(step)) + "op".length();
            codes.get(step)
                    .ifPresent(code ->
                            hints.add(new Hint(Hint.Kind.CODE, offset, code + " ".repeat(width - code.length()))));
        }
    }

    private void addLoads(Shop shop) {
        Loads loads = new Loads(shop);
        List<Loads.Range> ranges = loads.ofMachines();
        for (Machine machine : model.index().all(Machine.class)) {
            if (isHere(machine)) {
                int end = Spacing.endOfLine(spec.text(), offsetOf(machine));
                List<Machine> units = Units.of(machine);
                int first = model.index().machines().position(units.get(0));
                Loads.Range each = ranges.subList(first, first + units.size()).stream()
                        .reduce(Loads.Range::or)
                        .orElseThrow();
                hints.add(new Hint(
                        Hint.Kind.LOAD,
                        end,
                        (units.size() > 1 ? "load of each: " : "load: ") + loads.wordsWithSteps(each)));
            }
        }
    }

    private void addNow(Shop shop) {
        model.index()
                .first(Now.class)
                .filter(now -> now.isLatest() && isHere(now))
                .ifPresent(now -> hints.add(new Hint(
                        Hint.Kind.NOW,
                        Spacing.endOfLine(spec.text(), offsetOf(now)),
                        "that is " + Clock.of(shop).written(shop.timeline().now()))));
    }

    private void addLimits(Spec planned) {
        ControlLimits limits;
        try {
            limits = ControlLimits.of(
                    planned.shop(), planned.limitModel(), planned.settings().confidence());
        } catch (RefusedException | NoPlanException unplannable) {
            return;
        }
        String whose = planned.file().equals(spec.file())
                ? ""
                : ", for " + planned.file().getFileName();
        String lower = LimitsSentences.estimated(limits.lower(), limits);
        String upper = LimitsSentences.estimated(limits.upper(), limits);
        String range = lower.equals(upper)
                ? "both at " + lower
                : lower + " to " + upper + ", estimate " + LimitsSentences.estimated(limits.estimate(), limits);
        // Trial schedules take too long for a hint.
        String words =
                limits.needsTrials() && limits.lowerBound() < limits.profile().oneAtATime()
                        ? "lower bound: " + LimitsSentences.known(limits.lowerBound(), limits)
                                + " (control limits are in the report)"
                        : "control limits: " + range + (limits.extrapolated() ? " (rough)" : "");
        hints.add(new Hint(Hint.Kind.LIMITS, Spacing.endOfLine(spec.text(), 0), words + whose));
    }

    private static int offsetOf(EObject element) {
        return NodeModelUtils.getNode(element).getOffset();
    }
}
