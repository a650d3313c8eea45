package org.jobshop.engine.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jobshop.engine.hours.OpenHours;
import org.jobshop.engine.shop.Machine;
import org.jobshop.engine.shop.Operation;
import org.jobshop.engine.shop.Resource;

/**
 * The machine or resource that would be last through its own work. The equations know only working time, and its hours
 * turn that into instants.
 *
 * @param name starts a sentence
 * @param load its working ticks, for one unit of a resource
 * @param end when it would be through
 */
record Pace(String name, OpenHours hours, long now, long load, long end) {
    static Pace of(Workload work) {
        Map<Integer, List<Task>> byMachine = new TreeMap<>();
        long[] held = new long[work.shop.resources().size()];
        for (Workload.Routing lot : work.lots) {
            for (Task task : lot.tasks) {
                byMachine
                        .computeIfAbsent(task.machine(), key -> new ArrayList<>())
                        .add(task);
                for (Operation.Use use : task.operation().uses()) {
                    held[use.resource()] += use.setupOnly() ? task.setup() : task.ticks();
                }
            }
        }
        long now = work.shop.timeline().now();
        List<Pace> all = new ArrayList<>();
        byMachine.forEach((machine, tasks) -> all.add(of(work.shop.machines().get(machine), tasks, now)));
        for (int index = 0; index < held.length; index++) {
            Resource resource = work.shop.resources().get(index);
            OpenHours hours = work.hours.resource(index);
            long load = held[index] / resource.count();
            all.add(new Pace("Resource " + resource.name(), hours, now, load, Task.after(hours, now, load)));
        }
        return all.stream().max(Comparator.comparingLong(Pace::end)).orElseThrow();
    }

    /** Runs the tasks back to back as they become ready. The hours are those in which most of them are worked. */
    private static Pace of(Machine machine, List<Task> tasks, long now) {
        tasks.sort(Comparator.comparingLong(Task::ready));
        Map<OpenHours, Long> ticksIn = new LinkedHashMap<>();
        long end = now;
        for (Task task : tasks) {
            ticksIn.merge(task.workHours(), task.ticks(), Long::sum);
            end = task.end(end, 0);
        }
        OpenHours usual = ticksIn.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        long load = tasks.stream().mapToLong(Task::ticks).sum();
        return new Pace("Machine " + machine.name(), usual, now, load, end);
    }

    /** The instant by which it has worked this long, on top of the open time in which it must stand idle. */
    long after(long workingTicks) {
        long idle = Math.max(0, hours.between(now, end) - load);
        return Task.after(hours, now, idle + workingTicks);
    }

    /** When the work ends if the shop runs one step at a time, with its wait and the longest changeover. */
    static long oneAtATime(Workload work) {
        long[] changeovers = work.shop.machines().stream()
                .mapToLong(machine -> machine.changeovers().stream()
                        .mapToLong(Machine.Changeover::ticks)
                        .max()
                        .orElse(0))
                .toArray();
        long end = work.shop.timeline().now();
        // Precedence between lots may put the one that is released last before all others.
        for (Workload.Routing lot : work.lots) {
            end = lot.tasks.stream().mapToLong(Task::ready).reduce(end, Math::max);
        }
        for (Workload.Routing lot : work.lots) {
            for (Task task : lot.tasks) {
                long changeover = lot.lot.family().isPresent() ? changeovers[task.machine()] : 0;
                end = task.end(end, changeover) + task.operation().waitAfter();
            }
        }
        return end;
    }
}
