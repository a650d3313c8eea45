package org.jobshop.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The family that finished work left on each machine with changeovers, or all that it may have left. */
public final class LastFamilies {
    private static final long UNTIMED = Long.MIN_VALUE;

    private final Shop shop;
    private final Map<Integer, List<Visit>> visits = new HashMap<>();

    /** A finished step of a lot with a family. Unless it is {@code certain}, it may have run on another machine. */
    public record Visit(int lot, int step, String family, long end, boolean certain) {}

    LastFamilies(Shop shop) {
        this.shop = shop;
    }

    void note(int lot, int step, Operation operation, StepState state) {
        if (state instanceof StepState.Done done) {
            OptionalInt machine = done.machineKnown() ? OptionalInt.of(done.machine()) : OptionalInt.empty();
            note(lot, step, operation, machine, done.when().to());
        } else if (state instanceof StepState.Finished finished) {
            note(lot, step, operation, finished.machine(), UNTIMED);
        }
    }

    private void note(int lot, int step, Operation operation, OptionalInt machine, long end) {
        Optional<String> family = shop.lots().get(lot).family();
        for (Alternative each : operation.alternatives()) {
            if (family.isPresent()
                    && machine.orElse(each.machine()) == each.machine()
                    && !each.takesNoTime()
                    && stated(each.machine()).isEmpty()
                    && !shop.machines().get(each.machine()).changeovers().isEmpty()) {
                visits.computeIfAbsent(each.machine(), key -> new ArrayList<>())
                        .add(new Visit(lot, step, family.get(), end, machine.isPresent()));
            }
        }
    }

    /** The steps of which one was the machine's last. A step with times counts as later than all without. */
    public List<Visit> lastOn(int machine) {
        List<Visit> all = visits.getOrDefault(machine, List.of());
        long since = all.stream()
                .filter(Visit::certain)
                .map(Visit::end)
                .max(Comparator.naturalOrder())
                .orElse(UNTIMED);
        return all.stream().filter(visit -> visit.end() >= since).toList();
    }

    /** Where there are several, the next changeover is the longest that any of them calls for. */
    public List<String> on(int machine) {
        return Stream.concat(stated(machine).stream(), lastOn(machine).stream().map(Visit::family))
                .distinct()
                .toList();
    }

    /** What the spec says that a machine is set up for, which settles the matter. */
    private Optional<String> stated(int machine) {
        return shop.machines().get(machine).traits().family();
    }

    /** Whether the facts leave open which family a machine has, or whether it has any. */
    public boolean isInDoubt(int machine) {
        List<Visit> last = lastOn(machine);
        return on(machine).size() > 1 || (!last.isEmpty() && last.stream().noneMatch(Visit::certain));
    }
}
