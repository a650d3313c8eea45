/** Every diagnostic's code, severity and words. */
@Internal
@NullMarked
package org.jobshop.dsl.problems;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
