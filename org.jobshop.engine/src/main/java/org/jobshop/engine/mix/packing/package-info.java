/** Fills the time that orders leave with lots of a mix, which grow and shrink while all steps move. */
@Internal
@NullMarked
package org.jobshop.engine.mix.packing;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
