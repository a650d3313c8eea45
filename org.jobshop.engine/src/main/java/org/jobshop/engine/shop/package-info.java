/** The immutable description of a shop. Times are whole ticks (milliseconds) from time 0; indices count from 0. */
@Internal
@NullMarked
package org.jobshop.engine.shop;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
