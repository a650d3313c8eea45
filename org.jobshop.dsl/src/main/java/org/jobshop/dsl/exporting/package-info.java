/** The schedule as a workbook, and a spec as XMI. */
@Internal
@NullMarked
package org.jobshop.dsl.exporting;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
