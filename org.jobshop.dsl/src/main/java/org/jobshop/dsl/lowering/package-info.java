/** Turns a spec without errors into the engine's shop and the settings for planning it. */
@Internal
@NullMarked
package org.jobshop.dsl.lowering;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
