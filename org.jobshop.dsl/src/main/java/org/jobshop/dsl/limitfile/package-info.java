/** Reads limit models: those that specs name, and the default ones. */
@Internal
@NullMarked
package org.jobshop.dsl.limitfile;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
