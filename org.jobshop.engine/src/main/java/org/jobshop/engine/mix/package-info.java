/** The product mix: how much of each part to make, and on which route, within the horizon. */
@Internal
@NullMarked
package org.jobshop.engine.mix;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
