package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import java.util.List;
import org.jobshop.engine.timing.Task;

/**
 * The variables of a task that has not begun. Times are grains.
 *
 * @param taken whether its lot takes its route
 * @param options for each of its options, whether it runs there
 * @param start of its changeover or setup; if it is split, no share starts earlier
 * @param end if it is split, no share ends later
 * @param hints what the starting schedule does with it; none if that takes another route, or there is none
 */
record Step(Task task, BoolVar taken, List<BoolVar> options, IntVar start, IntVar end, List<Choice> hints) {}
