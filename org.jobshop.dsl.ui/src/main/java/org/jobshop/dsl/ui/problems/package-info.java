/** Shows diagnostics as markers and annotations. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.problems;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
