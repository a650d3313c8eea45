package org.jobshop.engine.explain;

import org.jobshop.engine.model.Operation;

/** How much of a machine or a resource a step takes: so many units or people, each by a percentage. */
record Need(Holder holder, int heads, int percent) {
    static Need whole(Holder holder) {
        return new Need(holder, 1, Operation.Use.WHOLE);
    }

    static Need of(Operation.Use use) {
        return new Need(Holder.resource(use.resource()), use.heads(), use.percent());
    }

    Operation.Use asUse() {
        return new Operation.Use(holder.index(), false, heads, percent);
    }
}
