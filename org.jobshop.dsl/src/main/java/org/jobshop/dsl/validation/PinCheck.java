package org.jobshop.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.model.Pinned;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.StepFact;
import org.jobshop.engine.timing.Task;
import org.jobshop.engine.timing.calendar.OpenHours;

/** Pins that rule each other out, on a machine or within a lot. What else a pin may clash with takes a scheduler. */
final class PinCheck {
    private final Work work;
    private final Findings findings;
    private final Map<Integer, List<Pin>> byMachine = new TreeMap<>();

    private record Pin(int lot, String step, Pinned written, long start, long end) {
        Place place() {
            return Place.whole(written.getAt());
        }
    }

    private PinCheck(Work work, Findings findings) {
        this.work = work;
        this.findings = findings;
    }

    static void run(SpecIndex index, Work work, IntPredicate planned, Findings findings) {
        PinCheck check = new PinCheck(work, findings);
        List<LotIndex> lots = index.lots();
        LotAlone.forEach(
                work.shop(),
                lot -> planned.test(lot)
                        && Members.first(lots.get(lot).facts(), Pinned.class).isPresent(),
                alone -> check.withinLot(lots.get(alone.position()), alone));
        check.byMachine.forEach(check::onMachine);
    }

    private void withinLot(LotIndex lot, LotAlone alone) {
        int route = work.shop().routesOf(lot.position()).get(0);
        List<Task> steps = alone.steps(route);
        List<StepFact> facts = work.shop().lots().get(lot.position()).facts();
        Map<Integer, Pin> pins = new LinkedHashMap<>();
        for (int each = 0; each < facts.size(); each++) {
            if (facts.get(each) instanceof StepFact.Pinned pin && lot.facts().get(each) instanceof Pinned written) {
                pins.put(
                        pin.step(),
                        new Pin(
                                lot.position(),
                                lot.label(route, pin.step()),
                                written,
                                pin.start(),
                                alone.times().end(steps.get(pin.step()))));
            }
        }
        pins.forEach((step, pin) -> {
            long ready = alone.times().ready(steps.get(step));
            int machine = work.choices(lot.position(), route, step).get(0).machine();
            Machine.Traits traits = work.shop().machines().get(machine).traits();
            Pin earlier = !traits.setsUpAhead() && pin.start() < ready && ready < OpenHours.NEVER
                    ? alone.times()
                            .pinBehind(steps.get(step))
                            .map(task -> pins.get(task.step))
                            .orElse(null)
                    : null;
            if (earlier != null) {
                findings.add(
                        pin.place(),
                        work.words()
                                .pinTooEarly(
                                        pin.step(),
                                        pin.start(),
                                        Place.whole(earlier.written().getStep()).text(),
                                        earlier.place().citedAt(pin.place()),
                                        ready));
            } else if (pin.start() >= 0 && pin.end() < OpenHours.NEVER && !traits.supplier()) {
                byMachine.computeIfAbsent(machine, key -> new ArrayList<>()).add(pin);
            }
        });
    }

    private void onMachine(int machine, List<Pin> pins) {
        pins.sort(
                Comparator.comparingLong(Pin::start).thenComparingLong(Pin::end).thenComparingInt(Pin::lot));
        Pin holder = pins.get(0);
        boolean oven = work.shop().machines().get(machine).traits().holds().isPresent();
        for (Pin pin : pins.subList(1, pins.size())) {
            // Pins with one start may be one load.
            if (pin.start() < holder.end() && !(oven && pin.start() == holder.start())) {
                findings.add(
                        pin.place(),
                        work.words()
                                .pinsOverlap(
                                        work.machineName(machine),
                                        pin.start(),
                                        holder.step(),
                                        holder.place().citedAt(pin.place()),
                                        holder.end()));
            } else {
                holder = pin;
            }
        }
    }
}
