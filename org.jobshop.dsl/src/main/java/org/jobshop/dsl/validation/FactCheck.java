package org.jobshop.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.Units;
import org.jobshop.dsl.lowering.Times;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Done;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.FixedRoute;
import org.jobshop.dsl.model.Instant;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Member;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.dsl.model.Rest;
import org.jobshop.dsl.model.Started;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.problems.FactProblems;
import org.jobshop.dsl.problems.NameProblems;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;

/** Each lot's route, and each done, started or pinned step taken alone. */
final class FactCheck {
    private final Times times;
    private final Findings findings;
    private final Optional<Instant> now;

    private FactCheck(SpecIndex index, Findings findings) {
        this.findings = findings;
        times = Times.of(index);
        now = index.first(Now.class).map(Now::getAt);
    }

    static void run(SpecIndex index, Findings findings) {
        index.lots().forEach(new FactCheck(index, findings)::check);
    }

    private void check(LotIndex lot) {
        lot.rests().forEach(rest -> rest(lot, rest));
        if (lot.routes().size() == 1) {
            facts(lot, lot.routes().get(0));
        } else if (lot.fixedRoute().isPresent()) {
            unknownRoute(lot, lot.fixedRoute().get());
        } else if (lot.routes().isEmpty()) {
            noRouteFits(lot);
        } else if (!lot.settling().isEmpty()) {
            List<String> routes = lot.routes().stream()
                    .map(route -> Names.written(route.routing().getName()))
                    .toList();
            findings.add(
                    Place.keyword(lot.settling().get(0)),
                    FactProblems.routeOpen(lot.label(), routes, lot.owner() instanceof Order));
        }
    }

    private void rest(LotIndex lot, Rest rest) {
        if (lot.partRoutes().stream()
                .allMatch(route -> route.find(rest.getStep()).isEmpty())) {
            StepOrderCheck.find(lot.partRoutes().get(0), rest.getStep(), findings);
        } else {
            Place place = Place.keyword(rest);
            lot.rests().stream()
                    .takeWhile(earlier -> !earlier.equals(rest))
                    .filter(earlier -> lot.partRoutes().stream()
                            .anyMatch(route -> route.find(rest.getStep()).isPresent()
                                    && route.find(rest.getStep()).equals(route.find(earlier.getStep()))))
                    .findFirst()
                    .map(Place::keyword)
                    .ifPresent(earlier -> findings.add(
                            place,
                            FactProblems.twice(
                                    Place.whole(rest.getStep()).text(), earlier.text(), earlier.citedAt(place))));
        }
    }

    private void unknownRoute(LotIndex lot, FixedRoute fixed) {
        List<String> declared = lot.partRoutes().stream()
                .filter(route -> !route.routing().equals(lot.part()))
                .map(route -> route.routing().getName())
                .toList();
        Place place = Place.name(fixed);
        findings.add(
                place,
                NameProblems.unknownRoute(
                        Names.written(lot.part().getName()),
                        place.text(),
                        Nearest.of(fixed.getName(), declared).map(Names::written)));
    }

    /** Reports the first fact that leaves no route. */
    private void noRouteFits(LotIndex lot) {
        List<RouteIndex> left = lot.partRoutes();
        for (Member fact : lot.settling()) {
            StepReference step = LotIndex.stepOf(fact);
            Predicate<RouteIndex> hasStep = route -> route.find(step).isPresent();
            List<RouteIndex> fitting = left.stream().filter(hasStep).toList();
            if (fitting.isEmpty()) {
                Place place = Place.whole(step);
                findings.add(
                        place,
                        lot.partRoutes().stream().anyMatch(hasStep)
                                ? FactProblems.noRouteHasAll(lot.label(), place.text())
                                : Problems.unknownStep(Members.label(lot.part()), place.text(), nearest(left, step)));
                return;
            }
            left = fitting;
        }
    }

    private static Optional<String> nearest(List<RouteIndex> routes, StepReference step) {
        List<String> nearest =
                routes.stream().flatMap(route -> route.nearest(step).stream()).toList();
        return Nearest.of(Place.whole(step).text(), nearest);
    }

    private void facts(LotIndex lot, RouteIndex route) {
        Map<Integer, Fact> seen = new HashMap<>();
        for (Fact fact : route.operations().isEmpty() ? List.<Fact>of() : lot.lines()) {
            StepOrderCheck.find(route, fact.getStep(), findings).ifPresent(step -> {
                Fact first = seen.putIfAbsent(step, fact);
                if (first != null && !lot.linesOf(first).contains(fact)) {
                    Place place = Place.whole(fact.getStep());
                    Place earlier = Place.keyword(first);
                    findings.add(place, FactProblems.twice(route.label(step), earlier.text(), earlier.citedAt(place)));
                } else if (route.knowsMachines(step)) {
                    machine(fact, route, step);
                }
            });
            if (fact instanceof Started started) {

                hasHappened(started.getAt(), false);
            } else if (fact instanceof Done done && done.getPeriod() != null) {
                hasHappened(done.getPeriod().getTo(), true);
            }
        }
    }

    private void machine(Fact fact, RouteIndex route, int step) {
        Machine named = fact.getMachine();
        List<Machine> machines = route.machines(step).stream().distinct().toList();
        if (named == null && machines.size() > 1 && !(fact instanceof Done)) {
            findings.add(Place.whole(fact.getStep()), FactProblems.machineMissing(route.label(step), names(machines)));
        } else if (named != null && Units.of(named).size() > 1) {
            List<String> units = names(Units.of(named));
            findings.add(
                    Place.of(fact, Literals.FACT__MACHINE),
                    FactProblems.whichUnit(Names.written(named.getName()), units));
        } else if (named != null && !named.eIsProxy() && !machines.contains(named) && !mayBeAnywhere(fact)) {
            Place place = Place.of(fact, Literals.FACT__MACHINE);
            findings.add(place, FactProblems.wrongMachine(route.label(step), place.text(), names(machines)));
        }
    }

    /** The floor does not always keep to the routing. */
    private static boolean mayBeAnywhere(Fact fact) {
        return fact.eContainer() instanceof Amendment && !(fact instanceof Pinned);
    }

    private static List<String> names(List<Machine> machines) {
        return machines.stream()
                .map(machine -> Names.written(machine.getName()))
                .toList();
    }

    private void hasHappened(Instant instant, boolean done) {
        long present = now.flatMap(times::read).filter(tick -> tick >= 0).orElse(Long.MAX_VALUE);
        if (times.read(instant).orElse(Long.MIN_VALUE) > present) {
            Place place = Place.whole(instant);
            boolean wholeDay = done && instant.getDate() != null && instant.getTime() == null;
            findings.add(
                    place,
                    FactProblems.afterNow(
                            (wholeDay ? "the end of " : "") + place.text(),
                            Place.whole(now.orElseThrow()).text(),
                            done));
        }
    }
}
