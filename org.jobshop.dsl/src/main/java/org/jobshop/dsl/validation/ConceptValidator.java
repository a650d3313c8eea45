package org.jobshop.dsl.validation;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.Roster;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.lowering.Times;
import org.jobshop.dsl.model.Duration;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.problems.DoubtProblems;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.problems.StepProblems;
import org.jobshop.dsl.problems.TimeProblems;
import org.jobshop.engine.model.Capacity;

/**
 * The checks of one concept, each a {@code @Check} method on a type of the model, and joined in {@link ShopChecks}. A
 * token gets only its first error. Java does not order methods, so a validator has one for each type.
 */
abstract class ConceptValidator extends ShopValidator {
    static final long MOST_DAYS = Math.round(Capacity.MAX_YEARS * 365.25);

    final SpecIndex index() {
        return (SpecIndex) Objects.requireNonNull(getContext().get(SpecIndex.class));
    }

    final Times times() {
        return (Times) Objects.requireNonNull(getContext().get(Times.class));
    }

    final Findings findings() {
        return ((Findings) Objects.requireNonNull(getContext().get(Findings.class))).through(this);
    }

    final void report(Place place, Problem problem) {
        findings().add(place, problem);
    }

    final void positive(String what, EObject element, EStructuralFeature feature) {
        if (element.eGet(feature) instanceof BigDecimal value && value.signum() <= 0) {
            report(Place.of(element, feature), Problems.notPositive(what, value));
        }
    }

    /** Whether the number passes. One that is left out does. */
    final boolean notNegative(String what, EObject element, EStructuralFeature feature) {
        if (element.eGet(feature) instanceof BigDecimal value && value.signum() < 0) {
            report(Place.of(element, feature), Problems.negative(what, value));
            return false;
        }
        return true;
    }

    final void pieces(EObject element, EStructuralFeature feature) {
        if (element.eGet(feature) instanceof BigDecimal value) {
            DoubtProblems.thousands(value).ifPresent(doubt -> report(Place.of(element, feature), doubt));
        }
    }

    /** A yield or a speed. */
    final void percentage(EObject element, EStructuralFeature feature) {
        if (element.eGet(feature) instanceof BigDecimal value
                && value.signum() > 0
                && value.compareTo(BigDecimal.ONE) <= 0) {
            report(Place.of(element, feature), StepProblems.fraction(value));
        }
    }

    /** Reports a name that something of another kind has, where the keyword could be followed by either. */
    final void sharedName(Named named, String keyword, String what, Roster<? extends Named> others) {
        others.named(named.getName()).ifPresent(other -> {
            Place place = Place.name(named);
            report(
                    place,
                    Problems.sharedName(what, place.text(), Place.name(other).citedAt(place), keyword));
        });
    }

    /** Reports a member whose reference names what an earlier one in its list has named. */
    final void namedOnce(EObject member, EReference reference, Function<String, String> message) {
        Object target = member.eGet(reference);
        for (Object earlier : (List<?>) member.eContainer().eGet(member.eContainingFeature())) {
            if (member.equals(earlier)) {
                return;
            }
            if (member.eClass().isInstance(earlier) && target.equals(((EObject) earlier).eGet(reference))) {
                Place place = Place.of(member, reference);
                report(place, ProblemKind.DUPLICATE.saying(message.apply(place.text())));
            }
        }
    }

    final boolean hasOtherUnit(Duration time) {
        return time.getUnit() != null && !time.getUnit().equals(times().unit().symbol());
    }

    final void besideUnit(Duration time, Duration neighbour) {
        if (Members.isBare(time) && hasOtherUnit(neighbour)) {
            report(
                    Place.whole(time),
                    DoubtProblems.besideUnit(
                            time.getAmount().toPlainString(),
                            times().unit().symbol(),
                            Place.whole(neighbour).text(),
                            neighbour.getUnit()));
        }
    }

    final Optional<LocalDate> date(EObject element, EStructuralFeature feature) {
        if (!(element.eGet(feature) instanceof String written)) {
            return Optional.empty();
        }
        Optional<LocalDate> date = Times.date(written);
        if (date.isEmpty()) {
            report(Place.of(element, feature), TimeProblems.impossibleDate(written));
        }
        return date;
    }

    final void clockTime(EObject element, EStructuralFeature feature) {
        if (element.eGet(feature) instanceof String written
                && Times.clockTime(written).isEmpty()) {
            report(Place.of(element, feature), TimeProblems.impossibleTime(written));
        }
    }

    @Inject
    @Override
    @SuppressWarnings("UnusedVariable")
    public void register(EValidatorRegistrar registrar) {
        // Only ShopChecks is registered, so that no check runs twice.
    }

    @Override
    protected void checkIsFromCurrentlyCheckedResource(EObject object) {
        // A spec is checked as a whole, with the files that it includes.
    }

    @Override
    protected void handleExceptionDuringValidation(Throwable fault) {
        // Xtext swallows some exceptions here, which would pass a spec as correct without checking it.
        if (!(fault instanceof Findings.Closed)) {
            throw new IllegalStateException("A check of the spec failed: " + fault, fault);
        }
    }
}
