package org.jobshop.engine.timing;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.calendar.OpenDays;
import org.jobshop.engine.timing.calendar.ShopHours;
import org.jspecify.annotations.Nullable;

/**
 * What a step takes on one of its machines, beside time.
 *
 * @param uses all that it holds there
 * @param demands the percent of a unit that it takes of each of its task's counted resources
 * @param seats one for each person that it needs
 * @param ahead whether changeover and setup need not wait for the lot
 * @param outside whether the machine is a supplier, which is never busy
 * @param days null unless the time is in a supplier's open days
 * @param fill the room that it takes in an oven; null if it can share no load
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
public record Station(
        List<Operation.Use> uses,
        int[] demands,
        Seat[] seats,
        boolean ahead,
        boolean outside,
        @Nullable OpenDays days,
        @Nullable BigDecimal fill) {
    /** Holds nothing but its machine. */
    static final Station BARE = new Station(List.of(), new int[0], new Seat[0], false, false, null, null);

    /** Its people are those who have the skill, in their {@link CallOrder}. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Seat(int skill, int[] people, int percent, boolean setupOnly) {}

    /** @param counted the uses of its task, as {@link Task#counted} lists them */
    static Station of(
            Operation operation, int machine, List<Operation.Use> counted, ShopHours hours, CallOrder called) {
        Shop shop = hours.shop();
        Machine.Traits traits = shop.machines().get(machine).traits();
        List<Operation.Use> uses = shop.usesOn(operation, machine);
        if (uses.isEmpty() && !traits.setsUpAhead() && !traits.supplier()) {
            return BARE;
        }
        boolean inDays = operation.on(machine).filter(Alternative::inDays).isPresent();
        return new Station(
                uses,
                demands(uses, counted),
                uses.stream()
                        .flatMap(use -> seats(called.of(use.resource()), use))
                        .toArray(Seat[]::new),
                traits.setsUpAhead(),
                traits.supplier(),
                inDays ? new OpenDays(List.of(hours.machine(machine)), shop.timeline()) : null,
                null);
    }

    private static int[] demands(List<Operation.Use> uses, List<Operation.Use> counted) {
        return counted.stream()
                .mapToInt(use -> uses.contains(use) ? use.demand() : 0)
                .toArray();
    }

    private static Stream<Seat> seats(int[] people, Operation.Use use) {
        return Collections.nCopies(
                people.length == 0 ? 0 : use.heads(), new Seat(use.resource(), people, use.percent(), use.setupOnly()))
                .stream();
    }

    /** With only some of its uses. */
    Station keeping(List<Operation.Use> some, List<Operation.Use> counted) {
        Seat[] kept = Stream.of(seats)
                .filter(seat -> some.stream().anyMatch(use -> use.resource() == seat.skill))
                .toArray(Seat[]::new);
        return new Station(some, demands(some, counted), kept, ahead, outside, days, fill);
    }

    Station filling(BigDecimal room) {
        return new Station(uses, demands, seats, ahead, outside, days, room);
    }

    /** Of the counted resource at this place in its task's list. */
    public int demand(int use) {
        return use < demands.length ? demands[use] : 0;
    }
}
