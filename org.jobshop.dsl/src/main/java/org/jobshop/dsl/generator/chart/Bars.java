package org.jobshop.dsl.generator.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jobshop.dsl.formatting.TextWidth;
import org.jobshop.dsl.generator.results.ScheduleDetails;
import org.jobshop.dsl.generator.results.ScheduleRow;
import org.jobshop.dsl.generator.results.Status;
import org.jobshop.dsl.generator.results.StepNotes;
import org.jobshop.dsl.generator.results.TimeText;
import org.jobshop.engine.model.Placement;
import org.jobshop.engine.model.Span;
import org.jobshop.engine.model.Words;
import org.jobshop.engine.timing.Phase;

/**
 * Turns steps into the bars of one chart.
 *
 * @param brief whether a tooltip holds only the step and its times
 */
record Bars(ScheduleDetails details, Set<Placement> critical, Window window, boolean brief) {
    private static final int INDENT = 3;
    private static final int MOST_NAMED = 4;
    private static final int SHORTEST_STUB = 6;
    /** How much wider than a narrow chart one is that shows the roomy labels; page.css has the same width. */
    private static final double ROOMY = 1.65;

    private static final Set<Phase.Kind> PLAIN = Set.of(Phase.Kind.WORK, Phase.Kind.DONE);
    private static final Set<Phase.Kind> LIGHT = Set.of(Phase.Kind.WORK, Phase.Kind.DONE, Phase.Kind.SETUP);
    private static final Set<Phase.Kind> UNPAUSED = EnumSet.complementOf(EnumSet.of(Phase.Kind.PAUSE));

    Gantt.Bar of(Track.Item item, int y) {
        Placement placement = item.placement();
        ScheduleRow row = ScheduleRow.of(details.shop(), placement);
        Gantt.Piece whole = window.piece(Symbol.WORK, item.from(), item.until());
        boolean decides = critical.contains(placement);
        List<Gantt.Piece> pieces = new ArrayList<>();
        List<Gantt.Label> labels;
        if (details.traits().real()) {
            List<Phase> phases = phases(item);
            phases.forEach(phase -> pieces.add(window.piece(Symbol.of(phase.kind()), phase.from(), phase.to())));
            if (decides) {
                runs(phases, UNPAUSED).forEach(run -> pieces.add(window.piece(Symbol.CRITICAL, run.from(), run.to())));
            }
            if (details.status(placement) == Status.STARTED
                    && item.until() >= details.now()
                    && item.from() <= details.now()
                    && window.shows(item.from(), placement.end())) {
                pieces.add(window.piece(Symbol.RUNNING, item.from(), Math.min(item.until(), placement.end())));
            }
            if (details.status(placement) == Status.PINNED
                    && item.from() == placement.start()
                    && window.shows(placement.start(), placement.start())) {
                pieces.add(window.piece(Symbol.PIN, placement.start(), placement.start()));
            }
            labels = labels(item, row, phases);
        } else {
            labels = plainLabel(item.name(), row, placement);
        }
        return new Gantt.Bar(
                placement,
                whole.x(),
                whole.width(),
                y,
                item.colour(),
                labels,
                tooltip(row, placement),
                decides,
                pieces);
    }

    private List<Phase> phases(Track.Item item) {
        Placement placement = item.placement();
        boolean inFull = window.showsShifts() || !details.traits().calendars();
        List<Phase> phases = new ArrayList<>();
        if (placement.duration() > 0) {
            phases.addAll(window.visible(
                    inFull ? details.phases(placement) : details.outline(placement), item.from(), item.until()));
        } else if (window.shows(placement.start(), placement.end())) {
            phases.add(instant(details, placement));
        }
        phases.addAll(window.visible(details.teardownPhases(placement, inFull), item.from(), item.until()));
        return phases;
    }

    /** The one phase of a step that takes no time. */
    static Phase instant(ScheduleDetails details, Placement placement) {
        Phase.Kind kind = details.status(placement) == Status.DONE ? Phase.Kind.DONE : Phase.Kind.WORK;
        return new Phase(kind, placement.start(), placement.end());
    }

    /** The unbroken spans of some kinds. */
    private static List<Span> runs(List<Phase> phases, Set<Phase.Kind> kinds) {
        List<Span> runs = new ArrayList<>();
        for (Phase phase : phases) {
            if (kinds.contains(phase.kind())) {
                boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).to() == phase.from();
                runs.add(new Span(continues ? runs.remove(runs.size() - 1).from() : phase.from(), phase.to()));
            }
        }
        return runs;
    }

    /** On plain work if there is room, and else across light patterns too. A cut name could be another order's. */
    private List<Gantt.Label> labels(Track.Item item, ScheduleRow row, List<Phase> phases) {
        List<Span> places = Stream.of(PLAIN, LIGHT)
                .flatMap(kinds ->
                        runs(phases, kinds).stream()
                                .max(Comparator.comparingLong(span -> span.to() - span.from()))
                                .stream())
                .toList();
        List<String> texts = List.of(item.name() + " " + row.nameOrCode(), item.name(), item.shortName());
        Optional<Gantt.Label> narrow = fitted(texts, places, 1);
        Optional<Gantt.Label> roomy = fitted(texts, places, ROOMY);
        if (narrow.equals(roomy)) {
            return narrow.stream().toList();
        }
        return Stream.concat(
                        narrow.stream().map(label -> new Gantt.Label(label.x(), label.text(), "narrow")),
                        roomy.stream().map(label -> new Gantt.Label(label.x(), label.text(), "roomy")))
                .toList();
    }

    private Optional<Gantt.Label> fitted(List<String> texts, List<Span> places, double scale) {
        return places.stream()
                .flatMap(place -> texts.stream()
                        .filter(text -> TextWidth.of(text) <= room(place.to() - place.from(), scale))
                        .map(text -> new Gantt.Label(window.axis().at(place.from()), text, "")))
                .findFirst();
    }

    private List<Gantt.Label> plainLabel(String name, ScheduleRow row, Placement placement) {
        long from = Math.max(placement.start(), window.axis().from());
        int room = room(Math.min(placement.end(), window.axis().end()) - from, 1);
        String withCode = name + " " + row.code();
        if (room < Math.max(1, Math.min(SHORTEST_STUB, TextWidth.of(name)))) {
            return List.of();
        }
        String text = TextWidth.of(withCode) <= room ? withCode : Labels.shortened(name, room);
        return List.of(new Gantt.Label(window.axis().at(from), text, ""));
    }

    private int room(long ticks, double scale) {
        return (int) ((window.axis().narrowPixels(ticks) * scale - INDENT) / Labels.LETTER);
    }

    String tooltip(ScheduleRow row, Placement placement) {
        TimeText times = details.times();
        String when = times.clock().hasDates()
                ? times.instant(placement.start()) + " to " + times.endAfter(placement.start(), placement.end())
                : row.start().toPlainString() + " to " + details.shop().unit().show(placement.end());
        String text = row.lotAndRoute() + ", step " + row.step() + " " + row.codeAndName() + "\nOn " + row.machine()
                + " from " + when;
        if (!details.traits().real()) {
            return text + " (" + times.clock().duration(placement.duration()) + ")";
        }
        if (brief) {
            return text;
        }
        List<String> facts = new ArrayList<>();
        facts.add(Words.exact(ScheduleRow.quantity(details.shop(), placement)) + " × " + row.part());
        if (details.status(placement) != Status.PLANNED) {
            facts.add(details.status(placement).word());
        }
        addTime(facts, "changeover ", details.changeover(placement));
        addTime(facts, "setup ", details.setup(placement));
        if (!details.step(placement).state().begun() && !details.isOutside(placement)) {
            addTime(facts, "work ", details.step(placement).work());
        }
        addTime(facts, "teardown ", details.teardown(placement));
        addTime(facts, "then waits ", details.operation(placement).waitAfter());
        facts.addAll(StepNotes.handling(details, placement));
        String with = details.with(placement);
        List<String> load = details.loadOf(placement).stream()
                .filter(other -> !other.equals(placement))
                .map(other -> details.shop().lots().get(other.lot()).name())
                .toList();
        return text + "\n" + String.join(", ", facts) + (with.isEmpty() ? "" : "\nWith " + with)
                + (load.isEmpty() ? "" : "\nIn one load with " + Words.some(load, MOST_NAMED));
    }

    private void addTime(List<String> facts, String words, long ticks) {
        if (ticks > 0) {
            facts.add(words + details.times().duration(ticks));
        }
    }
}
