package org.jobshop.engine.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the placements that decide a schedule's makespan. */
public final class CriticalChain {
    private static final int UNSEEN = -2;
    private static final int LAST = -1;

    private final OperationGraph graph;
    private final List<Placement> placements;
    private final long[] ends;
    private final int[] followers;
    private final Map<MachineInstant, List<Integer>> endingAt = new HashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();

    private record MachineInstant(int machine, long tick) {}

    private CriticalChain(Schedule schedule) {
        graph = OperationGraph.of(schedule);
        placements = schedule.placements();
        if (placements.size() != graph.operations()) {
            throw new IllegalArgumentException("Only a whole schedule has a critical chain. Verify it first.");
        }
        ends = new long[graph.nodes()];
        followers = new int[graph.nodes()];
        Arrays.fill(followers, UNSEEN);
        for (int place = 0; place < graph.nodes(); place++) {
            int node = graph.inOrder(place);
            if (graph.isGate(node)) {
                for (int before : graph.predecessors().of(node)) {
                    ends[node] = Math.max(ends[node], ends[before]);
                }
            } else {
                ends[node] = placements.get(node).end();
                endingAt.computeIfAbsent(new MachineInstant(graph.machine(node), ends[node]), key -> new ArrayList<>())
                        .add(node);
            }
        }
    }

    /**
     * The chain of a feasible schedule, first to last. The last ends at the makespan, and each starts just as the one
     * before it ends, which is its predecessor or holds its machine. The first starts at time 0, unless the schedule
     * waits there without need.
     */
    public static List<Placement> of(Schedule schedule) {
        return new CriticalChain(schedule).walkBackFrom(schedule.makespan());
    }

    private List<Placement> walkBackFrom(long makespan) {
        for (int operation = 0; operation < graph.operations(); operation++) {
            visit(operation, makespan, LAST);
        }
        int first = LAST;
        while (!open.isEmpty()) {
            int node = open.remove();
            long start = ends[node] - graph.duration(node);
            for (int before : graph.predecessors().of(node)) {
                visit(before, start, node);
            }
            if (!graph.isGate(node)) {
                List<Integer> holders = endingAt.remove(new MachineInstant(graph.machine(node), start));
                if (holders != null) {
                    holders.forEach(holder -> visit(holder, start, node));
                }
                if (first == LAST || start < placements.get(first).start()) {
                    first = node;
                }
            }
        }
        List<Placement> chain = new ArrayList<>();
        for (int node = first; node != LAST; node = followers[node]) {
            if (!graph.isGate(node)) {
                chain.add(placements.get(node));
            }
        }
        return List.copyOf(chain);
    }

    private void visit(int node, long end, int follower) {
        if (ends[node] == end && followers[node] == UNSEEN) {
            followers[node] = follower;
            open.add(node);
        }
    }
}
