package org.jobshop.dsl.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.dsl.index.Memory;
import org.jobshop.engine.model.Lot;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Part;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.timing.Relaxation;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;
import org.jspecify.annotations.Nullable;

/**
 * The earliest times of a lot that has the shop to itself.
 *
 * @param position in the whole shop
 * @param lot in the model, which holds only some lots
 */
record LotAlone(int position, TaskModel model, int lot, Relaxation times) {
    private static final double TIMES_AT_ONCE = 100_000;

    private record Question(Lot lot, Part part) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Question that && lot.equals(that.lot) && part.equals(that.part);
        }

        /** The lot's name tells questions apart, and a part is slow to hash. */
        @Override
        public int hashCode() {
            return lot.name().hashCode();
        }
    }

    /** Times a few lots at once, to save memory. Those that have begun go together, since their facts interlock. */
    static void forEach(Shop shop, IntPredicate wanted, Consumer<LotAlone> action) {
        Map<Boolean, List<Integer>> begun = byBegun(shop);
        time(shop, begun.getOrDefault(true, List.of()), wanted, action);
        List<Integer> some = new ArrayList<>();
        double size = 0;
        for (int lot : begun.getOrDefault(false, List.of()).stream()
                .filter(wanted::test)
                .toList()) {
            some.add(lot);
            size += size(shop, lot);
            if (size > TIMES_AT_ONCE) {
                time(shop, some, wanted, action);
                some.clear();
                size = 0;
            }
        }
        time(shop, some, wanted, action);
    }

    /**
     * What the function makes of each wanted lot, by its position. After an edit, only those are timed again whose lot,
     * part or plant differs. So the function may look at no other lot, and at no machine's name.
     */
    static <T> Map<Integer, T> remembered(
            Shop shop, Memory memory, IntPredicate wanted, Class<T> kind, Function<LotAlone, T> function) {
        List<Machine> machines =
                shop.machines().stream().map(each -> each.withName("")).toList();
        Shop plant = shop.withLots(List.of(), List.of())
                .withParts(List.of())
                .withPlant(shop.timeline(), machines, shop.resources());
        Function<Integer, Question> question = lot -> new Question(shop.lots().get(lot), shop.partOf(lot));
        Map<Integer, T> all = new TreeMap<>();
        byBegun(shop)
                .forEach((begun, lots) -> all.putAll(memory.answers(
                        kind.getName() + begun,
                        kind,
                        begun ? List.of(plant, lots.stream().map(question).toList()) : plant,
                        lots.stream().filter(wanted::test).collect(Collectors.toMap(lot -> lot, question)),
                        open -> {
                            Map<Integer, T> found = new HashMap<>();
                            forEach(shop, open::contains, alone -> found.put(alone.position, function.apply(alone)));
                            return found;
                        })));
        return all;
    }

    private static Map<Boolean, List<Integer>> byBegun(Shop shop) {
        return IntStream.range(0, shop.lots().size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        lot -> !shop.lots().get(lot).facts().stream().allMatch(StepFact.Pinned.class::isInstance)));
    }

    /** Each batch has a time on each of its step's machines. */
    private static double size(Shop shop, int lot) {
        double pieces = shop.lots().get(lot).quantity().doubleValue();
        return shop.routesOf(lot).stream()
                .flatMap(route -> shop.partOf(lot).routes().get(route).operations().stream())
                .mapToDouble(step -> step.alternatives().size()
                        * (1
                                + step.transfer()
                                        .map(batch -> pieces / batch.doubleValue())
                                        .orElse(0.0)))
                .sum();
    }

    private static void time(Shop shop, List<Integer> lots, IntPredicate wanted, Consumer<LotAlone> action) {
        if (lots.stream().noneMatch(wanted::test)) {
            return;
        }
        TaskModel model;
        try {
            model = TaskModel.of(
                    shop.withLots(lots.stream().map(shop.lots()::get).toList(), List.of()));
        } catch (RefusedException tooLarge) {
            // Every scheduler refuses the shop too, and says why.
            return;
        }
        Relaxation times = Relaxation.alone(model);
        IntStream.range(0, lots.size())
                .filter(lot -> wanted.test(lots.get(lot)))
                .forEach(lot -> action.accept(new LotAlone(lots.get(lot), model, lot, times)));
    }

    /** On its best route. */
    long completion() {
        return times.completions[lot];
    }

    List<Task> steps(int route) {
        int first = model.firstOf(lot, route);
        return Arrays.asList(model.tasks).subList(first, model.graph.routeEnd(first)).stream()
                .filter(task -> !task.isShare())
                .toList();
    }
}
