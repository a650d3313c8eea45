package org.jobshop.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to make a part.
 *
 * @param name empty text for the only route of a part that declares none
 * @param arcs the whole technological order; steps with no path between them may run at the same time
 * @param profit per piece
 * @param cost per piece, on top of the operations' own
 */
public record Route(String name, List<Operation> operations, List<Arc> arcs, BigDecimal profit, BigDecimal cost) {
    public Route {
        operations = List.copyOf(operations);
        arcs = arcs.stream().distinct().toList();
        if (operations.isEmpty()) {
            throw new IllegalArgumentException("A route needs at least one operation.");
        }
    }

    /** Steps in their listed order, with no profit or cost. */
    public static Route inOrder(String name, List<Operation> operations) {
        return new Route(name, operations, chain(operations.size()), BigDecimal.ZERO, BigDecimal.ZERO);
    }

    /** The arcs that put this many steps in their listed order. */
    public static List<Arc> chain(int steps) {
        return IntStream.range(1, steps)
                .mapToObj(step -> new Arc(step - 1, step))
                .toList();
    }

    public Route withOperations(List<Operation> others) {
        return new Route(name, others, arcs, profit, cost);
    }

    /** The steps for as long as only one is ever ready; all of them if they form a single chain. */
    public List<Integer> line() {
        int[] waiting = new int[operations.size()];
        List<List<Integer>> successors = new ArrayList<>();
        operations.forEach(operation -> successors.add(new ArrayList<>()));
        for (Arc arc : arcs) {
            waiting[arc.to()]++;
            successors.get(arc.from()).add(arc.to());
        }
        List<Integer> ready = new ArrayList<>();
        IntStream.range(0, waiting.length).filter(step -> waiting[step] == 0).forEach(ready::add);
        List<Integer> line = new ArrayList<>();
        while (ready.size() == 1) {
            line.add(ready.remove(0));
            successors.get(line.get(line.size() - 1)).stream()
                    .filter(next -> --waiting[next] == 0)
                    .forEach(ready::add);
        }
        return line;
    }

    /** The pieces that each step must work for so many good ones to be left at the end. */
    public List<BigDecimal> pieces(BigDecimal good) {
        List<BigDecimal> all = Collections.nCopies(operations.size(), good);
        if (operations.stream().noneMatch(step -> step.handling().scraps())) {
            return all;
        }
        List<BigDecimal> pieces = new ArrayList<>(all);
        StepOrder order = StepOrder.of(this);
        for (int later : order.backwards()) {
            pieces.set(later, operations.get(later).handling().piecesFor(pieces.get(later)));
            order.before()
                    .get(later)
                    .forEach(earlier -> pieces.set(earlier, pieces.get(earlier).max(pieces.get(later))));
        }
        return pieces;
    }

    boolean branches() {
        return line().size() < operations.size();
    }

    /** For each step, whether no other follows it. */
    public boolean[] lastSteps() {
        boolean[] last = new boolean[operations.size()];
        Arrays.fill(last, true);
        arcs.forEach(arc -> last[arc.from()] = false);
        return last;
    }

    /** The step with index {@code from} ends before the one with index {@code to} starts. */
    public record Arc(int from, int to) {}
}
