package org.jobshop.engine.annealing;

import org.jobshop.engine.classic.Outlook;
import org.jobshop.engine.timing.TaskModel;

/**
 * What the parts of one search share.
 *
 * @param bound a score that nothing beats; the search ends when it is reached
 */
record Stage(TaskModel model, Goal goal, Outlook outlook, Score bound, Meter meter, Crew crew) {}
