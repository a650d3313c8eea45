/** Times steps under every rule of a real shop: calendars, changeovers, resources, waits, batches, facts and pins. */
@Internal
@NullMarked
package org.jobshop.engine.timing;

import org.jobshop.engine.Internal;
import org.jspecify.annotations.NullMarked;
