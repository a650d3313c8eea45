package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;

/**
 * The work lists that are no longer as they were printed. Work that has been done since does not count.
 *
 * @param reordered those with other steps, pieces or an other order of them
 * @param retimed those on which only times have changed
 */
public record ChangedLists(List<Owner> reordered, List<Owner> retimed) {
    /** The anchor is empty text for one that has no list any more. */
    public record Owner(String name, String anchor) {}

    private record Line(int lot, int step, int machine, Optional<BigDecimal> share) {
        static Line of(Placement at) {
            return new Line(at.lot(), at.step(), at.machine(), at.share().map(BigDecimal::stripTrailingZeros));
        }
    }

    static ChangedLists of(AppliedPlan before, ScheduleDetails details) {
        Shop shop = details.shop();
        KnownWork known = KnownWork.of(shop);
        Predicate<Placement> isOpen = at -> at.step() == AppliedPlan.GONE
                ? at.end() > details.now()
                : !known.state(at.lot(), at.step()).begun();
        List<List<Placement>> old = byOwner(
                details,
                before.steps().stream()
                        .filter(AppliedPlan.Step::isTimed)
                        .map(AppliedPlan.Step::at)
                        .filter(isOpen));
        List<List<Placement>> today =
                byOwner(details, details.schedule().placements().stream().filter(isOpen));
        Set<Integer> resized = before.orders().stream()
                .filter(order -> order.lot() != AppliedPlan.GONE)
                .filter(order -> order.quantity().stream()
                        .anyMatch(pieces ->
                                pieces.compareTo(shop.lots().get(order.lot()).quantity()) != 0))
                .map(AppliedPlan.Order::lot)
                .collect(Collectors.toSet());
        ChangedLists lists = new ChangedLists(new ArrayList<>(), new ArrayList<>());
        for (int owner = 0; owner < today.size(); owner++) {
            List<Placement> steps = today.get(owner);
            if (!lines(steps).equals(lines(old.get(owner)))
                    || steps.stream().anyMatch(at -> resized.contains(at.lot()))) {
                lists.reordered.add(owner(details, owner, !steps.isEmpty()));
            } else if (!steps.equals(old.get(owner))) {
                lists.retimed.add(owner(details, owner, true));
            }
        }
        return lists;
    }

    private static List<Line> lines(List<Placement> steps) {
        return steps.stream().map(Line::of).toList();
    }

    /** For each machine, and then for each resource and person, its steps in time order. */
    private static List<List<Placement>> byOwner(ScheduleDetails details, Stream<Placement> steps) {
        Shop shop = details.shop();
        List<Auxiliary> others = details.auxiliaries();
        int machines = shop.machines().size();
        List<List<Placement>> owners = Stream.<List<Placement>>generate(ArrayList::new)
                .limit(machines + (long) others.size())
                .toList();
        steps.sorted(ScheduleDetails.IN_TIME.thenComparingInt(Placement::lot).thenComparingInt(Placement::step))
                .forEach(at -> {
                    if (at.machine() != AppliedPlan.GONE) {
                        owners.get(at.machine()).add(at);
                    }
                    if (at.step() != AppliedPlan.GONE) {
                        IntStream.range(0, others.size())
                                .filter(other -> others.get(other).serves(at, shop))
                                .forEach(other -> owners.get(machines + other).add(at));
                    }
                });
        return owners;
    }

    private static Owner owner(ScheduleDetails details, int owner, boolean hasList) {
        List<Machine> machines = details.shop().machines();
        if (owner < machines.size()) {
            return new Owner(machines.get(owner).name(), hasList ? WorkList.machineAnchor(owner) : "");
        }
        Auxiliary other = details.auxiliaries().get(owner - machines.size());
        return new Owner(other.name(), hasList ? other.anchor() : "");
    }
}
