package org.jobshop.dsl.validation;

import java.math.BigDecimal;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.Settings;
import org.jobshop.dsl.lowering.Times;
import org.jobshop.dsl.model.Confidence;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.model.Demand;
import org.jobshop.dsl.model.Duration;
import org.jobshop.dsl.model.Effort;
import org.jobshop.dsl.model.Horizon;
import org.jobshop.dsl.model.Instant;
import org.jobshop.dsl.model.LimitModel;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Quantity;
import org.jobshop.dsl.model.Start;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.shop.Capacity;

/** Single values that cannot be meant. */
final class ValueCheck {
    private final Times times;
    private final Findings findings;

    private ValueCheck(Times times, Findings findings) {
        this.times = times;
        this.findings = findings;
    }

    static void run(SpecIndex index, Findings findings) {
        ValueCheck check = new ValueCheck(Times.of(index), findings);
        for (Declaration declaration : index.declarations()) {
            check.check(declaration);
            declaration.eAllContents().forEachRemaining(check::check);
        }
    }

    private void check(EObject element) {
        if (element instanceof Duration duration) {
            duration(duration);
        } else if (element instanceof Quantity quantity) {
            positive("A quantity", quantity.getValue(), quantity, Literals.QUANTITY__VALUE);
        } else if (element instanceof Effort effort) {
            positive("The effort", effort.getValue(), effort, Literals.EFFORT__VALUE);
        } else if (element instanceof Demand demand) {
            demand(demand);
        } else if (element instanceof Start start) {
            start(start);
        } else if (element instanceof Confidence confidence
                && !Settings.isConfidence(confidence.getValue().doubleValue())) {
            findings.add(Place.of(element, Literals.CONFIDENCE__VALUE), Problems.badConfidence(confidence.getValue()));
        } else if (element instanceof LimitModel model) {
            findings.add(
                    Place.of(model, Literals.LIMIT_MODEL__FILE),
                    Problems.limitModelUnread(Names.quoted(model.getFile())));
        }
    }

    private void duration(Duration duration) {
        if (times.exactTicks(duration).compareTo(BigDecimal.valueOf(Capacity.MAX_TICKS)) > 0) {
            findings.add(
                    Place.whole(duration),
                    Problems.tooLarge("This time, in hours,", Capacity.MAX_HOURS, "Check the number and its unit."));
        } else if (duration.eContainer() instanceof Horizon) {
            positive("The horizon", duration.getAmount(), duration, Literals.DURATION__AMOUNT);
        } else if (duration.getAmount().signum() < 0 && !(duration.eContainer() instanceof Instant)) {
            findings.add(
                    Place.of(duration, Literals.DURATION__AMOUNT), Problems.negative("A time", duration.getAmount()));
        }
    }

    private void positive(String what, BigDecimal value, EObject element, EStructuralFeature feature) {
        if (value.signum() <= 0) {
            findings.add(Place.of(element, feature), Problems.notPositive(what, value));
        }
    }

    private void demand(Demand demand) {
        BigDecimal least = demand.getLeast();
        BigDecimal most = demand.getMost();
        if (least != null && least.signum() < 0) {
            findings.add(Place.of(demand, Literals.DEMAND__LEAST), Problems.negative("Demand", least));
        } else if (most != null && most.signum() < 0) {
            findings.add(Place.of(demand, Literals.DEMAND__MOST), Problems.negative("Demand", most));
        } else if (least != null && most != null && least.compareTo(most) > 0) {
            findings.add(Place.of(demand, Literals.DEMAND__LEAST), Problems.reversedRange(least, most));
        }
    }

    private void start(Start start) {
        if (Times.date(start.getDate()).isEmpty()) {
            findings.add(Place.of(start, Literals.START__DATE), Problems.impossibleDate(start.getDate()));
        }
        if (start.getTime() != null && Times.clockTime(start.getTime()).isEmpty()) {
            findings.add(Place.of(start, Literals.START__TIME), Problems.impossibleTime(start.getTime()));
        }
    }
}
