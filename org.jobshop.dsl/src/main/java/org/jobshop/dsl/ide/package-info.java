/** Editor services that need no widget. */
@Internal
@NullMarked
package org.jobshop.dsl.ide;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
