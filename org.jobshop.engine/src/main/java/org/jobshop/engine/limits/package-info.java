/** Control limits: how long a well-run shop needs, told from its load figures without scheduling. */
@Internal
@NullMarked
package org.jobshop.engine.limits;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
