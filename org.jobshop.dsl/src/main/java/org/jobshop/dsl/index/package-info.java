/** What a parsed spec's names, numbers and codes refer to. Scoping, validation and lowering all read it. */
@Internal
@NullMarked
package org.jobshop.dsl.index;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
