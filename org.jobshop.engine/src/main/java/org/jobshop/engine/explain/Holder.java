package org.jobshop.engine.explain;

import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Shop;

/** A machine, a resource or a skill: something that steps hold, and that has open hours. */
public record Holder(boolean isMachine, int index) {
    public static Holder machine(int index) {
        return new Holder(true, index);
    }

    public static Holder resource(int index) {
        return new Holder(false, index);
    }

    public String nameIn(Shop shop) {
        return isMachine
                ? shop.machines().get(index).name()
                : shop.resources().get(index).name();
    }

    public boolean isSkillIn(Shop shop) {
        return !isMachine && !shop.skilledIn(index).isEmpty();
    }

    Availability availabilityIn(Shop shop) {
        return isMachine
                ? shop.machines().get(index).availability()
                : shop.resources().get(index).availability();
    }
}
