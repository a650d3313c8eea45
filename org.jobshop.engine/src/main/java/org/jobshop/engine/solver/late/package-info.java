/** Keeps work from being done too early. */
@Internal
@NullMarked
package org.jobshop.engine.solver.late;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
