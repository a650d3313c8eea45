package org.jobshop.engine.timing;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.timing.calendar.OpenHours;
import org.jobshop.engine.timing.calendar.ShopHours;
import org.jobshop.engine.timing.calendar.Spans;

/** The hours in which a placed step has advanced: those of its machine, less the pauses in which it had no people. */
final class StaffedHours {
    private final ShopHours hours;

    StaffedHours(Shop shop) {
        hours = ShopHours.of(shop);
    }

    /** @param needed the ticks of its changeover and setup */
    Mode of(Mode mode, Placement step, long needed, long arrival) {
        List<Operation.Use> uses = mode.station().uses();
        OpenHours forSetup = during(
                mode.setupHours(), uses, step, step.start(), mode.setupHours().after(step.start(), needed));
        long begins = Math.max(forSetup.after(step.start(), needed), arrival);
        List<Operation.Use> throughout =
                uses.stream().filter(use -> !use.setupOnly()).toList();
        return mode.during(forSetup, during(mode.workHours(), throughout, step, begins, step.end()));
    }

    /** The plain hours if the step has had its people all through them from one instant to another, as it mostly has. */
    private OpenHours during(OpenHours plain, List<Operation.Use> uses, Placement step, long from, long to) {
        List<Span> gaps = new ArrayList<>();
        for (Operation.Use use : uses) {
            if (!hours.shop().skilledIn(use.resource()).isEmpty()) {
                List<Span> stints = step.staff().stream()
                        .filter(stint -> stint.skill() == use.resource())
                        .map(stint -> new Span(stint.from(), stint.to()))
                        .toList();
                gaps.addAll(Spans.gaps(Spans.heldBy(use.heads(), stints)));
            }
        }
        List<Span> pauses = Spans.shared(Spans.merged(gaps), List.of(new Span(Math.min(from, step.end()), step.end())));
        boolean paused = pauses.stream().anyMatch(pause -> plain.between(pause.from(), Math.min(to, pause.to())) > 0);
        return paused ? hours.except(pauses, step.machine(), uses) : plain;
    }
}
