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
    // By resource and task: the next task on the same unit as of the last load, and the one before; or NONE.
    private final int[][] heirs;
    private final int[][] forerunners;

    Holders(BookedPlan table) {
        this.table = table;
        model = table.model;
        lanes = table.lanes;
        machines = IntStream.range(0, model.shop.resources().size())
                .mapToObj(resource -> IntStream.of(model.open)
                        .filter(task ->
                                IntStream.of(model.tasks[task].resources).anyMatch(used -> used == resource))
                        .flatMap(task -> Stream.of(model.options[task]).mapToInt(Mode::machine))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        heirs = new int[machines.length][model.tasks.length];
        forerunners = new int[machines.length][model.tasks.length];
        found = new int[model.machineHours.length];
    }

    /** Its start, if it does not hold the resource. */
    private long letsGo(int task, int resource) {
        int[] resources = model.tasks[task].resources;
        long last = lanes.from[task];
        for (int use = 0; use < resources.length; use++) {
            last = resources[use] == resource ? Math.max(last, table.letsGo(task, use)) : last;
        }
        return last;
    }

    /** For tasks in the order of their starts. */
    void load(int[] tasks) {
        for (int resource = 0; resource < machines.length; resource++) {
            Arrays.fill(heirs[resource], Task.NONE);
            Arrays.fill(forerunners[resource], Task.NONE);
            shareOut(resource, tasks);
        }
    }

    /** Each task takes the unit that has been free for longest. */
    private void shareOut(int resource, int[] tasks) {
        int units = Math.min(tasks.length, model.shop.resources().get(resource).count());
        int[] last = new int[units];
        long[] free = new long[units];
        Arrays.fill(last, Task.NONE);
        Arrays.fill(free, LONG_AGO);
        for (int task : tasks) {
            long until = letsGo(task, resource);
            if (until > lanes.from[task]) {
                int unit = 0;
                for (int other = 1; other < units; other++) {
                    unit = free[other] < free[unit] ? other : unit;
                }
                if (last[unit] != Task.NONE) {
                    heirs[resource][last[unit]] = task;
                }
                forerunners[resource][task] = last[unit];
                last[unit] = task;
                free[unit] = until;
            }
        }
    }

    /** One that has been lifted is passed over. */
    int heir(int task, int resource) {
        int heir = heirs[resource][task];
        return heir == Task.NONE || table.isOn(heir) ? heir : heir(heir, resource);
    }

    int forerunner(int task, int resource) {
        return forerunners[resource][task];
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
            long until = lanes.isHead(node) ? LONG_AGO : letsGo(node, resource);
            if (lanes.from[node] <= tick && until > tick) {
                found[count++] = node;
                handover = Math.min(handover, until);
            }
        }
        table.work += 2L * machines[resource].length;
        return count;
    }
}
