package org.jobshop.engine.timing;

import static org.jobshop.engine.model.Schedule.LONG_AGO;
import static org.jobshop.engine.timing.calendar.OpenHours.NEVER;

import java.util.List;
import org.jobshop.engine.model.Resource;

/** A step holds its part of each counted resource that it uses, in the first gap that those placed before it leave. */
final class ResourceRule implements TimingRule {
    final ResourceProfile[] profiles;

    ResourceRule(List<Resource> resources) {
        profiles = resources.stream()
                .map(each -> new ResourceProfile(each.count()))
                .toArray(ResourceProfile[]::new);
    }

    static boolean appliesTo(Task task) {
        return task.resources.length > 0;
    }

    @Override
    public long nextStart(Task task, Mode mode, StepTimer timed) {
        for (int use = 0; use < task.resources.length; use++) {
            long until = task.letsGo(use, timed.setupEnd, timed.end);
            int demand = mode.station().demand(use);
            long free = until > timed.start && demand > 0
                    ? profiles[task.resources[use]].firstFree(timed.start, until, demand)
                    : timed.start;
            if (free > timed.start) {
                // A step that takes no time holds nothing once all its batches are there.
                return mode.instant() ? Math.min(free, timed.end) : free;
            }
        }
        return timed.start;
    }

    @Override
    public void record(Task task, Mode mode, StepTimer timed) {
        for (int use = 0; use < task.resources.length; use++) {
            long until = task.letsGo(use, timed.setupEnd, timed.end);
            int demand = mode.station().demand(use);
            boolean holds = timed.start < NEVER && demand > 0;
            profiles[task.resources[use]].push(holds ? timed.start : LONG_AGO, holds ? until : LONG_AGO, demand);
        }
    }

    @Override
    public void undo(Task task) {
        for (int resource : task.resources) {
            profiles[resource].pop();
        }
    }
}
