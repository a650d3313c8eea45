package org.jobshop.engine.solver.local.plan;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.timing.Mode;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.TaskModel;

/** Which tasks of a booked plan hold a resource, and which take it over from them. */
final class Holders {
    /** Written by {@link #at}. */
    final int[] found;
    /** When the first of those lets go. */
    long handover;

    private final BookedPlan table;
    private final TaskModel model;
    private final Lanes lanes;
    /** By resource: the machines on which it may be used. */
    private final int[][] machines;
    /** By task and use: the next task on the same unit as of the last load, or NONE. */
    private final int[][] heirs;
    /** And the one before. */
    private final int[][] forerunners;

    Holders(BookedPlan table) {
        this.table = table;
        model = table.model;
        lanes = table.lanes;
        machines = IntStream.range(0, model.shop.resources().size())
                .mapToObj(resource -> IntStream.of(model.open)
                        .filter(task -> useOf(task, resource) != Task.NONE)
                        .flatMap(task -> Stream.of(model.options[task]).mapToInt(Mode::machine))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        heirs = Stream.of(model.tasks)
                .map(task -> new int[task.resources.length])
                .toArray(int[][]::new);
        forerunners = Stream.of(heirs).map(int[]::clone).toArray(int[][]::new);
        found = new int[model.machineHours.length];
    }

    private int useOf(int task, int resource) {
        int[] resources = model.tasks[task].resources;
        for (int use = 0; use < resources.length; use++) {
            if (resources[use] == resource) {
                return use;
            }
        }
        return Task.NONE;
    }

    /** Each of these tasks, by their starts, takes the unit that has been free for longest. */
    void load(int[] tasks) {
        for (int resource = 0; resource < machines.length; resource++) {
            int[] last = new int
                    [Math.min(tasks.length, model.shop.resources().get(resource).count())];
            long[] free = new long[last.length];
            Arrays.fill(last, Task.NONE);
            Arrays.fill(free, LONG_AGO);
            for (int task : tasks) {
                int use = useOf(task, resource);
                if (use != Task.NONE) {
                    handOver(task, use, last, free);
                }
            }
        }
    }

    private void handOver(int task, int use, int[] last, long[] free) {
        heirs[task][use] = Task.NONE;
        forerunners[task][use] = Task.NONE;
        if (table.letsGo(task, use) == lanes.from[task]) {
            return;
        }
        int unit = 0;
        for (int other = 1; other < free.length; other++) {
            unit = free[other] < free[unit] ? other : unit;
        }
        if (last[unit] != Task.NONE) {
            heirs[last[unit]][useOf(last[unit], model.tasks[task].resources[use])] = task;
        }
        forerunners[task][use] = last[unit];
        last[unit] = task;
        free[unit] = table.letsGo(task, use);
    }

    /** One that has been lifted is passed over. */
    int heir(int task, int use) {
        int heir = heirs[task][use];
        return heir == Task.NONE || table.isOn(heir) ? heir : heir(heir, useOf(heir, model.tasks[task].resources[use]));
    }

    int forerunner(int task, int use) {
        return forerunners[task][use];
    }

    /** Lists the tasks that hold a resource at an instant, and returns how many they are. */
    int at(int resource, long tick) {
        int count = 0;
        handover = NEVER;
        for (int machine : machines[resource]) {
            int node = lanes.lastBefore(machine, tick + 1);
            while (!lanes.isHead(node) && !table.holds(node)) {
                node = lanes.previous[node];
            }
            int use = lanes.isHead(node) ? Task.NONE : useOf(node, resource);
            if (use != Task.NONE && lanes.from[node] <= tick && table.letsGo(node, use) > tick) {
                found[count++] = node;
                handover = Math.min(handover, table.letsGo(node, use));
            }
        }
        table.work += 2L * machines[resource].length;
        return count;
    }
}
