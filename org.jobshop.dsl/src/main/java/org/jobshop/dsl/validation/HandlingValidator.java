package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Blocking;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.Holds;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Size;
import org.jobshop.dsl.model.Split;
import org.jobshop.dsl.model.Transfer;
import org.jobshop.dsl.model.Within;
import org.jobshop.dsl.model.Yield;
import org.jobshop.dsl.problems.StepProblems;
import org.jobshop.dsl.syntax.Names;

/** How a lot reaches a step, passes through it and leaves it: the clauses that depend on the route or the machines. */
final class HandlingValidator extends ConceptValidator {
    @Check
    void steps(Part part) {
        for (RouteIndex route : index().routes(part)) {
            BitSet followers = new BitSet();
            BitSet followed = new BitSet();
            route.arcs().forEach(arc -> {
                followed.set(arc.from());
                followers.set(arc.to());
            });
            for (int step = 0; step < route.operations().size(); step++) {
                for (Clause clause : route.clauses(step)) {
                    if (clause instanceof Within && !followers.get(step)) {
                        report(Place.keyword(clause), StepProblems.firstWithin());
                    } else if (clause instanceof Blocking && !followed.get(step)) {
                        report(Place.keyword(clause), StepProblems.lastBlocks());
                    } else if (clause instanceof Split split) {
                        shares(split, route, step);
                    } else if (clause instanceof Transfer
                            && !route.timedPerLot(step).isEmpty()) {
                        report(Place.keyword(clause), StepProblems.noBatches());
                    }
                }
                room(route, step);
            }
        }
    }

    private void shares(Split split, RouteIndex route, int step) {
        if (!Members.isWhole(split.getValue(), 2, StepProblems.MOST_SHARES) || !route.knowsMachines(step)) {
            return;
        }
        int machines = Set.copyOf(route.machines(step)).size();
        if (!route.timedPerLot(step).isEmpty()) {
            report(Place.keyword(split), StepProblems.splitPerLot());
        } else if (Members.first(route.clauses(step), Transfer.class).isPresent()) {
            report(Place.keyword(split), StepProblems.splitWithTransfer());
        } else if (machines < split.getValue().intValue()) {
            report(Place.of(split, Literals.SPLIT__VALUE), StepProblems.splitOnFew(split.getValue(), machines));
        }
    }

    /** A large lot takes several loads, but a piece cannot be divided. */
    private void room(RouteIndex route, int step) {
        route.partAttribute(Size.class).map(Size::getValue).ifPresent(size -> {
            for (Machine oven : route.timedPerLot(step)) {
                Members.first(Members.traits(oven), Holds.class)
                        .map(Holds::getValue)
                        .filter(holds -> holds.signum() > 0 && holds.compareTo(size) < 0)
                        .ifPresent(holds -> report(
                                Place.keyword(route.operations().get(step)),
                                StepProblems.pieceTooLarge(
                                        Names.written(route.part().getName()),
                                        size,
                                        Names.written(oven.getName()),
                                        holds)));
            }
        });
    }

    @Check
    void split(Split split) {
        if (!Members.isWhole(split.getValue(), 1, StepProblems.MOST_SHARES)) {
            report(Place.of(split, Literals.SPLIT__VALUE), StepProblems.badSplit(split.getValue()));
        }
    }

    @Check
    void goodShare(Yield good) {
        if (good.getPercent().signum() <= 0 || good.getPercent().compareTo(BigDecimal.valueOf(100)) > 0) {
            report(Place.of(good, Literals.YIELD__PERCENT), StepProblems.badYield(good.getPercent()));
        }
        percentage(good, Literals.YIELD__PERCENT);
    }

    @Check
    void size(Size size) {
        positive("A size", size, Literals.SIZE__VALUE);
    }
}
