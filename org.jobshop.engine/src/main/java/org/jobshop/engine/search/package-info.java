/** Tabu search, with branch and bound to prove small shops. */
@Internal
@NullMarked
package org.jobshop.engine.search;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
