/** The import wizard. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.importing;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
