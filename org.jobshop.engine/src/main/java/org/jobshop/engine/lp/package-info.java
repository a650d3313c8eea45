/** Linear and integer models, their solver, and the LP and MPS file formats. */
@Internal
@NullMarked
package org.jobshop.engine.lp;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
