/** Checks a schedule against its shop, with none of the code that made it. */
@Internal
@NullMarked
package org.jobshop.engine.verify;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
