/** The front door of the language: from a file or an editor's text to diagnostics and a shop. */
@Internal
@NullMarked
package org.jobshop.dsl.spec;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
