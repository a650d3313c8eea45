package org.jobshop.engine.mix;

import org.jobshop.engine.mix.MixProblem.Way;

/** A lot with one machine for each step, before its pieces are rounded. */
record Draft(Way way, double pieces) {}
