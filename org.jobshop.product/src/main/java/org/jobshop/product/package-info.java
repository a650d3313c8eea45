/** Assembles the runnable Eclipse and the downloads. Only the build runs this. */
@Internal
@NullMarked
package org.jobshop.product;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
