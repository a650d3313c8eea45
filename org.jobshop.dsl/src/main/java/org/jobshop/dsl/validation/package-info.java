/** One small check for each concept of the language. They walk graphs and add up times, and never schedule. */
@Internal
@NullMarked
package org.jobshop.dsl.validation;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
