/**
 * The supported Java API: describe {@link org.jobshop.engine.api.Job}s, hand them to a {@link
 * org.jobshop.engine.api.Planner}, and read the {@link org.jobshop.engine.api.Plan}. What compiles against this package
 * keeps working in later releases. Times count from the start of the plan, and are exact to a millisecond.
 */
@NullMarked
package org.jobshop.engine.api;

import org.jspecify.annotations.NullMarked;
