package org.jobshop.engine.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jobshop.engine.model.Alternative;
import org.jobshop.engine.model.Operation;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.model.StepState;

/** Works out how a step runs from the start that its row gives. */
record StepTimer(Shop shop, Row row, Alternative alternative, JointHours setupHours, JointHours workHours) {

    /**
     * @param takeUp when the step has started and the first pieces are there
     * @param batches empty if the lot moves on whole
     */
    record Timing(long setupEnd, long workStart, long takeUp, long end, Optional<Batches> batches) {}

    /** A point in the lot at which the step finishes a batch of its own, or needs the next from a predecessor. */
    private record Mark(BigDecimal pieces, boolean incoming, int batch, long arrival) {}

    /** In the hours of the machine and the counted resources. */
    StepTimer(Shop shop, PlantHours hours, Row row, Alternative alternative) {
        this(
                shop,
                row,
                alternative,
                hours.ofEquipment(alternative.machine(), row.uses, true),
                hours.ofEquipment(alternative.machine(), row.uses, false));
    }

    /** The same, but advancing only while each skill has its people. */
    StepTimer staffed(PlantHours hours, Function<Operation.Use, Openings> people) {
        return new StepTimer(
                shop,
                row,
                alternative,
                setupHours.and(hours.ofSkills(row.uses, true, people)),
                workHours.and(hours.ofSkills(row.uses, false, people)));
    }

    /** Whether there is a changeover or a setup before the work. */
    boolean prepares() {
        return changeover() + setup() > 0;
    }

    int machine() {
        return alternative.machine();
    }

    private boolean setsUp() {
        return !(row.state instanceof StepState.Running running) || running.setsUp();
    }

    long changeover() {
        return setsUp() ? row.changeover : 0;
    }

    long setup() {
        return setsUp() && !shop.machines().get(machine()).traits().supplier() ? alternative.setup() : 0;
    }

    /** The work that lies ahead at {@link #from}. */
    long work() {
        return workOn(row.pieces) - workOn(piecesDone());
    }

    /** The instant from which the step's times count. */
    long from() {
        return row.state instanceof StepState.Running running ? running.from() : row.start();
    }

    private BigDecimal piecesDone() {
        return row.state instanceof StepState.Running running ? running.piecesDone() : BigDecimal.ZERO;
    }

    private long workOn(BigDecimal pieces) {
        // A time per lot is needed in full for as long as any piece is left.
        if (alternative.perLot()) {
            return pieces.compareTo(row.pieces) < 0 ? 0 : shop.work(row.placement.lot(), alternative, pieces);
        }
        return alternative
                .ticks()
                .multiply(pieces)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    /** The batches of a step that is done. */
    Optional<Batches> atEvenPace() {
        Optional<Batches> batches = emptyBatches();
        batches.ifPresent(own -> {
            for (int batch = 0; batch < own.count(); batch++) {
                own.arrives(batch, evenly(own.piecesBefore(batch + 1).min(row.pieces), row.pieces, row.end()));
            }
        });
        return batches;
    }

    private long evenly(BigDecimal pieces, BigDecimal all, long until) {
        BigDecimal passed =
                BigDecimal.valueOf(until - row.start()).multiply(pieces).divide(all, 0, RoundingMode.CEILING);
        return row.start() + passed.longValueExact() + row.operation.waitAfter();
    }

    private Optional<Batches> emptyBatches() {
        return Batches.split(row.operation, row.pieces)
                ? Optional.of(new Batches(row.operation, row.pieces))
                : Optional.empty();
    }

    /** The timing with this changeover, when the step has to keep pace with these batches. */
    Timing time(long changeover, List<Batches> feeds) {
        long setupEnd = setupHours.after(from(), changeover + setup());
        Optional<Batches> own = emptyBatches();
        long tick = Math.max(setupEnd, arrival());
        long takeUp = feeds.stream().mapToLong(Batches::first).reduce(Math.max(from(), arrival()), Math::max);
        BigDecimal done = piecesDone();
        for (Mark mark : marks(own, feeds)) {
            if (mark.pieces().compareTo(done) > 0) {
                tick = workHours.after(tick, workOn(mark.pieces()) - workOn(done));
                done = mark.pieces();
            }
            if (mark.incoming()) {
                tick = Math.max(tick, mark.arrival());
            } else {
                own.orElseThrow().arrives(mark.batch(), arrivalOf(mark.pieces(), tick));
            }
        }
        long rest = workOn(row.pieces) - workOn(done);
        long worked = alternative.inDays()
                ? new OpenDays(shop, machine(), workHours).after(tick, rest / Alternative.DAY)
                : workHours.after(tick, rest);
        long end = row.state.begun() ? Math.max(worked, shop.timeline().now()) : worked;
        own.ifPresent(batches -> batches.arrives(batches.count() - 1, end + row.operation.waitAfter()));
        return new Timing(setsUp() ? setupEnd : row.start(), setupEnd, takeUp, end, own);
    }

    /** The work on a load waits for all of its lots. */
    long arrival() {
        return row.load.stream().mapToLong(each -> each.arrival).max().orElseThrow();
    }

    private long arrivalOf(BigDecimal pieces, long tick) {
        if (row.state instanceof StepState.Running running && pieces.compareTo(running.piecesDone()) <= 0) {
            return running.implied() ? running.start() : evenly(pieces, running.piecesDone(), running.from());
        }
        return tick + row.operation.waitAfter();
    }

    /** In the order of the pieces, without the step's last batch, which is finished at its end. */
    private List<Mark> marks(Optional<Batches> own, List<Batches> feeds) {
        List<Mark> marks = new ArrayList<>();
        own.ifPresent(batches -> {
            for (int batch = 0; batch < batches.count() - 1; batch++) {
                marks.add(new Mark(batches.piecesBefore(batch + 1), false, batch, 0));
            }
        });
        for (Batches feed : feeds) {
            for (int batch = 0; batch < feed.count(); batch++) {
                if (feed.goodBefore(batch + 1, row.pieces).compareTo(piecesDone()) > 0) {
                    marks.add(new Mark(feed.goodBefore(batch, row.pieces), true, batch, feed.arrival(batch)));
                }
            }
        }
        marks.sort(Comparator.comparing(Mark::pieces).thenComparing(Mark::incoming));
        return marks;
    }
}
