package org.jobshop.engine.search;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jobshop.engine.schedule.Chains;
import org.jobshop.engine.schedule.NodeHeap;
import org.jobshop.engine.schedule.OperationGraph;
import org.jobshop.engine.schedule.Timetable;

/** Never idles a machine that has work waiting, and gives it the operation with the longest chain still to follow. */
final class NonDelay {
    private NonDelay() {}

    static Timetable dispatch(OperationGraph graph) {
        long[] tails = Chains.tails(graph);
        Timetable timetable = new Timetable(graph);
        NodeHeap[] queues = new NodeHeap[graph.machineCount()];
        Arrays.setAll(queues, machine -> new NodeHeap());
        // An event is an operation's arrival or, numbered after those and so later at one instant, a machine's turn.
        NodeHeap events = new NodeHeap();
        IntConsumer arrive = operation -> events.add(timetable.arrival(operation), operation);
        timetable.clear(arrive);
        while (!events.isEmpty()) {
            int event = events.poll();
            if (event < graph.operations()) {
                int machine = graph.machine(event);
                if (queues[machine].isEmpty()) {
                    events.add(timetable.earliestStart(event), graph.operations() + machine);
                }
                queues[machine].add(-tails[event], event);
            } else {
                int machine = event - graph.operations();
                timetable.place(queues[machine].poll(), arrive);
                if (!queues[machine].isEmpty()) {
                    events.add(timetable.machineFree(machine), event);
                }
            }
        }
        return timetable;
    }
}
