/** The engine. Its supported API is {@code org.jobshop.engine.api}; every other package is {@link Internal}. */
@NullMarked
package org.jobshop.engine;

import org.jspecify.annotations.NullMarked;
