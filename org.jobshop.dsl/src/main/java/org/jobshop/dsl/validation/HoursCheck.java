package org.jobshop.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.index.Holdings;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.Skill;
import org.jobshop.dsl.model.Unbroken;
import org.jobshop.dsl.model.Uses;
import org.jobshop.dsl.problems.PeopleProblems;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.StepTimer;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Lots that have, on each of their routes, a step for which the open hours of none of its machines will do. */
final class HoursCheck {
    private final SpecIndex index;
    private final Work work;
    private final Findings findings;
    private final long now;
    private final IdentityHashMap<OpenHours, Long> longestStretches = new IdentityHashMap<>();
    // Hours that are wrong are one mistake, however many steps need them.
    private final Set<List<String>> reportedHours = new HashSet<>();

    /**
     * Why a step does not fit one machine.
     *
     * @param available the longest stretch if the step only does not fit unbroken, else all the open time
     */
    private record Misfit(int machine, boolean inSetup, boolean onlyUnbroken, long needed, long available) {}

    private record Obstacle(int route, int step, Misfit misfit) {}

    private HoursCheck(SpecIndex index, Work work, Findings findings) {
        this.index = index;
        this.work = work;
        this.findings = findings;
        now = work.shop().timeline().now();
    }

    static void run(SpecIndex index, Work work, Findings findings) {
        index.lots().forEach(new HoursCheck(index, work, findings)::check);
    }

    private void check(LotIndex lot) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (int route : work.shop().routesOf(lot.position())) {
            Optional<Obstacle> obstacle = obstacle(lot.position(), route);
            if (obstacle.isEmpty()) {
                return;
            }
            obstacles.add(obstacle.get());
        }
        report(lot, obstacles.get(0), obstacles.size() > 1);
    }

    private Optional<Obstacle> obstacle(int lot, int route) {
        for (int step = 0; step < work.route(lot, route).operations().size(); step++) {
            Optional<Misfit> misfit = work.state(lot, step).begun() ? Optional.empty() : leastMisfit(lot, route, step);
            if (misfit.isPresent()) {
                return Optional.of(new Obstacle(route, step, misfit.get()));
            }
        }
        return Optional.empty();
    }

    /** Empty if one of the machines fits. */
    private Optional<Misfit> leastMisfit(int lot, int route, int step) {
        Operation operation = work.shop().operation(lot, route, step);
        List<Misfit> misfits = new ArrayList<>();
        for (Alternative choice : work.choices(lot, route, step)) {
            Optional<Misfit> misfit = misfit(operation, work.leastShare(lot, route, step, choice));
            if (misfit.isEmpty()) {
                return misfit;
            }
            misfits.add(misfit.get());
        }
        return misfits.stream()
                .min(Comparator.comparing((Misfit each) -> !each.onlyUnbroken())
                        .thenComparingLong(each -> each.needed() - each.available()));
    }

    /** The timer says whether the step fits. If not, this names the hours that are too short. */
    private Optional<Misfit> misfit(Operation operation, Mode mode) {
        if (mode.machineHours().equals(OpenHours.ALWAYS) && mode.setupHours().equals(OpenHours.ALWAYS)) {
            return Optional.empty();
        }
        if (StepTimer.alone(operation, mode, now, 0).end < OpenHours.NEVER) {
            return Optional.empty();
        }
        if (operation.on(mode.machine()).orElseThrow().inDays()) {
            return Optional.of(
                    new Misfit(mode.machine(), false, false, mode.ticks(), allOpenTime(mode.machineHours())));
        }
        // The hours for the setup are among those for the work, so those must hold both.
        return Stream.of(
                        new Misfit(mode.machine(), false, false, mode.ticks(), allOpenTime(mode.workHours())),
                        new Misfit(mode.machine(), true, false, mode.setup(), allOpenTime(mode.setupHours())),
                        new Misfit(mode.machine(), false, true, mode.ticks(), longest(mode.workHours())),
                        new Misfit(mode.machine(), true, true, mode.setup(), longest(mode.setupHours())))
                .filter(each -> operation.unbroken() || !each.onlyUnbroken())
                .filter(each -> each.available() < Math.max(each.needed(), each.inSetup() ? 0 : 1))
                .findFirst();
    }

    private long longest(OpenHours hours) {
        return longestStretches.computeIfAbsent(hours, key -> key.longestStretch(now));
    }

    private long allOpenTime(OpenHours hours) {
        return hours.between(now, OpenHours.NEVER - 1);
    }

    private static boolean hasCalendar(Named resource) {
        return !(resource instanceof SharedResource)
                || Members.first(Members.traits(resource), CalendarChoice.class).isPresent();
    }

    private static boolean isCrew(Uses use) {
        return use.getResource() instanceof Skill
                && use.getHeads() != null
                && use.getHeads().intValue() > 1;
    }

    private static String words(Uses use) {
        return (isCrew(use) ? use.getHeads().intValue() + " " : "")
                + Place.of(use, Literals.USES__RESOURCE).text();
    }

    private void report(LotIndex lot, Obstacle obstacle, boolean hasOtherRoutes) {
        Misfit misfit = obstacle.misfit();
        int machine = misfit.machine();
        org.jobshop.dsl.model.Operation written =
                lot.partRoutes().get(obstacle.route()).operations().get(obstacle.step());
        List<Clause> clauses = lot.partRoutes().get(obstacle.route()).clauses(obstacle.step());
        String step = lot.label(obstacle.route(), obstacle.step());
        boolean hasOthers = hasOtherRoutes
                || work.choices(lot.position(), obstacle.route(), obstacle.step())
                                .size()
                        > 1;
        boolean machineSuffices = misfit.onlyUnbroken()
                ? longest(work.hours(machine)) > misfit.available()
                : allOpenTime(work.hours(machine)) > misfit.available();
        List<Uses> uses = Stream.of(
                        clauses, Members.traits(index.machines().members().get(machine)))
                .flatMap(members -> EcoreUtil2.typeSelect(members, Uses.class).stream())
                .filter(use -> machineSuffices && (misfit.inSetup() || !use.isSetupOnly()))
                .filter(use -> misfit.onlyUnbroken() || hasCalendar(use.getResource()))
                .toList();
        List<Place> resources =
                uses.stream().map(use -> Place.of(use, Literals.USES__RESOURCE)).toList();
        List<String> needed = Stream.concat(
                        Stream.of(work.machineName(machine)), uses.stream().map(HoursCheck::words))
                .toList();
        if (misfit.onlyUnbroken()) {
            findings.add(
                    Place.keyword(Members.first(clauses, Unbroken.class).orElseThrow()),
                    work.words().neverUnbroken(step, misfit.needed(), needed, misfit.available(), hasOthers));
        } else if (reportedHours.add(needed)) {
            findings.add(
                    resources.isEmpty() ? Place.keyword(written) : resources.get(0),
                    uses.size() == 1 && isCrew(uses.get(0)) && misfit.available() == 0
                            ? PeopleProblems.neverTogether(
                                    step,
                                    needed.get(0),
                                    uses.get(0).getHeads(),
                                    resources.get(0).text(),
                                    Holdings.of(index).namesWith(uses.get(0).getResource()))
                            : work.words().neverOpen(step, needed, misfit.needed(), misfit.available(), hasOthers));
        }
    }
}
