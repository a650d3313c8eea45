/** Tokens, the values that they stand for, and syntax errors in the language's own words. */
@Internal
@NullMarked
package org.jobshop.dsl.syntax;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
