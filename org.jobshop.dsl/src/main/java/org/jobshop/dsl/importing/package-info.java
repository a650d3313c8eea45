/** Reads the tables and schedules that people give to the tool. */
@Internal
@NullMarked
package org.jobshop.dsl.importing;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
