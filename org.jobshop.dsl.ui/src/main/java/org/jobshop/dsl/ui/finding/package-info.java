/** The outline, links to declarations, references and occurrences. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.finding;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
