package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.SatParameters;
import java.util.List;

/** How the solver goes about a model. */
enum Tactic {
    /** Asks for a better solution until none is left. That is the quickest proof, but until then the bound hardly moves. */
    DESCEND(2.0 / 3),
    /** Refutes values from the bound upwards, which narrows the gap where no proof is in reach. */
    ASCEND(1),
    /** Descends with all the work that is left. */
    FINISH(1),
    /** Descends with a little more, to tidy a plan whose value is settled. */
    TIDY(1.1);

    /** The share of the solver's work that is used up at its end. */
    final double until;

    Tactic(double until) {
        this.until = until;
    }

    void configure(SatParameters.Builder parameters, int workers) {
        // Each of these cost more than it gave on job shops. With the first two, the solver crept down by milliseconds.
        parameters.setLinearizationLevel(0).setCpModelProbingLevel(0).setUsePrecedencesInDisjunctiveConstraint(false);
        parameters.setNumWorkers(workers);
        if (workers == 1) {
            parameters.setUseObjectiveLbSearch(this == ASCEND);
        } else {
            // One descends and one ascends. Any others search neighbourhoods of the best solution.
            List<String> both = List.of("no_lp", "objective_lb_search_no_lp");
            parameters.addAllSubsolvers(both).setNumFullSubsolvers(both.size());
        }
    }
}
