package org.jobshop.engine.classic;

import java.util.function.IntToLongFunction;
import org.jobshop.engine.schedule.Chains;
import org.jobshop.engine.schedule.NodeHeap;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.Run;
import org.jobshop.engine.schedule.Scheduler;
import org.jobshop.engine.schedule.Solution;
import org.jobshop.engine.schedule.Timetable;
import org.jobshop.engine.shop.Shop;

/** Builds one active schedule, settling each contest for a machine by a rule. */
public final class Dispatching implements Scheduler {
    private final DispatchRule rule;

    public Dispatching(DispatchRule rule) {
        this.rule = rule;
    }

    @Override
    public Solution solve(Shop shop, Run run) {
        Problem problem = Problem.of(shop, "Dispatching");
        Timetable timetable = dispatch(problem.graph());
        run.progress().report(1, timetable.makespan(), problem.lowerBound());
        return new Solution(timetable.schedule(), problem.lowerBound());
    }

    /** Schedules a graph with one route for each lot. */
    public Timetable dispatch(OperationGraph graph) {
        Timetable timetable = new Timetable(graph);
        IntToLongFunction rank = rank(timetable);
        ActiveSchedules.fill(timetable, () -> new LeastFirst(rank, new NodeHeap()));
        return timetable;
    }

    private IntToLongFunction rank(Timetable timetable) {
        OperationGraph graph = timetable.graph();
        return switch (rule) {
            case FCFS -> timetable::arrival;
            case SPT -> graph::duration;
            case LPT -> operation -> -graph.duration(operation);
            case MWKR -> {
                long[] tails = Chains.tails(graph);
                yield operation -> -graph.duration(operation) - tails[operation];
            }
        };
    }

    private record LeastFirst(IntToLongFunction rank, NodeHeap heap) implements ActiveSchedules.Contest {
        @Override
        public void add(int operation) {
            heap.add(rank.applyAsLong(operation), operation);
        }

        @Override
        public int take() {
            return heap.poll();
        }
    }
}
