package org.jobshop.engine.schedule;

/**
 * What a scheduler found.
 *
 * @param lowerBound ticks that no schedule of the shop can beat; the makespan itself once that is proved
 */
public record Solution(Schedule schedule, long lowerBound) {
    public boolean optimal() {
        return schedule.makespan() <= lowerBound;
    }
}
