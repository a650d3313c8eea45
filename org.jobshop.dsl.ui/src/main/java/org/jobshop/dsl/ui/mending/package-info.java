/** Quick fixes and renaming, with undo across files. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.mending;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
