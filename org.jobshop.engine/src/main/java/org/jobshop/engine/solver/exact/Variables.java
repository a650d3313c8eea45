package org.jobshop.engine.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.util.Domain;

/** Makes each variable together with its value in the starting schedule, so that the solver's hint has no hole. */
record Variables(CpModel cp, boolean hinted) {
    IntVar between(long least, long most, long hint) {
        return hint(cp.newIntVar(least, most, ""), hint);
    }

    IntVar among(long[] values, long hint) {
        return hint(cp.newIntVarFromDomain(Domain.fromValues(values), ""), hint);
    }

    BoolVar flag(boolean hint) {
        return hint(cp.newBoolVar(""), hint ? 1 : 0);
    }

    /** For a construct whose values the solver works out from the hinted ones. */
    IntVar between(long least, long most) {
        return cp.newIntVar(least, most, "");
    }

    BoolVar flag() {
        return cp.newBoolVar("");
    }

    /** A flag that is always set. */
    BoolVar certainty() {
        BoolVar flag = flag(true);
        cp.addEquality(flag, 1);
        return flag;
    }

    private <V extends IntVar> V hint(V variable, long value) {
        if (hinted) {
            cp.addHint(variable, value);
        }
        return variable;
    }
}
