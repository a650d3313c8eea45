/** Extends the Generic Editor for specs. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.editor;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
