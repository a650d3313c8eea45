package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.StepState;

/** A placement of a step that the shop has, with what the checks have worked out about it so far. */
final class Row {
    final Operation operation;
    final StepState state;

    /** Those that it works: its share, or all of the step's. */
    BigDecimal pieces;

    /** As given, except that a fact is put back where it happened, so that altering it is one fault. */
    Placement placement;

    /** What the step takes; empty when its machine is wrong and so says nothing about that. */
    Optional<Alternative> alternative = Optional.empty();

    /** What it holds on its machine. */
    List<Operation.Use> uses;

    /** The rows that are in an oven with it, and itself. The first sets the pace. */
    List<Row> load = List.of(this);

    /** Whether it may start before its lot has come, since the machine sets up ahead. */
    boolean ahead;

    /** For a row that is ahead, when its lot has come from all the steps that hand it over whole. */
    long arrival = Long.MIN_VALUE;

    /** For a row that is ahead, when it has started and the first pieces are there. */
    long takenUp = Long.MIN_VALUE;

    /** The rows that have to take the lot up before it leaves this machine. */
    List<Row> blockedFor = List.of();

    /** The machine's family before the step, if there is a changeover from it. */
    String changeoverFrom = "";

    long changeover;

    /** The changeovers, with their families, that it would have after a step that the schedule leaves out. */
    final Map<Long, String> changeoversAfterMissing = new TreeMap<>();

    /** When the resources that are used for setup are let go. */
    long setupEnd;

    /** When its transfer batches arrive; empty if it has none, or if a fault leaves that open. */
    Optional<Batches> batches = Optional.empty();

    Row(Placement placement, Operation operation, StepState state, BigDecimal pieces) {
        this.pieces = pieces;
        uses = operation.uses();
        this.placement = placement;
        this.operation = operation;
        this.state = state;
        setupEnd = placement.start();
    }

    long start() {
        return placement.start();
    }

    long end() {
        return placement.end();
    }

    void waitsUntil(long tick) {
        arrival = Math.max(arrival, tick);
    }

    boolean leadsLoad() {
        return load.get(0).equals(this);
    }

    /** The instant by which precedence, longest waits and blocking go. */
    long takeUp() {
        return ahead ? Math.max(start(), load.get(0).takenUp) : start();
    }

    boolean isUnbroken() {
        return load.stream().anyMatch(row -> row.operation.unbroken());
    }

    /** Each step of a load may list the load's people. Those of a step that is done are history. */
    List<Placement.Stint> staff() {
        if (load.size() == 1 || state.begun()) {
            return state instanceof StepState.Done ? List.of() : placement.staff();
        }
        return load.stream()
                .flatMap(row -> row.placement.staff().stream())
                .distinct()
                .toList();
    }

    /** A use, and the row of a load that has it. */
    record Holding(Row row, Operation.Use use) {
        long until() {
            return use.setupOnly() ? row.setupEnd : row.end();
        }
    }

    /** What its load holds. One that has begun holds each resource or skill once, for the step that needs it longest. */
    Collection<Holding> holdings() {
        Comparator<Holding> longer =
                Comparator.comparingLong(Holding::until).thenComparingInt(each -> each.use.demand());
        Map<Integer, Holding> longest = new TreeMap<>();
        for (Row member : state.begun() ? load : List.of(this)) {
            member.uses.forEach(
                    use -> longest.merge(use.resource(), new Holding(member, use), BinaryOperator.maxBy(longer)));
        }
        return longest.values();
    }

    long endOfWait() {
        return Math.min(end(), ResourceCalendar.NEVER) + operation.waitAfter();
    }

    /** A step that was done on one of several machines, nobody said which, holds none of them. */
    boolean holdsMachine() {
        return !(state instanceof StepState.Done done) || done.machineKnown();
    }
}
