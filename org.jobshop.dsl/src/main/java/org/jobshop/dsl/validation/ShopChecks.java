package org.jobshop.dsl.validation;

import com.google.inject.Inject;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.ComposedChecks;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.AsPlanned;
import org.jobshop.dsl.lowering.ShopLowering;
import org.jobshop.dsl.lowering.Snapshots;
import org.jobshop.dsl.lowering.Times;
import org.jobshop.dsl.model.CalendarChoice;
import org.jobshop.dsl.model.Done;
import org.jobshop.dsl.model.FamilyChoice;
import org.jobshop.dsl.model.ShopFile;
import org.jobshop.dsl.model.Start;
import org.jobshop.dsl.problems.DoubtProblems;
import org.jobshop.dsl.problems.PlanProblems;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;

/** Joins the concepts' validators, in their order, and runs the checks that need a sound model. */
@ComposedChecks(
        validators = {
            DuplicateValidator.class,
            RouteValidator.class,
            MachineValidator.class,
            PeopleValidator.class,
            OperationValidator.class,
            SupplierValidator.class,
            HandlingValidator.class,
            StockValidator.class,
            CodeValidator.class,
            OrderValidator.class,
            AmendmentValidator.class,
            RiskValidator.class,
            ZoneValidator.class,
            TimeValidator.class,
            CalendarValidator.class,
            SettingsValidator.class
        })
public class ShopChecks extends ConceptValidator {
    @Inject
    @Override
    public void register(EValidatorRegistrar registrar) {
        getEPackages().forEach(types -> registrar.register(types, this));
    }

    /** Runs before every other check, and spares them a spec that is too large. */
    @Check
    void size(ShopFile file) {
        if (!SizeCheck.countsFit(index(), findings())) {
            findings().close();
        }
    }

    /** Runs last, and each check only once those that it builds on have passed, so that one mistake gives one message. */
    @Check(CheckType.NORMAL)
    void wholeSpec(ShopFile file) {
        SpecIndex index = index();
        Findings findings = findings();
        FactCheck.run(index, findings);
        int earlierErrors = findings.errors();
        index.allRoutes().forEach(route -> StepOrderCheck.run(route, findings));
        if (findings.errors() == earlierErrors) {
            LotOrderCheck.run(index, findings);
        }
        if (findings.errors() == 0) {
            unusedCalendars(index, findings);
        }
        if (findings.errors() == 0) {
            PiecesCheck.run(index, ShopLowering.lower(index), findings);
            CrewCheck.run(index, ShopLowering.lower(index), findings);
        }
        if (findings.errors() == 0 && WorkSizeCheck.fits(index, ShopLowering.lower(index), findings)) {
            withPlannedPast(index, findings).ifPresent(shop -> checkWork(index, new Work(shop), findings));
        }
    }

    private static Optional<Shop> withPlannedPast(SpecIndex index, Findings findings) {
        try {
            return Optional.of(AsPlanned.lower(index));
        } catch (RefusedException unusable) {
            findings.add(
                    Place.whole(AsPlanned.in(index).orElseThrow()),
                    ProblemKind.BAD_PLAN.saying(String.valueOf(unusable.getMessage())));
            return Optional.empty();
        }
    }

    private static void checkWork(SpecIndex index, Work work, Findings findings) {
        ProgressCheck.run(index, work, findings);
        if (findings.errors() == 0) {
            GapCheck.run(index, work, findings);
        }
        if (findings.errors() == 0) {
            HoursCheck.run(index, work, findings);
        }
        if (findings.errors() > 0) {
            return;
        }
        BitSet leftOut = CoverageCheck.run(index, findings);
        IntPredicate planned = lot -> !leftOut.get(lot);
        PinCheck.run(index, work, planned, findings);
        if (findings.errors() == 0) {
            AsPlanned.oldCounts(index)
                    .forEach(fact -> findings.add(
                            Place.keyword(fact),
                            PlanProblems.oldCount(Place.whole(fact.getStep()).text())));
            oldFamilies(index, work, findings);
            NowCheck.run(index, work.words().clock(), findings);
            LoadCheck.run(index, work, planned, findings);
        }
    }

    private static void oldFamilies(SpecIndex index, Work work, Findings findings) {
        Snapshots.families(index).forEach((machine, choice) -> {
            List<String> left = work.known().families().on(machine);
            if (!left.isEmpty() && !left.contains(choice.getFamily().getName()) && findings.isFirst(choice)) {
                findings.add(
                        Place.keyword(choice),
                        PlanProblems.oldFamily(work.machineName(machine), Names.written(left.get(0))));
            }
            lastBookedFamily(index, machine)
                    .filter(booked -> left.contains(choice.getFamily().getName())
                            && !left.contains(booked)
                            && !work.shop()
                                    .machines()
                                    .get(machine)
                                    .changeovers()
                                    .isEmpty()
                            && findings.isFirst(choice))
                    .ifPresent(booked -> findings.add(
                            Place.keyword(choice),
                            PlanProblems.otherBookedFamily(work.machineName(machine), Names.written(booked))));
        });
    }

    /** Of the lots that a table of progress has finished on a machine. */
    private static Optional<String> lastBookedFamily(SpecIndex index, int machine) {
        Times times = Times.of(index);
        TreeMap<Long, String> byEnd = new TreeMap<>();
        for (LotIndex lot : index.lots()) {
            EcoreUtil2.typeSelect(lot.facts(), Done.class).stream()
                    .filter(done -> Expansion.isFromTable(done)
                            && done.getPeriod() != null
                            && index.machines().members().get(machine).equals(done.getMachine()))
                    .forEach(done -> lot.attribute(FamilyChoice.class)
                            .ifPresent(choice -> byEnd.put(
                                    times.read(done.getPeriod().getTo()).orElseThrow(),
                                    choice.getFamily().getName())));
        }
        return Optional.ofNullable(byEnd.lastEntry())
                .filter(last -> last.getKey() > 0)
                .map(Map.Entry::getValue);
    }

    /** One calendar in use shows that the planner knows how, and a machine without one may well be a furnace. */
    private static void unusedCalendars(SpecIndex index, Findings findings) {
        boolean used = Stream.of(index.machines(), index.resources(), index.people())
                .flatMap(roster -> roster.members().stream())
                .flatMap(owner -> Members.traits(owner).stream())
                .anyMatch(CalendarChoice.class::isInstance);
        if (!used
                && index.first(Start.class).isPresent()
                && !index.parts().members().isEmpty()) {
            index.calendars().members().stream()
                    .map(Place::name)
                    .forEach(place -> findings.add(place, DoubtProblems.unusedCalendar(place.text())));
        }
    }
}
