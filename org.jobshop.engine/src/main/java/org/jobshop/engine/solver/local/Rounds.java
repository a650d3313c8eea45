package org.jobshop.engine.solver.local;

import org.jobshop.engine.solver.local.plan.Guide;
import org.jobshop.engine.solver.search.Found;
import org.jobshop.engine.solver.search.SearchContext;
import org.jobshop.engine.timing.PartialSchedule;
import org.jobshop.engine.timing.Sequence;

/** A way to share the annealing of one schedule among jobs. Each offers what it finds to the search's best. */
interface Rounds {
    /** Anneals for one round. The temperature has {@code cooled} from 0 to 1. */
    void round(Guide guide, double temperature, double cooled);

    /** The schedule that is ahead, as the last round has left it. */
    PartialSchedule leader();

    /** Several lines from one start, on the kind of plan that can time the shop. */
    static Rounds race(SearchContext context, Annealers annealers, Found best, Sequence start) {
        return context.model().isCoupled()
                ? new ListRace(context, best, start)
                : new Race(context, annealers, best, start);
    }
}
