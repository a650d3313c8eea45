/** Schedules, the code that times an operation, lower bounds, and what all schedulers share. */
@Internal
@NullMarked
package org.jobshop.engine.schedule;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
