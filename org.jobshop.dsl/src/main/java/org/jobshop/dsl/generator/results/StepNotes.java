package org.jobshop.dsl.generator.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Words;

/** What a work list says about a step beside its times. */
public final class StepNotes {
    private StepNotes() {}

    /** Whether a done step's lot or teardown still keeps its machine. */
    static boolean stillHolds(ScheduleDetails details, Placement step) {
        return details.status(step) == Status.DONE && details.teardownEnd(step) > Math.max(step.end(), details.now());
    }

    /** For those of one machine's steps that go into an oven's loads, the number of the load, from 1. */
    public static Map<Placement, Integer> loadNumbers(ScheduleDetails details, List<Placement> steps) {
        Map<Placement, Integer> leaders = new HashMap<>();
        Map<Placement, Integer> numbers = new HashMap<>();
        for (Placement step : details.traits().ovens() ? steps : List.<Placement>of()) {
            if (details.status(step) != Status.DONE && fill(details, step).isPresent()) {
                Placement leader = details.loadOf(step).get(0);
                leaders.putIfAbsent(leader, leaders.size() + 1);
                numbers.put(step, leaders.get(leader));
            }
        }
        return numbers;
    }

    /** The same with how full it is: {@code 2: 240 of 300}, or for a lot that is too large {@code 3: in 2 runs}. */
    static Map<Placement, String> loads(ScheduleDetails details, List<Placement> steps) {
        Map<Placement, String> loads = new HashMap<>();
        loadNumbers(details, steps).forEach((step, number) -> {
            BigDecimal holds = details.shop()
                    .machines()
                    .get(step.machine())
                    .traits()
                    .holds()
                    .orElseThrow();
            BigDecimal filled = details.loadOf(step).stream()
                    .flatMap(member -> fill(details, member).stream())
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            loads.put(
                    step,
                    filled.compareTo(holds) > 0 && details.loadOf(step).size() == 1
                            ? number + ": in " + runs(details, step) + " runs"
                            : number + ": " + Words.exact(filled) + " of " + Words.exact(holds));
        });
        return loads;
    }

    private static BigDecimal runs(ScheduleDetails details, Placement step) {
        Shop shop = details.shop();
        return shop.loads(
                step.lot(), details.operation(step).on(step.machine()).orElseThrow(), ScheduleRow.quantity(shop, step));
    }

    private static Optional<BigDecimal> fill(ScheduleDetails details, Placement step) {
        Shop shop = details.shop();
        return details.operation(step)
                .on(step.machine())
                .flatMap(way -> shop.fill(step.lot(), way, ScheduleRow.quantity(shop, step)));
    }

    /** What is to be at the machine for this row's pieces: {@code 4.8 × Bar, 40 × Nut}. A begun step has had it. */
    static String needs(ScheduleDetails details, Placement step) {
        Shop shop = details.shop();
        return details.operation(step).handling().needs().stream()
                .filter(need -> !details.step(step).state().begun())
                .map(need -> Words.exact(need.perPiece().multiply(ScheduleRow.quantity(shop, step))) + " × "
                        + shop.materials().get(need.material()).name())
                .collect(Collectors.joining(", "));
    }

    static String note(ScheduleDetails details, Placement step, boolean forMachine) {
        List<String> notes = new ArrayList<>();
        if (details.status(step) != Status.PLANNED) {
            notes.add(details.status(step).word());
        }
        if (stillHolds(details, step) && details.teardown(step) > 0) {
            notes.add("teardown until " + details.times().end(details.teardownEnd(step)));
        }
        details.piecesLeft(step).ifPresent(left -> notes.add(Figures.rounded(left) + " left"));
        details.rest(step).ifPresent(rest -> notes.add("rest of " + Figures.rounded(rest)));
        if (forMachine) {
            details.operation(step).transfer().ifPresent(batch -> notes.add("batches of " + Words.exact(batch)));
            notes.addAll(handling(details, step));
        }
        return String.join(", ", notes);
    }

    /** How the lot comes to the step and leaves it, where that is not the plain way. */
    public static List<String> handling(ScheduleDetails details, Placement step) {
        TimeText times = details.times();
        List<String> notes = new ArrayList<>();
        if (step.share().isPresent()) {
            notes.add(
                    "split, " + Words.exact(details.shop().pieces(step.lot(), step.route(), step.step())) + " in all");
        }
        if (details.takenUp(step) > step.start()) {
            long needed = Math.max(details.takenUp(step), details.step(step).setupEnd());
            notes.add("lot needed at " + times.endAfter(step.start(), needed));
        }
        details.operation(step).handling().within().stream()
                .filter(any -> !details.step(step).state().begun())
                .forEach(within ->
                        notes.add((within == 0 ? "straight after" : "within " + times.duration(within) + " of")
                                + " the step before"));
        if (details.blockedUntil(step) > Math.max(step.end(), details.now())) {
            notes.add("stays on until " + times.endAfter(step.start(), details.blockedUntil(step)));
        }
        return notes;
    }
}
