package org.jobshop.engine.verify;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;
import org.jobshop.engine.model.Words;

/** Checks the people that a row names: that they can do it, are there, and stay for as long as they have to. */
record StaffCheck(Shop shop, PlantHours hours, Findings findings, Wording words) {
    /** Whether each stint is one that its person can work on this step. */
    boolean namesFitPeople(Row row) {
        return row.staff().stream().allMatch(stint -> hasTheSkill(row, stint) && isThere(row, stint));
    }

    private boolean hasTheSkill(Row row, Placement.Stint stint) {
        if (stint.person() < 0 || stint.person() >= shop.people().size()) {
            findings.at("wrong-person", row.placement, "names a person that the shop does not have. Correct it.");
            return false;
        }
        if (row.uses.stream().noneMatch(use -> use.resource() == stint.skill() && hours.isSkill(use))) {
            findings.at(
                    "wrong-person",
                    row.placement,
                    stint.from(),
                    has(stint) + ", but does not use that skill. Take the person off it.");
            return false;
        }
        if (!shop.people().get(stint.person()).skills().contains(stint.skill())) {
            List<String> skilled =
                    shop.skilledIn(stint.skill()).stream().map(words::person).toList();
            findings.at(
                    "wrong-person",
                    row.placement,
                    stint.from(),
                    has(stint) + ", but " + words.person(stint.person()) + " lacks that skill. Take "
                            + Words.listed(skilled, "or") + ".");
            return false;
        }
        return true;
    }

    private boolean isThere(Row row, Placement.Stint stint) {
        long end = row.load.get(0).end();
        if (stint.from() < row.start() || stint.to() > end || stint.from() >= stint.to()) {
            findings.at(
                    "wrong-stint",
                    row.placement,
                    stint.from(),
                    has(stint) + ", which is no time within its own, " + words.span(row.placement)
                            + ". Correct the person's times.");
            return false;
        }
        OptionalLong off = hours.ofPerson(stint.person()).firstClosed(stint.from(), stint.to());
        off.ifPresent(time -> findings.at(
                "wrong-stint",
                row.placement,
                time,
                has(stint) + ", but " + words.person(stint.person()) + " is off at " + words.time(time)
                        + ". Take somebody who is there, or move the step."));
        return off.isEmpty();
    }

    private String has(Placement.Stint stint) {
        return "has " + words.stint(stint);
    }

    /** Nobody works on a step while its machine or one of its resources is closed. */
    void checkOpenHours(StepTimer equipment, StepTimer.Timing timing) {
        for (Placement.Stint stint : equipment.row().staff()) {
            long work = Math.max(stint.from(), Math.min(stint.to(), timing.setupEnd()));
            OptionalLong inSetup = equipment.setupHours().firstClosed(stint.from(), work);
            JointHours phase = inSetup.isPresent() ? equipment.setupHours() : equipment.workHours();
            OptionalLong closes = inSetup.isPresent() ? inSetup : phase.firstClosed(work, stint.to());
            closes.ifPresent(time -> findings.at(
                    "wrong-stint",
                    equipment.row().placement,
                    time,
                    has(stint) + ", but " + Wording.closed(phase, time) + " at " + words.time(time)
                            + ". Leave the closed time out of the person's times."));
        }
    }

    /** Whether the step starts with its people, loses them only where it may, and has them for long enough. */
    boolean keepsItsPeople(StepTimer equipment, StepTimer.Timing timing) {
        Row row = equipment.row();
        Function<Operation.Use, Openings> seats = use -> new Seats(use, row.staff());
        JointHours setters = new JointHours(hours.ofSkills(row.uses, true, seats));
        JointHours workers = new JointHours(hours.ofSkills(row.uses, false, seats));
        LongFunction<JointHours> crew = tick -> tick < timing.setupEnd() ? setters : workers;
        // From the end of the setup to the take-up, the step needs nobody.
        long resumes = row.ahead ? Math.max(timing.setupEnd(), timing.takeUp()) : timing.setupEnd();
        long begins = equipment.prepares() ? row.start() : resumes;
        // Only a pin may start a step with nothing to set up before its lot and its people are there.
        if ((begins == row.start() || !(row.state instanceof StepState.Pinned))
                && !crew.apply(begins).isOpen(begins)) {
            return lacks(row, crew, begins, "when it starts. Name somebody, or start it later.");
        }
        long[] changes = LongStream.concat(
                        LongStream.of(resumes), row.staff().stream().mapToLong(Placement.Stint::to))
                .filter(tick -> tick < Math.min(row.end(), timing.end()))
                .filter(tick -> (tick < timing.setupEnd() || tick >= resumes)
                        && !crew.apply(tick).isOpen(tick))
                .sorted()
                .toArray();
        for (long tick : changes) {
            JointHours open = tick < timing.setupEnd() ? equipment.setupHours() : equipment.workHours();
            if (row.isUnbroken()) {
                return lacks(row, crew, tick, "and is unbroken. Name somebody, or move the step.");
            }
            if (tick != resumes && isLeftNeedlessly(row, crew.apply(tick), open, tick)) {
                return lacks(row, crew, tick, "though nobody goes off then. Keep its people on it, or hand it over.");
            }
        }
        if (timing.end() > row.end()) {
            long first = changes.length > 0 ? changes[0] : row.end();
            return lacks(row, crew, first, "and so is not over by its end. Name somebody, or end it later.");
        }
        return true;
    }

    private boolean isLeftNeedlessly(Row row, JointHours crew, JointHours equipment, long tick) {
        return crew.isOpen(tick - 1)
                && equipment.isOpen(tick)
                && row.staff().stream()
                        .noneMatch(stint -> stint.to() == tick
                                && !hours.ofPerson(stint.person()).isOpen(tick));
    }

    private boolean lacks(Row row, LongFunction<JointHours> crew, long tick, String rest) {
        findings.at(
                Violation.MISSING_PEOPLE,
                row.placement,
                tick,
                "has too few people as " + Words.listed(crew.apply(tick).closedAt(tick)) + " at " + words.time(tick)
                        + ", " + rest);
        return false;
    }
}
