package org.jobshop.dsl.ide.insight;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.dsl.generator.results.Figures;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.KnownWork;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;

/** The work and setups that are still to do, without a schedule. Where the scheduler has a choice, they are a range. */
final class Loads {
    /** In ticks. Every one of the steps may count, but not all at once. */
    record Range(long least, long most, int steps) {
        static final Range NONE = new Range(0, 0, 0);

        Range plus(Range other) {
            return new Range(
                    LongMath.saturatedAdd(least, other.least),
                    LongMath.saturatedAdd(most, other.most),
                    steps + other.steps);
        }

        Range or(Range other) {
            return new Range(Math.min(least, other.least), Math.max(most, other.most), Math.max(steps, other.steps));
        }
    }

    private final Shop shop;
    private final KnownWork known;
    private final Map<List<Integer>, List<BigDecimal>> pieces = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    Loads(Shop shop) {
        this.shop = shop;
        known = KnownWork.of(shop);
        shop.lots().forEach(lot -> numbers.put(lot.name(), numbers.size()));
    }

    /** By the machines' positions. A machine has the teardowns too, which a lot does not wait for. */
    List<Range> ofMachines() {
        List<Range> loads = new ArrayList<>(Collections.nCopies(shop.machines().size(), Range.NONE));
        for (int lot = 0; lot < shop.lots().size(); lot++) {
            List<Map<Integer, Range>> routes = new ArrayList<>();
            for (int route : shop.routesOf(lot)) {
                routes.add(onMachines(lot, route));
            }
            routes.stream()
                    .flatMap(route -> route.keySet().stream())
                    .distinct()
                    .forEach(machine -> loads.set(
                            machine,
                            loads.get(machine)
                                    .plus(routes.stream()
                                            .map(route -> route.getOrDefault(machine, Range.NONE))
                                            .reduce(Range::or)
                                            .orElseThrow())));
        }
        return loads;
    }

    private Map<Integer, Range> onMachines(int lot, int route) {
        Map<Integer, Range> loads = new HashMap<>();
        for (int step = 0; step < stepsOf(lot, route); step++) {
            Map<Integer, Long> times = times(lot, route, step);
            long teardown = shop.operation(lot, route, step).teardown();
            times.forEach((machine, time) -> {
                Machine.Traits traits = shop.machines().get(machine).traits();
                long most = traits.supplier() ? time : time + teardown;
                // In an oven, it may ride along with another lot.
                loads.merge(
                        machine,
                        new Range(times.size() == 1 && traits.holds().isEmpty() ? most : 0, most, 1),
                        Range::plus);
            });
        }
        return loads;
    }

    /** An order that stock does not cover has no load. */
    Range ofLot(LotIndex lot) {
        return numberOf(lot).map(this::ofLot).orElse(Range.NONE);
    }

    Range ofStep(LotIndex lot, int route, int step) {
        return numberOf(lot).map(number -> ofStep(number, route, step)).orElse(Range.NONE);
    }

    private Optional<Integer> numberOf(LotIndex lot) {
        return Optional.ofNullable(numbers.get(lot.owner().getName()));
    }

    private Range ofLot(int lot) {
        return shop.routesOf(lot).stream()
                .map(route -> IntStream.range(0, stepsOf(lot, route))
                        .mapToObj(step -> ofStep(lot, route, step))
                        .reduce(Range.NONE, Range::plus))
                .reduce(Range::or)
                .orElse(Range.NONE);
    }

    private Range ofStep(int lot, int route, int step) {
        return times(lot, route, step).values().stream()
                .map(time -> new Range(time, time, 1))
                .reduce(Range::or)
                .orElse(Range.NONE);
    }

    /** {@code 16 h}, or {@code 12 h to 16 h}. */
    String words(Range range) {
        TimeText times = TimeText.of(shop);
        return range.least == range.most
                ? times.duration(range.most)
                : (range.least == 0 ? "up" : times.duration(range.least)) + " to " + times.duration(range.most);
    }

    String wordsWithSteps(Range range) {
        return range.steps == 0 ? "no work" : words(range) + " in " + Figures.count(range.steps, "step");
    }

    private int stepsOf(int lot, int route) {
        return shop.partOf(lot).routes().get(route).operations().size();
    }

    /** On each machine that the step may still take. */
    private Map<Integer, Long> times(int lot, int route, int step) {
        BigDecimal quantity = pieces.computeIfAbsent(
                        List.of(lot, route),
                        key -> shop.route(lot, route)
                                .pieces(shop.lots().get(lot).quantity()))
                .get(step);
        StepState state = known.state(lot, step);
        Map<Integer, Long> times = new HashMap<>();
        for (Alternative on : shop.operation(lot, route, step).alternatives()) {
            if (state instanceof StepState.Running running && running.machine() == on.machine()) {
                times.put(
                        on.machine(),
                        on.work(quantity.subtract(running.piecesDone())) + (running.setsUp() ? on.setup() : 0));
            } else if (state instanceof StepState.Open
                    || (state instanceof StepState.Pinned pinned && pinned.machine() == on.machine())) {
                times.put(on.machine(), shop.work(lot, on, quantity) + on.setup());
            }
        }
        return times;
    }
}
