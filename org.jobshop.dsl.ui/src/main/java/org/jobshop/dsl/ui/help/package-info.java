/** The manual inside the editor. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.help;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
