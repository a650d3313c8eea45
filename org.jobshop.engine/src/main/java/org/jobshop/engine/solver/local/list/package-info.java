/** Annealing on the order in which a board places the tasks, for shops whose steps are coupled. */
@Internal
@NullMarked
package org.jobshop.engine.solver.local.list;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
