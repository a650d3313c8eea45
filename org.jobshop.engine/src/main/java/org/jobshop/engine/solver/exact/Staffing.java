package org.jobshop.engine.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;

/** Names the people for a solution, whose pools show only that there are enough. Each stays on a step if the others allow. */
final class Staffing {
    private static final int NOBODY = -1;

    private final List<Frame.Duty> started;
    private final List<Seat> seats = new ArrayList<>();
    private final Map<Choice, List<Placement.Stint>> stints = new HashMap<>();

    // For the span of time that is being staffed, by person: the percent that is taken, and the whole seat that they
    // have.
    private final int[] minding;
    private final Seat[] seated;

    /** One person's place on a step. */
    private static final class Seat {
        final Choice step;
        final Operation.Use use;
        final List<Integer> skilled;
        int person = NOBODY;

        Seat(Choice step, Operation.Use use, List<Integer> skilled) {
            this.step = step;
            this.use = use;
            this.skilled = skilled;
        }

        boolean isNeededAt(long tick) {
            return (step.start() <= tick && tick < step.setupEnd())
                    || (!use.setupOnly() && step.workStart() <= tick && tick < step.end());
        }
    }

    private Staffing(Frame frame, List<Choice> steps) {

        Shop shop = frame.model.shop;
        started = frame.startedDuties();
        minding = new int[shop.people().size()];
        seated = new Seat[minding.length];
        for (Choice step : steps) {
            for (Operation.Use use :
                    shop.usesOn(step.task().operation, frame.model.options[step.task().id][step.option()].machine())) {
                for (int head = 0; head < use.heads() && frame.isSkill(use); head++) {
                    seats.add(new Seat(step, use, shop.skilledIn(use.resource())));
                }
            }
        }
    }

    /** The stints of steps of which no two are in one load. */
    static Map<Choice, List<Placement.Stint>> of(Frame frame, List<Choice> steps) {
        Staffing staffing = new Staffing(frame, steps);
        long[] changes = LongStream.concat(
                        steps.stream()
                                .flatMapToLong(step ->
                                        LongStream.of(step.start(), step.setupEnd(), step.workStart(), step.end())),
                        staffing.started.stream()
                                .flatMapToLong(duty -> LongStream.of(
                                        duty.stint().from(), duty.stint().to())))
                .distinct()
                .sorted()
                .toArray();
        for (int next = 1; next < changes.length; next++) {
            staffing.fill(changes[next - 1], changes[next]);
        }
        return staffing.stints;
    }

    private void fill(long from, long to) {
        Arrays.fill(minding, 0);
        Arrays.fill(seated, null);
        started.stream()
                .filter(duty ->
                        duty.stint().from() <= from && from < duty.stint().to())
                .forEach(duty -> minding[duty.stint().person()] += duty.use().percent());
        Map<Boolean, List<Seat>> byWhole = seats.stream()
                .filter(seat -> seat.isNeededAt(from))
                .sorted(Comparator.comparing(seat -> seat.person == NOBODY))
                .collect(Collectors.partitioningBy(seat -> Pool.slotsOf(seat.use) == 1));
        List<Seat> shared = byWhole.getOrDefault(false, List.of());
        for (Seat seat : byWhole.getOrDefault(true, List.of())) {
            match(seat, shared, new BitSet());
        }
        for (Seat seat : shared) {
            seat.person = candidates(seat, Comparator.comparing(person -> -minding[person]))
                    .filter(person ->
                            seated[person] == null && minding[person] + seat.use.percent() <= Operation.Use.WHOLE)
                    .findFirst()
                    .orElseThrow();
            minding[seat.person] += seat.use.percent();
        }
        byWhole.values().forEach(needed -> needed.forEach(seat -> note(seat, from, to)));
    }

    /** Finds an augmenting path, through somebody who has nothing else to do if there is one. */
    private boolean match(Seat seat, List<Seat> shared, BitSet asked) {
        Comparator<Integer> idleFirst = Comparator.comparing((Integer person) -> seated[person] != null)
                .thenComparing(person -> shared.stream().anyMatch(other -> other.person == person));
        for (int person : candidates(seat, idleFirst).toList()) {
            if (minding[person] == 0 && !asked.get(person)) {
                asked.set(person);
                if (seated[person] == null || match(seated[person], shared, asked)) {
                    seated[person] = seat;
                    seat.person = person;
                    return true;
                }
            }
        }
        return false;
    }

    private static Stream<Integer> candidates(Seat seat, Comparator<Integer> order) {
        return seat.skilled.stream()
                .sorted(Comparator.comparing((Integer person) -> person != seat.person)
                        .thenComparing(order));
    }

    private void note(Seat seat, long from, long to) {
        List<Placement.Stint> own = stints.computeIfAbsent(seat.step, step -> new ArrayList<>());
        int skill = seat.use.resource();
        Optional<Placement.Stint> goesOn = own.stream()
                .filter(stint -> stint.person() == seat.person && stint.skill() == skill && stint.to() == from)
                .findFirst();
        goesOn.ifPresentOrElse(
                stint -> own.set(own.indexOf(stint), new Placement.Stint(seat.person, skill, stint.from(), to)),
                () -> own.add(new Placement.Stint(seat.person, skill, from, to)));
    }
}
