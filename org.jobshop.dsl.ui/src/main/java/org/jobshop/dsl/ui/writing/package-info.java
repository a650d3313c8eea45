/** Help with typing: proposals, brackets, indentation, comments, formatting and folding. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.writing;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
