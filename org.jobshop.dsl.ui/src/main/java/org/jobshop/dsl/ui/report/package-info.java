/** Generates reports in the background and shows them. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.report;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
