package org.jobshop.dsl.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A directed graph over numbered nodes. Nothing here recurses, since one route may have very many steps. */
final class Digraph {
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();

    /** Adds nodes, and returns the number of the first. */
    int addNodes(int count) {
        int first = successors.size();
        for (int added = 0; added < count; added++) {
            successors.add(new ArrayList<>(1));
            predecessors.add(new ArrayList<>(1));
        }
        return first;
    }

    void addArc(int from, int to) {
        successors.get(from).add(to);
        predecessors.get(to).add(from);
    }

    List<Integer> predecessors(int node) {
        return predecessors.get(node);
    }

    /** For each node, a number that it shares with just those nodes that lie on a cycle with it (Kosaraju). */
    int[] knots() {
        int[] knots = new int[successors.size()];
        Arrays.fill(knots, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int root : latestFinishedFirst()) {
            if (knots[root] < 0) {
                knots[root] = root;
                open.push(root);
            }
            while (!open.isEmpty()) {
                for (int earlier : predecessors.get(open.pop())) {
                    if (knots[earlier] < 0) {
                        knots[earlier] = root;
                        open.push(earlier);
                    }
                }
            }
        }
        return knots;
    }

    /** A shortest path between two nodes of one knot, with both ends. */
    List<Integer> path(int from, int to, int[] knots) {
        Map<Integer, Integer> cameFrom = new HashMap<>(Map.of(from, from));
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!cameFrom.containsKey(to)) {
            int node = open.remove();
            for (int next : successors.get(node)) {
                if (knots[next] == knots[from] && cameFrom.putIfAbsent(next, node) == null) {
                    open.add(next);
                }
            }
        }
        List<Integer> path = new ArrayList<>();
        for (int node = to; node != from; node = Objects.requireNonNull(cameFrom.get(node))) {
            path.add(node);
        }
        path.add(from);
        Collections.reverse(path);
        return path;
    }

    /** The nodes as a depth-first walk finishes them, reversed: a topological order where there is one. */
    Deque<Integer> latestFinishedFirst() {
        Deque<Integer> finished = new ArrayDeque<>();
        boolean[] seen = new boolean[successors.size()];
        Deque<Visit> visits = new ArrayDeque<>();
        for (int root = 0; root < seen.length; root++) {
            enter(root, seen, visits);
            while (!visits.isEmpty()) {
                Visit visit = visits.element();
                if (visit.rest().hasNext()) {
                    enter(visit.rest().next(), seen, visits);
                } else {
                    finished.push(visits.pop().node());
                }
            }
        }
        return finished;
    }

    private void enter(int node, boolean[] seen, Deque<Visit> visits) {
        if (!seen[node]) {
            seen[node] = true;
            visits.push(new Visit(node, successors.get(node).iterator()));
        }
    }

    private record Visit(int node, Iterator<Integer> rest) {}
}
