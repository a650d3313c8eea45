package org.jobshop.engine.verify;

import static org.jobshop.engine.verify.ResourceCalendar.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Words;

/** Checks that a step starts in open hours and ends when its work is over, and says what a wrong end leaves out. */
record TimingCheck(Shop shop, PlantHours hours, Findings findings, Wording words) {

    /** @param feeds the batches that the step works on; empty if another fault leaves them, and so its end, open */
    void check(Row row, Optional<List<Batches>> feeds) {
        if (row.alternative.isEmpty()) {
            return;
        }
        StepTimer timer = new StepTimer(shop, hours, row, row.alternative.get());
        if (row.state instanceof StepState.Done) {
            row.batches = timer.atEvenPace();
            return;
        }
        if (row.start() <= -NEVER || row.start() >= NEVER) {
            findings.at(
                    "wrong-duration",
                    row.placement,
                    "runs " + words.span(row.placement) + ", beyond any time that can be planned. Correct its times.");
            return;
        }
        if (row.state.begun() || row.leadsLoad()) {
            check(timer, feeds);
        }
    }

    private void check(StepTimer equipment, Optional<List<Batches>> feeds) {
        Row row = equipment.row();
        List<Batches> batches = feeds.orElse(List.of());
        StaffCheck staff = new StaffCheck(shop, hours, findings, words);
        // Only new work that takes time goes by its stints.
        boolean byStints = !row.state.begun() && (equipment.prepares() || equipment.work() > 0);
        StepTimer timer = byStints ? equipment : equipment.staffed(hours, hours::present);
        allowForMissingSteps(timer, batches);
        StepTimer.Timing timing = time(timer, batches);
        boolean sound = row.state.begun() || (startsInOpenHours(timer) && staysUnbroken(timer, timing));
        if (!sound || feeds.isEmpty()) {
            return;
        }
        if (timing.end() <= row.end() && !staff.namesFitPeople(row)) {
            return;
        }
        if (timing.end() <= row.end() && byStints && row.uses.stream().anyMatch(hours::isSkill)) {
            timer = equipment.staffed(hours, use -> new Seats(use, row.staff()));
            timing = time(timer, batches);
            if (!staff.keepsItsPeople(equipment, timing)) {
                return;
            }
        }
        if (timing.end() == row.end() && timing.end() < NEVER) {
            row.batches = timing.batches();
            staff.checkOpenHours(equipment, timing);
        } else {
            reportEnd(timer, timing, batches);
        }
    }

    private static StepTimer.Timing time(StepTimer timer, List<Batches> feeds) {
        Row row = timer.row();
        StepTimer.Timing timing = timer.time(timer.changeover(), feeds);
        row.setupEnd = Math.min(timing.setupEnd(), row.end());
        row.takenUp = Math.min(timing.takeUp(), row.end());
        return timing;
    }

    /** A row that would be right after a missing step is not blamed for that step's absence. */
    private static void allowForMissingSteps(StepTimer timer, List<Batches> feeds) {
        Row row = timer.row();
        if (row.changeoversAfterMissing.isEmpty()
                || timer.time(timer.changeover(), feeds).end() == row.end()) {
            return;
        }
        row.changeoversAfterMissing.entrySet().stream()
                .filter(other -> timer.time(other.getKey(), feeds).end() == row.end())
                .findFirst()
                .ifPresent(other -> {
                    row.changeover = other.getKey();
                    row.changeoverFrom = other.getValue();
                });
    }

    private boolean startsInOpenHours(StepTimer timer) {
        long start = timer.from();
        boolean prepares = timer.prepares();
        JointHours first = prepares ? timer.setupHours() : timer.workHours();
        if (first.isOpen(start) || (!prepares && timer.work() == 0 && first.isOpen(start - 1))) {
            return true;
        }
        long opens = first.nextOpen(start);
        String fix = opens == NEVER
                ? "No open hours follow. Start it earlier, or add hours."
                : "Start it in open hours; the next begin at " + words.time(opens) + ".";
        findings.at(
                "closed-hours",
                timer.row().placement,
                "starts at " + words.time(start) + ", when " + Wording.closed(first, start) + ". " + fix);
        return false;
    }

    private record Pause(long from, String who) {}

    private static Optional<Pause> firstPause(StepTimer timer, StepTimer.Timing timing) {
        if (timer.alternative().inDays()) {
            return Optional.empty();
        }
        return firstPause(timer.setupHours(), timer.from(), timing.workStart())
                .or(() -> firstPause(timer.workHours(), timing.workStart(), timing.end()));
    }

    private static Optional<Pause> firstPause(JointHours hours, long from, long to) {
        OptionalLong closes = hours.firstClosed(from, to);
        return closes.isPresent()
                ? Optional.of(new Pause(closes.getAsLong(), Wording.closed(hours, closes.getAsLong())))
                : Optional.empty();
    }

    private String closure(Pause pause) {
        return pause.who() + " from " + words.time(pause.from());
    }

    private boolean staysUnbroken(StepTimer timer, StepTimer.Timing timing) {
        Row row = timer.row();
        Optional<Pause> pause = row.isUnbroken() ? firstPause(timer, timing) : Optional.empty();
        pause.ifPresent(found -> findings.at(
                "broken-step",
                row.placement,
                found.from(),
                "is unbroken and starts at " + words.time(row.start()) + ", but " + closure(found)
                        + ", before it is over. It takes " + needs(timer)
                        + ". Start it where it fits in one open stretch."));
        return pause.isEmpty();
    }

    private void reportEnd(StepTimer timer, StepTimer.Timing timing, List<Batches> feeds) {
        Row row = timer.row();
        String runs = "runs " + words.span(row.placement) + ", but ";
        String fix = ". End it at " + words.end(timing.end()) + ".";
        Optional<Pause> pause = firstPause(timer, timing);
        long unfed = timer.time(timer.changeover(), List.of()).end();
        long unpaused = timer.from() + timer.changeover() + timer.setup() + timer.work();
        if (timing.end() >= NEVER) {
            findings.at(
                    "closed-hours",
                    row.placement,
                    runs + "takes " + needs(timer)
                            + ", and too few open hours follow. Start it earlier, or add hours.");
        } else if (timer.changeover() > 0 && timer.time(0, feeds).end() == row.end()) {
            findings.at(
                    "missing-changeover",
                    row.placement,
                    runs + "first needs " + changeover(timer) + " on " + words.machine(timer.machine()) + fix);
        } else if (timing.workStart() < timer.arrival() && row.end() < timing.end()) {
            findings.at(
                    "precedence",
                    row.placement,
                    runs + "its work has to wait for the steps before it until " + words.time(timer.arrival()) + fix);
        } else if (unfed <= row.end() && row.end() < timing.end()) {
            findings.at("transfer", row.placement, row.end(), runs + starved(feeds) + fix);
        } else if (pause.isPresent() && row.end() == unpaused) {
            findings.at(
                    "closed-hours",
                    row.placement,
                    pause.get().from(),
                    runs + "must pause, since " + closure(pause.get()) + fix);
        } else {
            List<String> causes = new ArrayList<>(List.of(takes(timer)));
            pause.ifPresent(found -> causes.add("pauses when " + closure(found)));
            if (unfed < timing.end()) {
                causes.add(starved(feeds));
            }
            if (row.state.begun() && timing.end() == shop.timeline().now()) {
                causes.add("is not done before now");
            }
            findings.at("wrong-duration", row.placement, runs + Words.listed(causes) + fix);
        }
    }

    private String takes(StepTimer timer) {
        String on = " on " + words.machine(timer.machine());
        return timer.row().state instanceof StepState.Running running && !running.setsUp()
                ? "has " + needs(timer) + " left" + on + " at " + words.time(running.from())
                : "takes " + needs(timer) + on;
    }

    private String starved(List<Batches> feeds) {
        long last = feeds.stream().mapToLong(Batches::last).max().orElseThrow();
        return "stands still for batches, the last of which arrives at " + words.time(last);
    }

    /** {@code 3 h}, or {@code 4 h (1 h of setup and 3 h of work)}. */
    private String needs(StepTimer timer) {
        if (timer.alternative().inDays()) {
            long days = timer.work() / Alternative.DAY;
            return days + (days == 1 ? " open day" : " open days");
        }
        long all = timer.changeover() + timer.setup() + timer.work();
        List<String> phases = new ArrayList<>();
        if (timer.changeover() > 0) {
            phases.add(changeover(timer));
        }
        if (timer.setup() > 0) {
            phases.add(words.length(timer.setup()) + " of setup");
        }
        if (timer.work() > 0) {
            phases.add(words.length(timer.work()) + " of work");
        }
        return words.length(all) + (all == timer.work() ? "" : " (" + Words.listed(phases) + ")");
    }

    private String changeover(StepTimer timer) {
        Row row = timer.row();
        return words.length(timer.changeover()) + " of changeover from " + row.changeoverFrom + " to "
                + shop.lots().get(row.placement.lot()).family().orElseThrow();
    }
}
