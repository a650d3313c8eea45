package org.jobshop.engine.model;

import java.util.Comparator;

/**
 * One thing that a spec says, which can be left out to see whether a plan then exists.
 *
 * @param owner the index of the lot, machine, resource, person, material or arc between lots that it is about
 * @param item the index of its fact, downtime or operation within the owner, where there are several
 */
public record Declaration(Kind kind, int owner, int item) {
    public static final Comparator<Declaration> ORDER = Comparator.comparing(Declaration::kind)
            .thenComparingInt(Declaration::owner)
            .thenComparingInt(Declaration::item);

    public enum Kind {
        PIN,
        STARTED,
        /** The item counts the operations of all the routes of the lot's part. */
        UNBROKEN,
        /** The items of these four count in the same way. */
        WITHIN,
        BLOCKS,
        TEARDOWN,
        STEP_RELEASE,
        RELEASE,
        NOW,
        LOT_ORDER,
        MACHINE_DOWN,
        RESOURCE_DOWN,
        MACHINE_CALENDAR,
        RESOURCE_CALENDAR,
        RESOURCE_COUNT,
        PERSON_DOWN,
        PERSON_CALENDAR,
        /** Its stock and its deliveries. */
        MATERIAL,
        CHANGEOVERS,
        LOT
    }
}
