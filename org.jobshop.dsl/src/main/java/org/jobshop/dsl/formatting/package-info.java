/** Lays a spec's text out, and changes nothing but its white space. */
@Internal
@NullMarked
package org.jobshop.dsl.formatting;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
