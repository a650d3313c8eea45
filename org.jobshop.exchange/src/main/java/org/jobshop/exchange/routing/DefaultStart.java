package org.jobshop.exchange.routing;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jobshop.dsl.lowering.Zones;

/** The start that dates need, where the user gives none. */
final class DefaultStart {
    private DefaultStart() {}

    /** Empty without dates. Work that is still ahead starts no earlier than now; a table of the past starts when it did. */
    static Optional<LocalDateTime> of(Collection<Lots.Lot> lots, Instant instant, Remarks remarks) {
        List<Lots.Lot> dated =
                lots.stream().filter(lot -> datesOf(lot).findAny().isPresent()).toList();
        if (dated.isEmpty()) {
            return Optional.empty();
        }
        LocalDateTime now = LocalDateTime.ofInstant(instant, Zones.ofComputer());
        LocalDateTime soon =
                clear(now.minusNanos(1).truncatedTo(ChronoUnit.HOURS).plusHours(1));
        boolean ahead = dated.stream()
                .flatMap(DefaultStart::datesOf)
                .anyMatch(date -> !date.toLocalDate().isBefore(now.toLocalDate()));
        Stream<LocalDateTime> firsts = ahead
                ? lots.stream()
                        .map(lot -> dateOf(lot.release()).filter(soon::isBefore).orElse(soon))
                : dated.stream()
                        .flatMap(lot ->
                                dateOf(lot.release())
                                        .or(() -> datesOf(lot).findFirst().map(DefaultStart::mondayOf))
                                        .stream());
        LocalDateTime start = clear(firsts.min(Comparator.naturalOrder()).orElseThrow());
        remarks.warn(
                dated.get(0).row().table().found(),
                (ahead ? "Dates need a start" : "All dates are past") + ", so the spec starts at "
                        + TimesWriter.date(start, false) + ". Change that line, or give --start.");
        return Optional.of(start);
    }

    private static LocalDateTime clear(LocalDateTime hour) {
        return Moments.doubtOf(hour).isPresent() ? clear(hour.plusHours(1)) : hour;
    }

    private static Stream<LocalDateTime> datesOf(Lots.Lot lot) {
        return Stream.of(lot.release(), lot.due(), lot.deadline()).flatMap(moment -> dateOf(moment).stream());
    }

    private static LocalDateTime mondayOf(LocalDateTime date) {
        return date.toLocalDate()
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                .atStartOfDay();
    }

    private static Optional<LocalDateTime> dateOf(Optional<Moment> moment) {
        return moment.flatMap(found -> found instanceof Moment.OnDate on ? Optional.of(on.date()) : Optional.empty());
    }
}
