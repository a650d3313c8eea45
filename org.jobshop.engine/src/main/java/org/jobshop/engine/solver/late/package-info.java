/** Moves steps later, so that orders are not ready long before they are due. */
@Internal
@NullMarked
package org.jobshop.engine.solver.late;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
