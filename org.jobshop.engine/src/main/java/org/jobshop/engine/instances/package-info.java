/** Benchmark file layouts. */
@Internal
@NullMarked
package org.jobshop.engine.instances;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
