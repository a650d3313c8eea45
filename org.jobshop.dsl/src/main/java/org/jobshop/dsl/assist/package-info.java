/** Proposes what to type next. */
@Internal
@NullMarked
package org.jobshop.dsl.assist;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
