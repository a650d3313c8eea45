package org.jobshop.dsl.generator.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jobshop.engine.explain.Cause;
import org.jobshop.engine.explain.Chain;
import org.jobshop.engine.explain.ChainStep;
import org.jobshop.engine.explain.Leg;
import org.jobshop.engine.model.Placement;

/** Tells a chain in time order, in lines that begin with their date. */
final class ChainLines {
    private static final int MOST_STAGES = 8;
    private static final int MOST_WAITS = 5;

    private final CauseWords words;
    private final Chain chain;
    private final List<String> lines = new ArrayList<>();

    ChainLines(CauseWords words, Chain chain) {
        this.words = words;
        this.chain = chain;
    }

    List<String> lines() {
        List<ChainStep> stages = chain.stages();
        int next = 0;
        for (int told : Longest.withEnds(stages, stage -> stage.to() - stage.from(), MOST_STAGES)) {
            if (told == next + 1) {
                tell(next);
            } else if (told > next) {
                sumUp(stages.subList(next, told));
            }
            tell(told);
            next = told + 1;
        }
        lines.add(words.end(chain.completion()) + ": " + words.lot(chain.lot()) + " is complete.");
        return lines;
    }

    private void sumUp(List<ChainStep> stages) {
        long from = stages.get(0).from();
        long took = stages.get(stages.size() - 1).to() - from;
        long lost = stages.stream()
                .flatMap(stage -> stage.legs().stream())
                .mapToLong(Tally::lost)
                .sum();
        line(
                from,
                stages.size() + " more steps took " + words.duration(took)
                        + (lost > 0 ? ", and waited for " + words.duration(lost) + " of that" : ""));
    }

    private void tell(int index) {
        ChainStep stage = chain.stages().get(index);
        Placement step = stage.step();
        String name = step.lot() == chain.lot() ? words.step(step) : words.lotAndStep(step);
        if (index > 0) {
            int maker = chain.stages().get(index - 1).step().lot();
            words.component(maker, step)
                    .ifPresent(part -> line(stage.from(), name + " had its " + part + " from " + words.lot(maker)));
        }
        if (!stage.before().isEmpty()) {
            line(stage.from(), name + " waited " + waits(stage));
        }
        long left = stage.to() - stage.waitAfter();
        boolean sendsBatch = index + 1 < chain.stages().size() && left < step.end();
        if (!stage.during().isEmpty() && stage.during().get(0).cause() instanceof Cause.Outside) {
            Leg away = stage.during().get(0);
            line(
                    away.from(),
                    name + " was at " + words.machine(step) + " for " + (away.from() > step.start() ? "another " : "")
                            + words.duration(away.duration()));
        } else if (!stage.during().isEmpty()) {
            long from = stage.during().get(0).from();
            String until = "";
            if (sendsBatch) {
                ChainStep fed = chain.stages().get(index + 1);
                until = fed.entry() == ChainStep.Entry.FIRST_BATCH
                        ? " until its first batch was done"
                        : " until the batch that " + words.step(fed.step()) + " needed was done";
            }
            line(from, name + running(stage, from) + until + ": " + phases(stage.during()));
        } else if (stage.entry() == ChainStep.Entry.LATER_BATCH) {
            line(stage.from(), name + " stood still on " + words.machine(step) + " until this batch came");
        }
        if (stage.waitAfter() > 0) {
            line(
                    left,
                    "the wait after " + name + " took " + (stage.from() > step.end() ? "another " : "")
                            + words.duration(stage.waitAfter()));
        }
    }

    private String running(ChainStep stage, long from) {
        String machine = words.machine(stage.step());
        if (stage.entry() == ChainStep.Entry.LATER_BATCH) {
            return " had stood still for this batch and continued on " + machine;
        }
        if (from > stage.step().start() && from > chain.stages().get(0).from() && words.setsUpAhead(stage.step())) {
            return " had been set up ahead and continued on " + machine;
        }
        return from > stage.step().start() ? " was under way and continued on " + machine : " ran on " + machine;
    }

    private String waits(ChainStep stage) {
        List<Leg> legs = stage.before();
        List<Tally.Cost> costs = legs.size() <= MOST_WAITS
                ? legs.stream().map(leg -> Tally.Cost.of(List.of(leg))).toList()
                : Tally.of(legs).detailed();
        List<String> told = costs.stream()
                .map(words.about(stage.step().lot(), Set.of())::full)
                .toList();
        return legs.size() <= MOST_WAITS ? String.join(", then ", told) : "a total of " + CauseWords.listed(told);
    }

    private String phases(List<Leg> legs) {
        Map<String, Long> busy = new LinkedHashMap<>();
        List<Leg> pauses = new ArrayList<>();
        for (Leg leg : legs) {
            Cause cause = leg.cause();
            if (cause instanceof Cause.Changeover changeover) {
                busy.merge("changeover from " + changeover.fromFamily(), leg.duration(), Long::sum);
            } else if (cause instanceof Cause.Plain && cause != Cause.Plain.SET_UP_AHEAD) {
                busy.merge(
                        cause == Cause.Plain.SETUP ? "setup" : cause == Cause.Plain.WORK ? "work" : "as recorded",
                        leg.duration(),
                        Long::sum);
            } else {
                pauses.add(leg);
                if (cause instanceof Cause.LongRun run) {
                    busy.merge("work", leg.duration() - run.paused(), Long::sum);
                }
            }
        }
        List<String> parts = new ArrayList<>();
        busy.forEach((what, ticks) -> parts.add(words.duration(ticks) + " " + what));
        if (!pauses.isEmpty()) {
            parts.add("paused "
                    + CauseWords.listed(Tally.of(pauses).detailed().stream()
                            .map(words::full)
                            .toList()));
        }
        return String.join(", ", parts);
    }

    private void line(long tick, String text) {
        lines.add(words.instant(tick) + ": " + text + ".");
    }
}
