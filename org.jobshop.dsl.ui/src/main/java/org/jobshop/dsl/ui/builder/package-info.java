/** Checks a project's specs as they change on disk. */
@Internal
@NullMarked
package org.jobshop.dsl.ui.builder;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
