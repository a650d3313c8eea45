/** The jobshop command. */
@Internal
@NullMarked
package org.jobshop.cli;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
