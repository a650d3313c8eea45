package org.jobshop.exchange.routing;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.dsl.index.LotIndex;
import org.jobshop.dsl.index.Members;
import org.jobshop.dsl.index.RouteIndex;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Needs;
import org.jobshop.dsl.model.SetupAhead;
import org.jobshop.dsl.model.Split;
import org.jobshop.dsl.model.Transfer;
import org.jobshop.dsl.problems.ProblemKind;
import org.jobshop.dsl.problems.Problems;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Handling;
import org.jobshop.engine.model.Words;
import org.jobshop.exchange.routing.Booking.When;
import org.jobshop.exchange.routing.TimesWriter.Phrase;

/** What the bookings of one step add up to. */
final class BookedStep {
    /** A step that has gone on for no longer than this since its pieces were counted still has them all to do. */
    private static final Duration FRESH_COUNT = Duration.ofMinutes(30);

    private enum State {
        DONE,
        RUNNING,
        /** It is planned like any other, for the pieces that are left. */
        WAITING
    }

    /** An open booking on the machine that it has got. A load starts when its last lot does. */
    private record Run(Booking booking, Machine machine, Optional<When> loadStart) {}

    private final Round round;
    private final LotIndex lot;
    private final RouteIndex route;
    private final int position;
    private final List<Booking> bookings;
    private final Optional<Booking> open;
    /** The pieces that it has to work, with those that it and later steps will scrap. */
    private BigDecimal planned;

    private State state = State.WAITING;
    private BigDecimal left;
    private boolean anyPieces;
    private Optional<When> end;
    private final List<Run> runs = new ArrayList<>();
    private Optional<When> arrival = Optional.empty();

    BookedStep(Round round, LotIndex lot, RouteIndex route, int position, List<Booking> own, BigDecimal planned) {
        this.planned = planned;
        this.round = round;
        this.lot = lot;
        this.route = route;
        this.position = position;
        bookings = own.stream().sorted(Booking.IN_TIME).toList();
        open = allOpen().reduce((earlier, later) -> later);
        end = bookings.stream().flatMap(booking -> booking.last().stream()).max(Comparator.naturalOrder());
        left = planned;
    }

    private Stream<Booking> allOpen() {
        return bookings.stream().filter(booking -> booking.isOpen() && !isClosedLater(booking));
    }

    /** Whoever clocked on again and then off had forgotten the first booking. */
    private boolean isClosedLater(Booking booking) {
        return bookings.stream()
                .anyMatch(other -> other.end().isPresent()
                        && other.machine().equalsIgnoreCase(booking.machine())
                        && other.first().orElseThrow().compareTo(booking.start().orElseThrow()) >= 0
                        && other.start().isPresent());
    }

    private Booking telling() {
        return open.orElse(bookings.get(bookings.size() - 1));
    }

    int position() {
        return position;
    }

    Cells row() {
        return telling().row();
    }

    boolean isRunning() {
        return state == State.RUNNING;
    }

    boolean isDone() {
        return state == State.DONE;
    }

    boolean isFact() {
        return state != State.WAITING;
    }

    private List<Machine> named(Booking booking) {
        return Spellings.machines(round.known(), booking.machine());
    }

    /** Those that a booking may be running on. */
    List<Machine> machines(Booking booking) {
        List<Machine> named = named(booking);
        return named.isEmpty() ? route.machines(position) : named;
    }

    private boolean isSplit() {
        return Members.first(route.clauses(position), Split.class).isPresent();
    }

    /** The open bookings that want a machine, the latest first. Each that names one is a share of a split step. */
    List<Booking> claims() {
        List<Booking> shares = allOpen()
                .filter(booking -> isSplit()
                        && !named(booking).isEmpty()
                        && named(booking).stream().noneMatch(Machine::isSupplier))
                .toList();
        return shares.contains(telling()) ? Lists.reverse(shares) : List.of(telling());
    }

    /** Returns the pieces that it hands on. */
    BigDecimal count(BigDecimal arriving, BigDecimal mostLost, boolean wentOn) {
        Handling yields = new Yields(route).of(position);
        BigDecimal rest = leftOf(arriving, yields);
        anyPieces = rest.compareTo(arriving) < 0;
        left = rest.min(planned);
        // One share of a split step may be over while another runs.
        boolean isFinal = bookings.stream().anyMatch(Booking::isFinal)
                && !(open.filter(booking -> !booking.isFinal()).isPresent() && isSplit());
        boolean lost = rest.signum() > 0 && rest.compareTo(mostLost) <= 0 && (isFinal || (wentOn && open.isEmpty()));
        if (isFinal
                || lost
                || rest.signum() <= 0
                || (open.isEmpty() && bookings.stream().noneMatch(Booking::counts))) {
            state = State.DONE;
        } else if (open.isPresent()) {
            state = State.RUNNING;
        }
        BigDecimal worked = lost ? arriving.subtract(rest) : arriving;
        BigDecimal good =
                worked.subtract(bookings.stream().map(Booking::scrap).reduce(BigDecimal.ZERO, BigDecimal::add));
        // The floor may have made up for its scrap.
        return good.min(yields.goodAmong(worked))
                .max(bookings.stream()
                        .flatMap(booking -> booking.pieces().stream())
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    boolean hasScrap() {
        return bookings.stream().anyMatch(booking -> booking.scrap().signum() > 0);
    }

    /** For a lot that has become smaller. */
    void shrinkTo(BigDecimal pieces) {
        planned = pieces;
        left = left.min(pieces);
    }

    /** Good pieces stand for as many worked ones as the yield says, unless more scrap is booked than that. */
    private BigDecimal leftOf(BigDecimal arriving, Handling yields) {
        BigDecimal rest = arriving;
        BigDecimal good = BigDecimal.ZERO;
        BigDecimal scrap = BigDecimal.ZERO;
        for (Booking booking : bookings) {
            boolean anew = booking.left().isPresent();
            rest = booking.left().orElse(rest);
            good = anew ? BigDecimal.ZERO : good.add(booking.pieces().orElse(BigDecimal.ZERO));
            scrap = anew ? BigDecimal.ZERO : scrap.add(booking.scrap());
        }
        return rest.subtract(yields.scraps() ? yields.piecesFor(good).max(good.add(scrap)) : good.add(scrap));
    }

    /** Whether its bookings may be those of a setup that runs before the lot comes. */
    boolean maySetUpAhead() {
        return state != State.DONE
                && !anyPieces
                && !machines(telling()).isEmpty()
                && machines(telling()).stream()
                        .allMatch(machine -> Members.first(Members.traits(machine), SetupAhead.class)
                                .isPresent());
    }

    /** Whether its next step cannot have any of its pieces yet, as far as its own bookings tell. */
    boolean keepsLot() {
        return state != State.DONE && !feeds();
    }

    private boolean feeds() {
        return isRunning() && hasTransfer();
    }

    private boolean hasTransfer() {
        return Members.first(route.clauses(position), Transfer.class).isPresent();
    }

    /** It counts as started no sooner than the earlier step has handed over the lot. */
    void await(BookedStep earlier) {
        arrival = Stream.of(arrival, earlier.end.filter(any -> !earlier.hasTransfer()))
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder());
    }

    void warnOfSetupBefore(String awaited) {
        warn(
                telling().stepColumn(),
                "The booking of " + label() + " has no pieces, and " + awaited
                        + " is not booked as done. So it is taken for a setup ahead, and both are planned. If "
                        + awaited + " is done, book it, or amend the order.");
    }

    /** Later steps have had their turn. */
    void follow(List<BookedStep> later) {
        if (state == State.DONE) {
            return;
        }
        Optional<BookedStep> over =
                later.stream().filter(step -> step.state == State.DONE).findFirst();
        List<BookedStep> running = later.stream().filter(BookedStep::isRunning).toList();
        if (over.isPresent() || (!running.isEmpty() && !feeds() && !anyPieces)) {
            endBefore(over.orElseGet(() -> running.get(0)));
        } else if (!feeds()) {
            running.forEach(
                    step -> step.planAnew(label() + " has still " + Problems.plain(left) + " pieces to do before it"));
        }
    }

    private void endBefore(BookedStep next) {
        if (isRunning()) {
            warn(
                    LiveColumns.END,
                    "The booking of " + label() + " has no end, but " + route.label(next.position)
                            + " has begun. It counts as done by then. Book its end.");
            end = Stream.of(end, next.first()).flatMap(Optional::stream).max(Comparator.naturalOrder());
        }
        state = State.DONE;
    }

    private void planAnew(String cause) {
        warn(
                LiveColumns.END,
                "The booking of " + label() + " has no end, but " + cause + ". So its " + Problems.plain(left)
                        + " open pieces are planned anew. Correct the booking, or amend the order.");
        state = State.WAITING;
    }

    boolean runsOn(Machine machine) {
        return runs.stream().anyMatch(run -> run.machine().equals(machine));
    }

    void runOn(Machine machine, Booking booking, Optional<When> loadStart) {
        String name = Names.written(machine.getName());
        if (named(booking).isEmpty()
                && (machines(booking).size() > 1 || !booking.machine().isEmpty())) {
            warn(
                    Columns.MACHINE,
                    "The booking names no machine that the spec has, so " + label() + " is taken to run on " + name
                            + ".");
        } else if (!route.machines(position).contains(machine)) {
            round.at(booking.row(), Columns.MACHINE)
                    .report(
                            ProblemKind.TABLE_NOTE,
                            "The routing does not name " + name + " for " + label()
                                    + ", so it runs there with the times of its first machine.");
        }
        runs.add(new Run(booking, machine, loadStart));
    }

    /** Once all steps have their machines. */
    void explain(Map<Machine, BookedStep> taken) {
        if (runs.isEmpty()) {
            machines(telling()).stream()
                    .findFirst()
                    .ifPresent(machine -> planAnew(Names.written(machine.getName()) + " is running "
                            + Objects.requireNonNull(taken.get(machine)).label()));
            return;
        }
        String kept = Words.listed(runs.stream()
                .map(run -> Names.written(run.machine().getName()))
                .sorted()
                .toList());
        if (runs.size() > 1) {
            round.at(row(), Columns.MACHINE)
                    .report(
                            ProblemKind.TABLE_NOTE,
                            "The step " + label() + " is running on " + kept + ". The plan has it where it ends last,"
                                    + " and shows each other machine as down until its share ends.");
        }
        allOpen()
                .filter(booking ->
                        !booking.machine().isEmpty() && named(booking).stream().noneMatch(this::runsOn))
                .findFirst()
                .ifPresent(booking -> round.at(booking.row(), Columns.MACHINE)
                        .report(
                                ProblemKind.TABLE_DOUBT,
                                "The step " + label() + " is clocked on at " + Names.written(booking.machine())
                                        + " too. All its open pieces are planned on " + kept + ". Book the end there"
                                        + (isSplit() ? "." : ", or give the step a 'split' if both machines go on.")));
    }

    private void warn(String column, String message) {
        round.at(row(), column).report(ProblemKind.TABLE_DOUBT, message);
    }

    private String label() {
        return route.label(position) + " of " + lot.label();
    }

    private Optional<When> first() {
        return bookings.stream().flatMap(booking -> booking.first().stream()).min(Comparator.naturalOrder());
    }

    void write(RowWriter spec, long now) {
        String step = route.label(position);
        String pieces = left.stripTrailingZeros().toPlainString();
        boolean partly = left.compareTo(planned) < 0;
        spec.from(row(), telling().stepColumn());
        if (state == State.WAITING) {
            // Even without a piece it has begun, and taken its needs.
            if (partly || Members.first(route.clauses(position), Needs.class).isPresent()) {
                spec.line("rest " + step + " " + pieces);
            }
            return;
        }
        boolean resumed = partly
                && !runs.isEmpty()
                && runs.stream().anyMatch(run -> now - run.booking().since().tick() > FRESH_COUNT.toMillis())
                && runs.stream()
                        .allMatch(run ->
                                isCountedAtStart(run.booking()) || run.machine().isSupplier());
        if (resumed) {
            spec.line("rest " + step + " " + pieces);
        }
        for (Run run : runs) {
            spec.from(run.booking().row(), run.booking().stepColumn()).line("started " + step);
            spec.from(run.booking().row(), Columns.MACHINE)
                    .line("on " + Names.written(run.machine().getName()));
            spec.statement(List.of(
                    run.loadStart().orElseGet(() -> resumedFrom(run.booking())).written()));
            spec.line(partly && !resumed && run.equals(runs.get(0)) ? "left " + pieces : "");
        }
        if (state == State.DONE) {
            writeDone(spec, step);
        }
    }

    private void writeDone(RowWriter spec, String step) {
        spec.line("done " + step);
        List<Machine> machines = named(telling());
        if (machines.size() == 1) {
            spec.from(row(), Columns.MACHINE)
                    .line("on " + Names.written(machines.get(0).getName()));
        }
        end.map(When::written)
                .ifPresent(last -> spec.statement(List.of(
                        first().orElseThrow().written(), new Phrase(".. " + last.text(), last.row(), last.column()))));
    }

    /** Whether no count takes in any work of the open booking. Another machine's is that of another share. */
    private boolean isCountedAtStart(Booking running) {
        String machine = running.machine();
        return bookings.stream()
                .filter(booking -> booking.left().isPresent()
                        || booking.pieces().filter(made -> made.signum() != 0).isPresent())
                .allMatch(booking -> booking.end()
                                .filter(counted ->
                                        counted.tick() <= running.since().tick())
                                .isPresent()
                        || !(machine.isEmpty()
                                || booking.machine().isEmpty()
                                || booking.machine().equalsIgnoreCase(machine)));
    }

    /** Without pieces, only the time tells how far it is. That counts on through a change of shifts. */
    private When resumedFrom(Booking running) {
        When start = running.since();
        for (Booking earlier : Lists.reverse(bookings)) {
            if (!anyPieces
                    && earlier.start().isPresent()
                    && earlier.machine().equals(running.machine())
                    && earlier.end().map(When::tick).orElse(Long.MIN_VALUE) >= start.tick()) {
                start = Collections.min(List.of(start, earlier.start().get()));
            }
        }
        return Collections.max(List.of(start, arrival.orElse(start)));
    }
}
