package org.jobshop.engine.mix;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jobshop.engine.mix.MixProblem.Way;

/**
 * Lets in those lots of a sequence that end in time and make no order late. Among many orders, a few lots are mostly to
 * blame, and shrinking all would cost far more. It tries all lots, then halves of them, and last single lots made smaller.
 * Components come with their assemblies.
 */
final class Admission {
    private static final int MOST_TRIES = 40;
    private static final double SMALLER = 0.6;
    private static final double LEAST_SHARE = 0.2;

    private final Sizing sizing;
    private final Sequence sequence;
    private final List<BigDecimal> wanted;
    /** The parts whose lots are in from the start. */
    private final Set<Integer> settled;

    private int tries;

    /** Some lots, each with this share of its pieces. */
    private record Group(List<Integer> lots, double share) {}

    Admission(Sizing sizing, Sequence sequence, List<BigDecimal> wanted) {
        this(sizing, sequence, wanted, Set.of());
    }

    private Admission(Sizing sizing, Sequence sequence, List<BigDecimal> wanted, Set<Integer> settled) {
        this.sizing = sizing;
        this.sequence = sequence;
        this.wanted = wanted;
        this.settled = settled;
    }

    /** A mix stays, and those of some more lots whose parts it does not make come after all its steps. */
    static Admission beside(Fitted mix, Sizing sizing, Sequence more, List<BigDecimal> pieces) {
        List<Way> own = mix.sequence().ways();
        Set<Integer> made = own.stream().map(Way::part).collect(Collectors.toSet());
        Map<Way, BigDecimal> wanted = new HashMap<>();
        IntStream.range(0, pieces.size()).forEach(lot -> wanted.put(more.ways().get(lot), pieces.get(lot)));
        IntStream.range(0, own.size())
                .forEach(lot -> wanted.put(own.get(lot), mix.lots().quantities().get(lot)));
        Sequence both = mix.sequence()
                .then(more.only(lot -> !made.contains(more.ways().get(lot).part())));
        return new Admission(sizing, both, both.ways().stream().map(wanted::get).toList(), made);
    }

    /** How often it has timed the shop. */
    int tries() {
        return tries;
    }

    /** The first try is made however early it is stopped. */
    Optional<Fitted> best(BooleanSupplier stop) {
        List<Double> admitted = IntStream.range(0, wanted.size())
                .mapToObj(lot -> isSettled(lot) ? wanted.get(lot).doubleValue() : 0)
                .toList();
        Optional<Fitted> best = Optional.empty();
        Deque<Group> waiting = new ArrayDeque<>(List.of(new Group(
                IntStream.range(0, wanted.size())
                        .filter(lot -> !isSettled(lot))
                        .boxed()
                        .sorted(Comparator.comparingDouble(lot -> -profit(lot)))
                        .toList(),
                1)));
        while (!waiting.isEmpty() && tries < MOST_TRIES && (tries == 0 || !stop.getAsBoolean())) {
            Group group = waiting.remove();
            List<Double> pieces = new ArrayList<>(admitted);
            group.lots.forEach(
                    lot -> pieces.set(lot, group.share * wanted.get(lot).doubleValue()));
            Optional<Fitted> found = sizing.timed(sequence, pieces);
            tries++;
            best = Fitted.better(best, found);
            if (found.filter(Fitted::fits).isPresent()) {
                admitted = pieces;
            } else {
                waiting.addAll(partsOf(group));
            }
        }
        return best;
    }

    private boolean isSettled(int lot) {
        return settled.contains(sequence.ways().get(lot).part());
    }

    private double profit(int lot) {
        return sequence.ways()
                .get(lot)
                .steps()
                .profit()
                .multiply(wanted.get(lot))
                .doubleValue();
    }

    private List<Group> partsOf(Group group) {
        List<Integer> lots = group.lots.stream().filter(lot -> profit(lot) > 0).toList();
        if (lots.size() > 1) {
            int half = lots.size() / 2;
            return List.of(new Group(lots.subList(0, half), 1), new Group(lots.subList(half, lots.size()), 1));
        }
        return lots.isEmpty() || SMALLER * group.share < LEAST_SHARE
                ? List.of()
                : List.of(new Group(lots, SMALLER * group.share));
    }
}
