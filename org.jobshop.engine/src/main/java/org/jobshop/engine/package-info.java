/** All the mathematics: a plain library, with no Eclipse, EMF or console. */
@Internal
@NullMarked
package org.jobshop.engine;

import org.jspecify.annotations.NullMarked;
