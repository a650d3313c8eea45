/** Why a lot, and the whole plan, is complete no earlier than it is. */
@Internal
@NullMarked
package org.jobshop.engine.explain;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
