/** The shop language's grammar and the wiring of its services. */
@Internal
@NullMarked
package org.jobshop.dsl;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
