/** What the workbench looks like when it starts on a folder. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.start;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
