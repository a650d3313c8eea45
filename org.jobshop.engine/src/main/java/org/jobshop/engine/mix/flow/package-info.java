/** Bounds a mix by the hours of each period, through which its pieces flow in the order of their steps. */
@Internal
@NullMarked
package org.jobshop.engine.mix.flow;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
