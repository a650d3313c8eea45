/** Resolves references to machines and parts. */
@Internal
@NullMarked
package org.jobshop.dsl.scoping;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
