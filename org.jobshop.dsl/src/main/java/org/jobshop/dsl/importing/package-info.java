/** Reads the schedules and histories that people keep. */
@Internal
@NullMarked
package org.jobshop.dsl.importing;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
