package org.jobshop.engine.verify;

import java.util.Optional;
import org.jobshop.engine.model.Availability;
import org.jobshop.engine.model.Clock;
import org.jobshop.engine.model.Machine;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;

/** Checks each row's machine and start against its facts, its pin and the earliest time for new work. */
record PlaceCheck(Shop shop, Findings findings, Wording words) {

    void check(Row row) {
        if (row.state instanceof StepState.Done done) {
            checkDone(row, done);
        } else if (row.state instanceof StepState.Running running) {
            checkRunning(row, running);
        } else if (row.state instanceof StepState.Pinned pinned && !isAt(row, pinned.machine(), pinned.start())) {
            row.alternative = row.operation.on(row.placement.machine());
            findings.at(
                    "moved-pin",
                    row.placement,
                    "starts " + at(row.placement.machine(), row.start()) + ", but is pinned "
                            + at(pinned.machine(), pinned.start()) + ". Move it back, or change the pin in the spec.");
        } else {
            checkMachine(row);
            checkStart(row);
        }
        row.alternative.filter(known -> row.holdsMachine()).ifPresent(known -> {
            row.uses = shop.usesOn(row.operation, known.machine());
            row.ahead = !row.state.begun()
                    && shop.machines().get(known.machine()).traits().setsUpAhead();
        });
    }

    private static boolean isAt(Row row, int machine, long start) {
        return row.placement.machine() == machine && row.start() == start;
    }

    private String at(int machine, long start) {
        return "on " + words.machine(machine) + " at " + words.time(start);
    }

    private void checkDone(Row row, StepState.Done done) {
        Placement given = row.placement;
        boolean anyOfItsOwn =
                !done.machineKnown() && row.operation.on(given.machine()).isPresent();
        int machine = anyOfItsOwn ? given.machine() : done.machine();
        row.placement = moved(given, machine, done.when().from(), done.when().to());
        row.alternative = row.operation.on(machine);
        if (!row.placement.equals(moved(given, given.machine(), given.start(), given.end()))) {
            findings.at(
                    "altered-fact",
                    given,
                    "runs " + words.where(given) + ", but was done " + words.where(row.placement)
                            + ". Put it back, or correct the spec.");
        }
        row.setupEnd = row.start();
    }

    private void checkRunning(Row row, StepState.Running running) {
        Placement given = row.placement;
        if (isAt(row, running.machine(), running.start())) {
            row.alternative = row.operation.on(running.machine());
            return;
        }
        String fact = running.implied() ? "feeds a step that has started, so it counts as started " : "was started ";
        findings.at(
                "altered-fact",
                given,
                "starts " + at(given.machine(), given.start()) + ", but " + fact
                        + at(running.machine(), running.start()) + ". Put it back, or correct the spec.");
        // Its end is not known then, so it holds nothing up.
        row.placement = moved(given, running.machine(), running.start(), running.start());
        row.setupEnd = row.start();
    }

    private static Placement moved(Placement given, int machine, long start, long end) {
        return new Placement(given.lot(), given.route(), given.step(), machine, start, end);
    }

    private void checkMachine(Row row) {
        row.alternative = row.operation.on(row.placement.machine());
        if (row.alternative.isPresent()) {
            return;
        }
        findings.at(
                "wrong-machine",
                row.placement,
                "runs " + words.span(row.placement) + " on " + words.machine(row.placement.machine()) + ", but needs "
                        + words.machines(row.operation) + ".");
        Machine meant = shop.machines().get(row.operation.first().machine());
        if (row.operation.alternatives().size() == 1
                && meant.changeovers().isEmpty()
                && meant.traits().equals(Machine.Traits.PLAIN)
                && meant.availability().equals(Availability.ALWAYS)) {
            row.alternative = Optional.of(row.operation.first());
        }
    }

    /** Only the latest of the limits is named, since keeping it keeps the others. */
    private void checkStart(Row row) {
        Placement placement = row.placement;
        long now = shop.timeline().now();
        long lotRelease = shop.lots().get(placement.lot()).release();
        long release = Math.max(lotRelease, row.operation.handling().release());
        long earliest = Math.max(0, Math.max(now, release));
        if (placement.start() >= earliest) {
            return;
        }
        String starts = "starts at " + words.time(placement.start()) + ", before ";
        if (earliest == 0) {
            String zero = Clock.of(shop).hasDates() ? "the plan's start, " + words.time(0) : "time 0";
            findings.at("negative-start", placement, starts + zero + ". Start it later.");
        } else if (earliest == release) {
            findings.at(
                    "before-release",
                    placement,
                    starts + (release == lotRelease ? "the lot's" : "its") + " release at " + words.time(release)
                            + ". Start it then or later.");
        } else {
            findings.at(
                    "before-now",
                    placement,
                    starts + "now, " + words.time(now)
                            + ". Start it then or later, or state in the spec that it is started or done.");
        }
    }
}
