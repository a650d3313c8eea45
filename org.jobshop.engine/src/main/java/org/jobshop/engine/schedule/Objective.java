package org.jobshop.engine.schedule;

import java.math.BigDecimal;
import java.util.Locale;
import org.jobshop.engine.shop.Lot;
import org.jobshop.engine.shop.Unit;

/** What a schedule is judged by. The makespan breaks ties, so it alone decides where no lot has a due date. */
public enum Objective {
    MAKESPAN,
    /** The weighted sum of the times by which lots are late. */
    TARDINESS,
    /** The weighted count of late lots. */
    LATE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Times are in the shop's unit. */
    public BigDecimal valueOf(Schedule schedule) {
        Unit unit = schedule.shop().unit();
        if (this == MAKESPAN) {
            return unit.amount(schedule.makespan());
        }
        long[] completions = schedule.completions();
        BigDecimal sum = BigDecimal.ZERO;
        for (int index = 0; index < completions.length; index++) {
            Lot lot = schedule.shop().lots().get(index);
            long late = completions[index] - lot.due().orElse(Long.MAX_VALUE);
            if (late > 0) {
                sum = sum.add(this == LATE ? lot.weight() : lot.weight().multiply(unit.amount(late)));
            }
        }
        return sum;
    }

    public boolean isProvedBy(Solution solution) {
        return valueOf(solution.schedule()).compareTo(boundOf(solution)) <= 0;
    }

    /** A value that no schedule of the solution's shop can beat. */
    public BigDecimal boundOf(Solution solution) {
        return this == MAKESPAN ? solution.schedule().shop().unit().amount(solution.lowerBound()) : BigDecimal.ZERO;
    }
}
