package org.jobshop.engine.timing;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jobshop.engine.model.Feature;
import org.jobshop.engine.model.Resource;
import org.jobshop.engine.model.Support;
import org.jobshop.engine.timing.calendar.OpenHours;

/** The list of rules. A step is timed by those that apply to it, in this order. */
public final class TimingRules {
    private static final List<Entry> RULES = List.of(
            new Entry(Feature.PEOPLE, task -> task.staffed, plant -> new StaffRule(plant.presence())),
            new Entry(Feature.UNBROKEN, UnbrokenRule::appliesTo, plant -> new UnbrokenRule()),
            new Entry(Feature.RESOURCES, ResourceRule::appliesTo, plant -> new ResourceRule(plant.resources())),
            new Entry(Feature.PINS, task -> task.pinned, plant -> new PinRule()),
            new Entry(Feature.TEARDOWNS, TeardownRule::appliesTo, plant -> new TeardownRule()));

    /** The features that only delay a step or lengthen it, beside the hours and the batches. A bound may ignore them. */
    public static final Set<Feature> DELAYING = Feature.and(
            Set.of(features()),
            Feature.CHANGEOVERS,
            Feature.MACHINE_FAMILIES,
            Feature.MACHINE_USES,
            Feature.CREWS,
            Feature.PROGRESS,
            Feature.STEP_RELEASES,
            Feature.WITHIN,
            Feature.BLOCKING,
            Feature.YIELDS,
            Feature.DEADLINES,
            Feature.MATERIALS);

    /** What a board handles, and with it the dispatching rules and the search. */
    public static final Support SUPPORT = new Support(
            "The schedulers",
            Feature.and(
                    Feature.and(Feature.FIXED_TIMES, DELAYING.toArray(Feature[]::new)),
                    Feature.CALENDARS,
                    Feature.DOWNTIME,
                    Feature.TRANSFERS,
                    Feature.SETUP_AHEAD,
                    Feature.LOADS,
                    Feature.SUPPLIERS,
                    Feature.SPLITS),
            "Leave that out.");

    private record Entry(Feature feature, Predicate<Task> appliesTo, Function<Plant, TimingRule> maker) {}

    /** What the rules share out. */
    record Plant(List<Resource> resources, List<OpenHours> presence) {
        static final Plant NOTHING = new Plant(List.of(), List.of());
    }

    private TimingRules() {}

    public static Feature[] features() {
        return RULES.stream().map(Entry::feature).toArray(Feature[]::new);
    }

    /** A bit for each rule that applies, by its place in the list. */
    static int of(Task task) {
        int rules = 0;
        for (int index = 0; index < RULES.size(); index++) {
            rules |= RULES.get(index).appliesTo().test(task) ? 1 << index : 0;
        }
        return rules;
    }

    static int bitOf(Feature feature) {
        return 1 << List.of(features()).indexOf(feature);
    }

    /** A fresh rule for each of these bits. The other places hold a rule that does nothing. */
    static TimingRule[] build(int rules, Plant plant) {
        return IntStream.range(0, RULES.size())
                .mapToObj(index -> (rules >> index & 1) == 0
                        ? new TimingRule() {}
                        : RULES.get(index).maker().apply(plant))
                .toArray(TimingRule[]::new);
    }
}
