package org.jobshop.engine.limits;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.engine.model.Extent;
import org.jobshop.engine.model.Feature;

/** What bears on a span and shows in no load figure. Saved models name these, so none is ever renamed. */
public enum Trait {
    CALENDARS("calendars or downtime", Feature.CALENDARS, Feature.DOWNTIME),
    RESOURCES("people or tools that steps share", Feature.RESOURCES),
    CHANGEOVERS(Feature.CHANGEOVERS),
    WAITS(Feature.WAITS),
    TRANSFERS(Feature.TRANSFERS),
    RELEASES(Feature.RELEASES),
    PROGRESS("done, started or pinned steps", Feature.PROGRESS, Feature.PINS),
    ALTERNATIVES(Feature.ALTERNATIVES),
    ROUTES(Feature.ROUTES),
    BRANCHES(Feature.BRANCHES),
    ASSEMBLIES(Feature.LOT_ORDER),
    PEOPLE("people with skills, crews or shares of a person", Feature.PEOPLE, Feature.CREWS),
    OVENS(Feature.LOADS),
    SUPPLIERS(Feature.SUPPLIERS),
    SETUP_AHEAD(Feature.SETUP_AHEAD),
    STEP_RELEASES(Feature.STEP_RELEASES),
    LONGEST_WAITS(Feature.WITHIN),
    BLOCKING(Feature.BLOCKING),
    SPLITS(Feature.SPLITS),
    MATERIALS(Feature.MATERIALS);

    final String words;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
    private final List<Feature> features;

    Trait(Feature feature) {
        this(feature.words(), feature);
    }

    Trait(String words, Feature... features) {
        this.words = words;
        this.features = List.of(features);
    }

    /** These and the features of all traits. */
    static Set<Feature> withFeatures(Set<Feature> others) {
        return Feature.and(
                others,
                Stream.of(values()).flatMap(trait -> trait.features.stream()).toArray(Feature[]::new));
    }

    /** Of the lots that have work left; a machine or a part that they do not touch has none. */
    static Set<Trait> of(Workload work) {
        long now = work.shop.timeline().now();
        Extent left = Extent.ofLots(
                work.shop,
                work.lots.stream()
                        .map(routing -> routing.lot.release() > now ? routing.lot : routing.lot.withRelease(0))
                        .toList());
        return Stream.of(values())
                .filter(trait -> trait.features.stream().anyMatch(left::uses))
                .collect(Collectors.toSet());
    }
}
