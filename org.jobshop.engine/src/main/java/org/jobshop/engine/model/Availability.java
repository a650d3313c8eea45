package org.jobshop.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** When a machine or a resource can work: its calendar's hours (all, without one), less its downtime. */
public record Availability(Optional<WorkCalendar> calendar, List<Span> downtime) {
    public static final Availability ALWAYS = new Availability(Optional.empty(), List.of());

    public Availability {
        downtime = List.copyOf(downtime);
    }

    /** With overtime, which only a calendar leaves room for. Downtime stays closed. */
    public Availability alsoOpen(List<Span> spans) {
        return new Availability(calendar.map(hours -> hours.alsoOpen(spans)), downtime);
    }

    public Availability alsoDown(Span span) {
        return new Availability(
                calendar, Stream.concat(downtime.stream(), Stream.of(span)).toList());
    }
}
