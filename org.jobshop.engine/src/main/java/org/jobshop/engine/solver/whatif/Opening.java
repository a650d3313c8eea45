package org.jobshop.engine.solver.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.calendar.OpenHours;

/**
 * Overtime for a machine, for every unit of a resource, or for a person.
 *
 * @param owner its index among the shop's machines, resources or people
 */
public record Opening(Kind kind, int owner, Span span) {
    /** Who works it. */
    public enum Kind {
        MACHINE,
        RESOURCE,
        PERSON
    }

    public String name(Shop shop) {
        return switch (kind) {
            case MACHINE -> shop.machines().get(owner).name();
            case RESOURCE -> shop.resources().get(owner).name();
            case PERSON -> shop.people().get(owner).name();
        };
    }

    /** What it adds to the open time, for all units together. */
    public long addedTicks(Shop shop) {
        return (openTicks(shop, hours(shop).alsoOpen(List.of(span))) - openTicks(shop, hours(shop)))
                * (kind == Kind.RESOURCE ? shop.resources().get(owner).count() : 1);
    }

    private long openTicks(Shop shop, Availability hours) {
        return OpenHours.of(List.of(hours), shop.timeline(), 0).between(span.from(), span.to());
    }

    Availability hours(Shop shop) {
        return switch (kind) {
            case MACHINE -> shop.machines().get(owner).availability();
            case RESOURCE -> shop.resources().get(owner).availability();
            case PERSON -> shop.people().get(owner).availability();
        };
    }

    Opening during(Span other) {
        return new Opening(kind, owner, other);
    }

    Opening until(long end) {
        return during(new Span(span.from(), end));
    }

    Shop in(Shop shop) {
        Availability more = hours(shop).alsoOpen(List.of(span));
        return switch (kind) {
            case MACHINE ->
                shop.withPlant(
                        shop.timeline(), changed(shop.machines(), one -> one.withAvailability(more)), shop.resources());
            case RESOURCE ->
                shop.withPlant(
                        shop.timeline(),
                        shop.machines(),
                        changed(shop.resources(), one -> one.withCapacity(one.count(), more)));
            case PERSON -> shop.withPeople(changed(shop.people(), one -> one.withAvailability(more)));
        };
    }

    private <T> List<T> changed(List<T> all, UnaryOperator<T> change) {
        List<T> copy = new ArrayList<>(all);
        copy.set(owner, change.apply(all.get(owner)));
        return copy;
    }
}
